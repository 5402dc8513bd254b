"""A dossier that a rule set declares in YAML, turned into what a method's Python would give."""
