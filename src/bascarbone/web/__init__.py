"""The shared service's pages and API."""
