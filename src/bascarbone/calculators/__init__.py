"""Calculators that give orders of magnitude independent of a dossier's figures."""
