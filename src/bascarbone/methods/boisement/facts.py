"""The facts that a planting adds to its dossier's keys, and their types."""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from bascarbone.assessment.fact_types import with_item_fields
from bascarbone.assessment.shared_models import attach_rows, with_rows
from bascarbone.dossier.species import find_species
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.types import DATE, NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import UNDETERMINED, Record, Unknown, record
from bascarbone.methods.boisement.losses import losses_of
from bascarbone.methods.boisement.mixtures import planted_together
from bascarbone.methods.boisement.places import add_places
from bascarbone.methods.boisement.readings import readings_of
from bascarbone.support.parsing import parse_decimal


def extend_types(facts: Type) -> Type:
    block, event = facts.fields["ilots"].item, facts.fields["evenements"].item
    assert block is not None and event is not None
    stand = _stand_type(block)
    block = with_item_fields(block, "peuplements", **stand.fields).with_fields(
        departements=list_of(TEXT, "Départements de l'îlot"), communes=list_of(TEXT, "Communes de l'îlot")
    )
    facts = with_item_fields(
        facts, "ilots", **block.fields, attenants=list_of(block, "Îlots d'un seul tenant")
    )
    facts = with_item_fields(facts, "audits", releves=list_of(_reading_type(stand)))
    part = record_of({"peuplement": stand, "surface_ha": NUMBER.titled("Surface concernée", "ha")})
    loss = {"date": DATE.titled("Date"), "evenement": event, "parts": list_of(part, "Peuplements concernés")}
    return facts.with_fields(atteintes=list_of(record_of(loss, "Atteinte", "Loss")))


def _stand_type(block: Type) -> Type:
    stand = block.fields["peuplements"].item
    assert stand is not None
    stand = stand.with_fields(
        table=with_rows(stand, "table", YieldRows),
        homonyme=TEXT.titled("Essence du catalogue qui porte ce nom"),
        classes_du_fichier=list_of(TEXT, "Classes de fertilité du fichier"),
        classe_lue=TEXT.titled("Classe de fertilité lue"),
        rang_de_la_classe=NUMBER.titled("Rang de la classe lue"),
    )
    return stand.with_fields(ensemble=list_of(stand, "Peuplements plantés ensemble"))


def _reading_type(stand: Type) -> Type:
    fields = {
        "id": TEXT,
        "peuplement": stand,
        "plants": NUMBER.titled("Plants vivants", "plants/ha"),
        "recru": NUMBER.titled("Plants du recru naturel", "plants/ha"),
        "placettes_comptees": NUMBER.titled("Placettes comptées"),
    }
    reading = record_of(fields, "Relevé", "DensityReading")
    return reading.with_fields(
        ensemble=list_of(reading, "Relevés du mélange"), voisins=list_of(reading, "Relevés de l'îlot")
    )


def stands_of(facts: Record) -> list[Record]:
    return [stand for block in facts.get("ilots", []) for stand in block.get("peuplements", [])]


def extend_facts(facts: Record, tables: Mapping[str, Any]) -> None:
    add_places(facts)
    stands = stands_of(facts)
    mixtures = planted_together(stands)
    for stand, mixture in zip(stands, mixtures, strict=True):
        rows = tables.get(stand.path_of("table"))
        attach_rows(stand["table"], rows)
        stand["ensemble"] = [stands[rank] for rank in mixture]
        _add_classes(stand, rows)
        if stand.source.essence_hors_catalogue:
            _add_unlisted_species(stand)
    for audit in facts["audits"]:
        counts = tables.get(audit.path_of("comptages"), ())
        audit["releves"] = readings_of(audit, stands, mixtures, counts) or Unknown(("ilots",))
    facts["atteintes"] = losses_of(facts, stands)


def _add_classes(stand: Record, rows: YieldRows | None) -> None:
    """Numbered classes are ranked by their number; others as the file lists them."""
    classes, chosen = (list(rows.receipt.classes), rows.receipt.chosen_class) if rows else ([], "")
    with suppress(ValueError):
        classes = sorted(classes, key=lambda name: parse_decimal(name, ""))
    rank = Decimal(classes.index(chosen) + 1) if chosen in classes else UNDETERMINED
    stand.update(classes_du_fichier=classes, classe_lue=chosen, rang_de_la_classe=rank)


def _add_unlisted_species(stand: Record) -> None:
    """It stands in for `essence`, with no genus, and what it lacks is asked for under its own key."""
    given = stand["essence_hors_catalogue"]
    named = {key: given[key] for key in ("nom", "groupe") if key in given}
    stand["essence"] = record(stand, given.path, latin="", genre="", ensemble="", **named)
    stand["homonyme"] = ""
    with suppress(ValueError):
        stand["homonyme"] = find_species(named.get("nom", "")).nom
