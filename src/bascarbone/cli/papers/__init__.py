"""The commands that print, sign and verify PDFs."""
