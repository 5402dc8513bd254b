"""The Authority's examination of a dossier, its exchanges with the holder, and its lists."""
