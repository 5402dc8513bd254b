"""A project's map, drawn as SVG from its outlines alone. Only this module is light to import."""

from typing import TYPE_CHECKING

from bascarbone.assessment import Dossier

if TYPE_CHECKING:
    from bascarbone.documents.maps.drawing import ProjectMap


def project_map(dossier: Dossier, *, public: bool = False, tiles: str = "") -> "ProjectMap | None":
    """A `public` map is one picture, with no parcel number. `tiles` is an address with {z}, {x} and {y}."""
    if dossier.land is None or not any(plot.is_drawn for plot in dossier.land.plots):
        return None
    from bascarbone.documents.maps.drawing import draw

    return draw(dossier, dossier.land, public, tiles)
