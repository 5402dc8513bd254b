"""Under which rules a report is recomputed, and what today's would make of it."""
