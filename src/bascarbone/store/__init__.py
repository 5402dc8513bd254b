"""The shared service's record: Django models, journal and files."""
