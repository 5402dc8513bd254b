"""Boisement: planting a new forest."""
