"""Facts about what a dossier rests on: its files as they were read, and the references that it cites."""
