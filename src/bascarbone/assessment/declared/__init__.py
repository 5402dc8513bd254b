"""A dossier that a rule set declares in YAML, turned into what a method's Python would give."""

# The sections of a rule set that declare the fields of a dossier, and of its events.
FIELDS, EVENT_FIELDS = "dossier", "champs_des_evenements"
