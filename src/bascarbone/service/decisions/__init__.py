"""Moving a project on: its events, and the Authority's decisions among them."""
