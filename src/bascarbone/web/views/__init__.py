"""The pages. A view reads the request, calls the store, and names a template."""
