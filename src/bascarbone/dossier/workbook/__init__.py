"""A dossier kept in a workbook: its layout, derived from the schema, and its reader."""
