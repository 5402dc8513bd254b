"""Boisement: the facts that come from its tables and audits, and its year-by-year figures."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from bascarbone.assessment.boisement_models import MODELS
from bascarbone.assessment.fact_types import with_item_fields
from bascarbone.assessment.facts import record
from bascarbone.assessment.family import Family, Trajectory
from bascarbone.assessment.shared_models import attach_rows, with_rows
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.plots import M2_PER_HA
from bascarbone.dossier.boisement import BoisementData
from bascarbone.dossier.boisement_files import attach_boisement
from bascarbone.dossier.tables.counts import PlantCount
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.types import NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import Record, Unknown, known, unknown_of
from bascarbone.engine.wording import name_of

_FOREST = ("peuplement.itineraire", "peuplement.stocks_projet", "peuplement.stocks_reference")
_PRODUCTS = {
    "Produits bois du projet (tCO₂/ha)": "peuplement.produits_projet",
    "Produits bois de la référence (tCO₂/ha)": "peuplement.produits_reference",
}


def _extend_types(facts: Type) -> Type:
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


def _stands(facts: Record) -> list[Record]:
    return [stand for block in facts.get("ilots", []) for stand in block.get("peuplements", [])]


def _extend_facts(facts: Record, tables: Mapping[str, Any]) -> None:
    stands = _stands(facts)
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


def _trajectories(evaluation: Evaluation) -> list[Trajectory]:
    found = []
    for stand in _stands(evaluation.facts):
        results = [evaluation.value(name, stand) for name in _FOREST]
        if unknown_of([*results, stand.read("surface_ha")]) is not None:
            return []
        itinerary, project, reference = (result.source for result in results)
        length = len(project.series)
        columns: dict[str, Floats] = {
            "Volume total sur pied (m³/ha)": itinerary.standing,
            "Bois fort récolté (m³/ha)": itinerary.harvest,
            "Stock du projet (tCO₂/ha)": project.series,
            "Stock de la référence (tCO₂/ha)": reference.series[:length],
        }
        for heading, name in _PRODUCTS.items() if evaluation.facts["options"].get("produits") else ():
            if (stocks := known(evaluation.value(name, stand))) is not None:
                series = stocks.source.series
                columns[heading] = np.pad(series, (0, length - len(series)), constant_values=np.nan)
        title = f"Peuplement {name_of(stand)}, {stand['essence']['nom']}"
        years = np.arange(length, dtype=np.float64)
        area = float(stand["surface_ha"])
        found.append(
            Trajectory(name_of(stand), title, area, years, project.series, reference.series[:length], columns)
        )
    return found


FAMILY = Family(
    name="boisement",
    data=BoisementData,
    attach=attach_boisement,
    extend_types=_extend_types,
    extend_facts=_extend_facts,
    models=MODELS,
    reads=(*_FOREST, *_PRODUCTS.values()),
    trajectories=_trajectories,
)
