"""Joins rules, workflow, carbon models and a dossier into one assessment."""
