"""Who can log in, and who is invited."""
