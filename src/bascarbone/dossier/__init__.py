"""The dossier's models and the readers of users' files."""
