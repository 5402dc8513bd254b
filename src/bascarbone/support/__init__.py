"""What every layer shares: errors, limits, French text, YAML and bundled files."""
