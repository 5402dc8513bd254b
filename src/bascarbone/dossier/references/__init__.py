"""What a dossier may cite by name: communes and yield tables. Their data is read only when asked for."""
