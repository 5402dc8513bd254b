"""Several dossiers at once: collective projects and portfolios."""
