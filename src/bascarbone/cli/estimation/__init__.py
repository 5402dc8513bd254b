"""The first estimate, and the catalogue of yield tables that it draws on."""
