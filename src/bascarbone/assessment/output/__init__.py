"""What is worded from an evaluated dossier: its JSON, and what to do next."""
