"""After verification: assigning and retiring credits, and showing a project to its funders."""
