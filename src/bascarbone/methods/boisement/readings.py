"""What an audit found in each stand."""

from decimal import Decimal
from typing import Any

from bascarbone.carbon.plots import M2_PER_HA
from bascarbone.dossier.tables.cells import comparable
from bascarbone.engine.values import Record, record
from bascarbone.engine.wording import name_of
from bascarbone.methods.boisement.counts import PlantCount


def readings_of(
    audit: Record, stands: list[Record], mixtures: list[list[int]], counts: tuple[PlantCount, ...]
) -> list[Record]:
    plots = [[count for count in counts if count.stand in (name_of(stand), "")] for stand in stands]
    readings = [
        _reading(audit, stand, own, [plot for rank in mixture for plot in plots[rank]])
        for stand, own, mixture in zip(stands, plots, mixtures, strict=True)
    ]
    by_block: dict[int, list[Record]] = {}
    for reading, stand, mixture in zip(readings, stands, mixtures, strict=True):
        reading["ensemble"] = [readings[rank] for rank in mixture]
        reading["voisins"] = by_block.setdefault(id(stand.owner), [])
        reading["voisins"].append(reading)
    return readings


def _reading(audit: Record, stand: Record, own: list[PlantCount], of_mixture: list[PlantCount]) -> Record:
    name, event = name_of(stand), audit.source
    # A species with no row on one of its mixture's plots has no plant there.
    areas = {comparable(plot.plot): plot.area_m2 for plot in of_mixture} if own else {}
    if areas:
        hectares = sum(areas.values()) / Decimal(M2_PER_HA)
        planted: Any = sum(plot.living for plot in own) / hectares
        regrowth = sum(plot.regrowth or 0 for plot in own) / hectares
    else:
        absent = audit.absent(f"densites.{name}") if name else stand.absent("id")
        planted = (event.densites or {}).get(name, absent)
        # Counting regrowth is a possibility left to the auditor, not a duty.
        regrowth = (event.densites_recru or {}).get(name, Decimal(0))
    return record(
        audit,
        id=name,
        peuplement=stand,
        plants=planted,
        recru=regrowth,
        placettes_comptees=Decimal(len(areas)),
    )
