"""The calculators' results as tables and charts, for the terminal and for a workbook."""
