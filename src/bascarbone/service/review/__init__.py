"""The Authority's examination of a dossier, and its lists."""
