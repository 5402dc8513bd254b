"""A project's outlines as GeoJSON (RFC 7946), which a GIS opens and a dossier can name."""

from typing import Any

from bascarbone.assessment import Dossier

MEDIA_TYPE = "application/geo+json"


def outlines_geojson(dossier: Dossier) -> bytes:
    """Each îlot or stratum that is drawn in full, then the parcels."""
    from shapely import orient_polygons

    from bascarbone.dossier.outlines.reading import geojson

    features: list[tuple[dict[str, Any], Any]] = []
    plots = dossier.land.plots if dossier.land else []
    for unit, plot in zip(dossier.units, plots, strict=False):
        if plot.is_whole:
            nature = unit.key.removesuffix("s")
            properties = {
                "nature": nature,
                nature: unit.id,
                "projet": dossier.data.nom,
                "parcelles": ", ".join(unit.parcels),
                "surface_ha": None if unit.area_ha is None else float(unit.area_ha),
                "surface_geometrie_ha": float(plot.area_ha),
            }
            features.append((properties, plot.shape))
    parcels = {key: shape for plot in plots for key, shape in plot.parcels.items()}
    features += [({"nature": "parcelle", "idu": "".join(key)}, shape) for key, shape in parcels.items()]
    return geojson([(properties, orient_polygons(shape)) for properties, shape in features])
