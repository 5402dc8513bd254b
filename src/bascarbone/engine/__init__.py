"""Declarative rule sets: expressions, evaluation and explanation. Knows nothing of forests."""
