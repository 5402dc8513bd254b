"""The commands that run the shared service."""
