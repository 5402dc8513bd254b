"""From the bytes of a CSV, xlsx, xls or ods file to its sheets of cells."""
