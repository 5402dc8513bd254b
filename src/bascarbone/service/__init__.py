"""What people do in the shared service, by activity. Pages, API and commands all call it."""
