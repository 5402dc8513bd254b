"""What the outlines measure, as facts for the rules. Without a file, `contours` is empty."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from bascarbone.dossier.parcels import Unit
from bascarbone.engine.definitions import Parameter
from bascarbone.engine.types import BOOLEAN, NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import UNDETERMINED, Record, Unknown, record
from bascarbone.support.structs import replace

if TYPE_CHECKING:
    from bascarbone.dossier.outlines.land import Land

_OUTLINE = {
    "id": TEXT,
    "designation": TEXT,
    "trace": BOOLEAN.titled("Le fichier en donne au moins une partie"),
    "parcelles_absentes": list_of(TEXT, "Parcelles absentes du fichier"),
    "surface_declaree_ha": NUMBER.titled("Surface déclarée", "ha"),
    "surface_trouvee_ha": NUMBER.titled("Surface des contours trouvés", "ha"),
    "surface_ha": NUMBER.titled("Surface des contours", "ha"),
    "ecart_m": NUMBER.titled("Plus grand écart entre ses parties", "m"),
}
_OVERLAP = {
    "id": TEXT,
    "premier": TEXT,
    "second": TEXT,
    "surface_ha": NUMBER.titled("Surface commune", "ha"),
}
_GROUP = {
    "id": TEXT,
    "designations": list_of(TEXT),
    "surface_declaree_ha": NUMBER.titled("Surface déclarée en tout", "ha"),
    "surface_ha": NUMBER.titled("Surface des contours réunis", "ha"),
}


class Tolerances(NamedTuple):
    gap_m: Decimal
    least_overlap_ha: Decimal


def tolerances_of(parameters: Mapping[str, Parameter]) -> Tolerances:
    """Rules older than outlines have none."""
    found = map(parameters.get, ("ecart_entre_contours_m", "recouvrement_negligeable_ha"))
    return Tolerances(*(parameter.value if parameter else Decimal(0) for parameter in found))


def with_outline_types(facts: Type) -> Type:
    outline = record_of(_OUTLINE, "Contour", "Outline")
    units = {
        key: replace(listed, item=listed.item.with_fields(contour=outline))
        for key, listed in facts.fields.items()
        if listed.item and {"id", "parcelles"} <= listed.item.fields.keys()
    }
    return facts.with_fields(
        **units,
        contours=list_of(outline),
        recouvrements=list_of(record_of(_OVERLAP, "Recouvrement", "Overlap")),
        contours_superposes=list_of(record_of(_GROUP, "Ensemble", "OverlappingOutlines")),
    )


def linked_groups(count: int, pairs: Iterable[tuple[int, int]]) -> list[list[int]]:
    """For each rank, all those that it reaches from neighbour to neighbour, itself included."""
    groups = [[rank] for rank in range(count)]
    for one, other in pairs:
        if groups[one] is not groups[other]:
            merged = sorted(groups[one] + groups[other])
            for rank in merged:
                groups[rank] = merged
    return groups


def add_outline_facts(facts: Record, land: "Land", units: list[Unit], limits: Tolerances) -> None:
    lacking = Unknown(("geometrie",))
    contacts = land.contacts(limits.gap_m)
    for unit, plot in zip(units, land.plots, strict=True):
        outline = facts[unit.key][unit.rank]["contour"] = record(
            facts,
            id=unit.name,
            designation=unit.in_sentence,
            trace=plot.is_drawn,
            parcelles_absentes=list(plot.missing),
            surface_declaree_ha=UNDETERMINED if unit.area_ha is None else unit.area_ha,
            surface_trouvee_ha=plot.area_ha,
            surface_ha=plot.area_ha if plot.is_whole else lacking,
            ecart_m=plot.widest_gap_m if plot.is_whole else lacking,
            # For a method's Python, not for rules.
            is_whole=plot.is_whole,
            touched_ranks=[contact.other for contact in contacts if contact.one == unit.rank],
        )
        facts["contours"].append(outline)
    overlaps = [contact for contact in contacts if contact.common_ha > limits.least_overlap_ha]
    for contact in contacts:
        one, other = units[contact.one], units[contact.other]
        names = {"premier": one.in_sentence, "second": other.in_sentence}
        overlap = record(facts, id=f"{one.name} et {other.name}", surface_ha=contact.common_ha, **names)
        facts["recouvrements"].append(overlap)
    groups = linked_groups(len(units), ((contact.one, contact.other) for contact in overlaps))
    for ranks in (group for rank, group in enumerate(groups) if group[0] == rank and group[1:]):
        areas = [area for rank in ranks if (area := units[rank].area_ha) is not None]
        whole = all(land.plots[rank].is_whole for rank in ranks)
        group = record(
            facts,
            id=", ".join(units[rank].name for rank in ranks),
            designations=[units[rank].in_sentence for rank in ranks],
            surface_declaree_ha=sum(areas) if len(areas) == len(ranks) else UNDETERMINED,
            surface_ha=land.area_ha(ranks) if whole else lacking,
        )
        facts["contours_superposes"].append(group)
