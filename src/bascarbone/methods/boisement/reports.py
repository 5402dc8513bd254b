"""What the templates of reports/boisement/ can call, beyond what every report has."""

HELPERS: dict[str, object] = {}
