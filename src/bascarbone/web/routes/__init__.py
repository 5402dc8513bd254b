"""Addresses, by activity: `SITE` from the root, `PROJECT` under one project, `API` under /api/v1/."""
