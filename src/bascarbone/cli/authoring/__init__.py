"""The commands for those who write rules."""
