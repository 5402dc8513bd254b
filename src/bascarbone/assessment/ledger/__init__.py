"""Who holds each verified tonne. This is the holder's own account, not the ministry's register."""
