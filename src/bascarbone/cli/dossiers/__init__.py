"""The commands that write, check and convert dossiers."""
