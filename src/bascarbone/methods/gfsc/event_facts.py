"""GFSC: what an audit, a sale or a withdrawal says of each stratum."""

from collections.abc import Mapping
from typing import Any

from bascarbone.assessment.fact_types import with_item_fields
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.engine.models import to_fact, type_of
from bascarbone.engine.types import BOOLEAN, NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import Record, Unknown, record
from bascarbone.engine.wording import name_of
from bascarbone.methods.gfsc.inventory_facts import STATED_PROTOCOL, same_trees, stated_protocol
from bascarbone.support.structs import replace

_SHARES = ("sciage", "panneaux", "papier", "energie")
_ABOUT_LAND = ("changements_proprietaire", "retraits_surface")


def with_event_types(facts: Type) -> Type:
    stratum = facts.fields["strates"].item
    assert stratum is not None
    reading = {
        "id": TEXT,
        "strate": stratum,
        "volume_declare": NUMBER.titled("Volume récoltable mesuré", "m³/ha"),
        "inventaire": type_of(TreeList).titled("Nouvel inventaire"),
        "essences_nouvelles": list_of(TEXT, "Essences absentes de l'inventaire initial"),
        "placettes_declarees": NUMBER.titled("Placettes contrôlées"),
        "surface_controlee": NUMBER.titled("Surface contrôlée", "ha"),
        "produits": replace(list_of(NUMBER), title="Répartition des produits constatée"),
        "produits_corriges": BOOLEAN.titled("Répartition corrigée par l'auditeur"),
        "identique": BOOLEAN.titled("Mêmes arbres que dans l'inventaire initial"),
        "protocole_du_fichier": STATED_PROTOCOL,
    }
    part = {"id": TEXT, "strate": stratum, "surface_ha": NUMBER.titled("Surface concernée", "ha")}
    for name in filter(facts.fields.__contains__, _ABOUT_LAND):
        facts = with_item_fields(facts, name, parts=list_of(record_of(part, "Strate", "StratumPart")))
    return with_item_fields(facts, "audits", releves=list_of(record_of(reading, "Strate", "VolumeReading")))


def add_event_facts(facts: Record, tables: Mapping[str, Any]) -> None:
    strata = facts.get("strates", [])
    for audit in facts["audits"]:
        audit["releves"] = [_reading(audit, stratum, tables) for stratum in strata] or Unknown(("strates",))
    for name in _ABOUT_LAND:
        for event in facts.get(name, []):
            areas = event.source.surfaces_ha or {}
            event["parts"] = [
                record(event, id=name_of(stratum), strate=stratum, surface_ha=areas[name_of(stratum)])
                for stratum in strata
                if name_of(stratum) in areas
            ] or event.absent("surfaces_ha")


def _reading(audit: Record, stratum: Record, tables: Mapping[str, Any]) -> Record:
    name = name_of(stratum)

    def given(key: str) -> Any:
        value = (getattr(audit.source, key) or {}).get(name)
        absent = audit.absent(f"{key}.{name}") if name else stratum.absent("id")
        return absent if value is None else value

    trees: TreeList | None = tables.get(audit.path_of(f"inventaires.{name}"))
    initial: TreeList | None = tables.get(stratum.path_of("inventaire"))
    found = given("produits_constates")
    corrected = not isinstance(found, Unknown)
    shares = (
        record(None, audit.path_of(f"produits_constates.{name}"), **dict(found))
        if corrected
        else stratum["produits"]
    )
    return record(
        audit,
        id=name,
        strate=stratum,
        volume_declare=given("volumes_recoltables_m3_ha"),
        inventaire=to_fact(trees),
        essences_nouvelles=[s.nom for s in trees.species if s not in initial.species]
        if trees and initial
        else [],
        placettes_declarees=to_fact(given("placettes_controlees")),
        surface_controlee=given("surfaces_controlees_ha"),
        produits=[shares.read(share) for share in _SHARES],
        produits_corriges=corrected,
        identique=same_trees(trees, initial),
        protocole_du_fichier=stated_protocol(audit, trees),
    )
