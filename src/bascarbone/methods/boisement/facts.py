"""The facts that come from a planting's tables and audits."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from bascarbone.assessment.fact_types import with_item_fields
from bascarbone.assessment.facts import record
from bascarbone.assessment.shared_models import attach_rows, with_rows
from bascarbone.carbon.plots import M2_PER_HA
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.types import NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import Record, Unknown
from bascarbone.engine.wording import name_of
from bascarbone.methods.boisement.counts import PlantCount


def extend_types(facts: Type) -> Type:
    block = facts.fields["ilots"].item
    stand = block and block.fields["peuplements"].item
    assert block is not None and stand is not None
    block = with_item_fields(block, "peuplements", table=with_rows(stand, "table", YieldRows))
    stands = block.fields["peuplements"]
    assert stands.item is not None
    reading = {
        "id": TEXT,
        "peuplement": stands.item,
        "plants": NUMBER.titled("Plants vivants", "plants/ha"),
        "recru": NUMBER.titled("Plants du recru naturel", "plants/ha"),
        "placettes_comptees": NUMBER.titled("Placettes comptées"),
    }
    facts = with_item_fields(facts, "ilots", peuplements=stands)
    return with_item_fields(facts, "audits", releves=list_of(record_of(reading, "Relevé", "DensityReading")))


def stands_of(facts: Record) -> list[Record]:
    return [stand for block in facts.get("ilots", []) for stand in block.get("peuplements", [])]


def extend_facts(facts: Record, tables: Mapping[str, Any]) -> None:
    stands = stands_of(facts)
    for stand in stands:
        attach_rows(stand["table"], tables.get(stand.path_of("table")))
    for audit in facts["audits"]:
        counts = tables.get(audit.path_of("comptages"), ())
        audit["releves"] = [_reading(audit, stand, counts) for stand in stands] or Unknown(("ilots",))


def _reading(audit: Record, stand: Record, counts: tuple[PlantCount, ...]) -> Record:
    name, event = name_of(stand), audit.source
    plots = [count for count in counts if count.stand in (name, "")]
    if plots:
        hectares = sum(plot.area_m2 for plot in plots) / Decimal(M2_PER_HA)
        planted: Any = sum(plot.living for plot in plots) / hectares
        regrowth = sum(plot.regrowth or 0 for plot in plots) / hectares
    else:
        absent = Unknown((audit.path_of(f"densites.{name}") if name else stand.path_of("id"),))
        planted = (event.densites or {}).get(name, absent)
        # Counting regrowth is a possibility left to the auditor, not a duty.
        regrowth = (event.densites_recru or {}).get(name, Decimal(0))
    return record(
        audit,
        id=name,
        peuplement=stand,
        plants=planted,
        recru=regrowth,
        placettes_comptees=Decimal(len(plots)),
    )
