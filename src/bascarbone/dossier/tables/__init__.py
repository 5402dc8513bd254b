"""Users' tables, in CSV, xlsx, xls or ods: bytes to sheets, sheets to named columns, columns to values."""
