"""One cadastral section of a file, drawn for its parcels to be clicked."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup
from shapely.geometry.base import BaseGeometry

from bascarbone.documents.charts.svg import element
from bascarbone.documents.maps.frame import Frame
from bascarbone.dossier.outlines.features import Feature
from bascarbone.dossier.outlines.land import hectares
from bascarbone.dossier.outlines.matching import Layer
from bascarbone.dossier.outlines.projections import square_metres
from bascarbone.dossier.outlines.shapes import drawn, merged
from bascarbone.dossier.parcels import Reference

Section = dict[Reference, list[Feature]]


@dataclass(frozen=True)
class SectionMap:
    picture: Markup
    areas: dict[Reference, Decimal]


def section_key(reference: Reference) -> str:
    return " ".join(reference[:3]).strip()


def sections_of(layer: Layer) -> dict[str, Section]:
    sections: dict[str, Section] = defaultdict(dict)
    for feature in layer.features:
        if feature.is_area and feature.parcel and feature.is_parcel:
            sections[section_key(feature.parcel)].setdefault(feature.parcel, []).append(feature)
    return dict(sorted(sections.items()))


def section_map(section: Section, tiles: str = "") -> SectionMap | None:
    """A parcel that cannot be drawn is left out."""
    shapes: dict[Reference, BaseGeometry] = {}
    for reference in sorted(section):
        with suppress(ValueError):
            if not (shape := merged(map(drawn, section[reference]))).is_empty:
                shapes[reference] = shape
    if not shapes:
        return None
    frame = Frame(list(shapes.values()), 520)
    paths, labels = [], []
    for reference, shape in shapes.items():
        paths.append(frame.path(shape, 0.02, data_parcel=str(reference)))
        placed = frame.placed(shape)
        inside, room = placed.representative_point(), placed.area**0.5
        labels.append(element("text", str(int(reference.number)), x=inside.x, y=inside.y, data_room=room))
    ground = Markup().join([*(frame.tiles(tiles) if tiles else ()), *paths, *labels])
    picture = frame.picture("Parcelles de la section", "", [element("g", ground, data_ground="")])
    return SectionMap(picture, {key: hectares(square_metres(shape)) for key, shape in shapes.items()})
