"""HTML forms derived from the dossier's tree of fields."""
