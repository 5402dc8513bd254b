"""Printing and signing a project's reports and letters."""
