"""Opening a project, and changing its data and documents."""
