"""A holder's projects taken together. Lists read the index alone."""
