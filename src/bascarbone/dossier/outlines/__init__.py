"""Files of outlines. Import these modules only once a dossier has one: shapely and pyproj load slowly."""
