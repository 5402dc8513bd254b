"""What users take away: PDFs, charts, workbooks, calendars and signatures."""
