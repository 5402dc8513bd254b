"""Collective projects: several projects under one mandataire, notified and filed together."""
