"""State machines and their deadlines. Knows nothing of forests."""
