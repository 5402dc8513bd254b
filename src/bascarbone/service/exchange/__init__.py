"""Exporting and importing projects."""
