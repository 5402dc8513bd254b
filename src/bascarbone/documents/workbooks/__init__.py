"""The workbooks we write: a dossier to fill in, its calculation, and a portfolio's summary."""
