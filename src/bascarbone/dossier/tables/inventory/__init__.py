"""Tree lists: plot surveys, censuses and stand tables."""
