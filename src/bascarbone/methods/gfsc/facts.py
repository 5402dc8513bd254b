"""GFSC: the facts that come from its inventories and audits."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np

from bascarbone.assessment.fact_types import with_item_fields
from bascarbone.assessment.facts import record
from bascarbone.assessment.shared_models import attach_rows, with_rows
from bascarbone.dossier.facts import species_type
from bascarbone.dossier.species import Species
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.models import to_fact, type_of
from bascarbone.engine.types import BOOLEAN, NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import Record, Unknown
from bascarbone.engine.wording import name_of

_SHARES = ("sciage", "panneaux", "papier", "energie")
_SCORE = {"mortalite": NUMBER, "manque": NUMBER, "arbres": NUMBER}


def extend_types(facts: Type) -> Type:
    stratum = facts.fields["strates"].item
    listed = stratum and stratum.fields["essences"].item
    assert stratum is not None and listed is not None
    regeneration = stratum.fields["regeneration"]
    lot = {
        "nom": TEXT,
        "essence": species_type(),
        "declaree": BOOLEAN.titled("Essence déclarée"),
        "declaration": listed,
    }
    facts = with_item_fields(
        facts,
        "strates",
        inventaire=with_rows(stratum, "inventaire", TreeList).with_fields(
            surfaces_au_fichier=BOOLEAN.titled("Le fichier donne la surface de chaque placette"),
            placettes_avec_notes=NUMBER.titled("Placettes où des arbres sont notés"),
        ),
        regeneration=regeneration.with_fields(table=with_rows(regeneration, "table", YieldRows)),
        lots=list_of(record_of(lot, "Essence", "InventoriedSpecies")),
        notes=list_of(record_of(_SCORE, "Note", "ScoreCount")),
    )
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
    }
    return with_item_fields(facts, "audits", releves=list_of(record_of(reading, "Strate", "VolumeReading")))


def extend_facts(facts: Record, tables: Mapping[str, Any]) -> None:
    strata = facts.get("strates", [])
    for stratum in strata:
        inventory, table = stratum["inventaire"], stratum["regeneration"]["table"]
        trees: TreeList | None = tables.get(inventory.path)
        attach_rows(inventory, trees)
        attach_rows(table, tables.get(table.path))
        scored = None if trees is None else ~np.isnan(trees.branch_mortality)
        inventory["surfaces_au_fichier"] = trees is not None and not np.isnan(trees.plot_area_ha).any()
        inventory["placettes_avec_notes"] = Decimal(0 if trees is None else len(set(trees.plot[scored])))
        stratum["lots"] = inventory["contenu"] if trees is None else [_lot(stratum, s) for s in trees.species]
        stratum["notes"] = _dieback_scores(stratum, trees)
    for audit in facts["audits"]:
        audit["releves"] = [_reading(audit, stratum, tables) for stratum in strata] or Unknown(("strates",))


def _lot(stratum: Record, species: Species) -> Record:
    """A species of the inventory, with its own entry in the dossier or else that of its group."""
    entries = stratum.get("essences", [])
    named = {entry["essence"].source: entry for entry in entries if "essence" in entry}
    entry = named.get(species) or next((named[wider] for wider in named if _includes(wider, species)), None)
    unnamed = [entry.path_of("essence") for entry in entries if "essence" not in entry]
    listed: bool | Unknown = entry is not None
    if entry is None and (unnamed or not entries):
        listed = Unknown(unnamed or [stratum.path_of("essences")])
    declaration = Unknown() if entry is None else entry
    return record(
        stratum, nom=species.nom, essence=to_fact(species), declaree=listed, declaration=declaration
    )


def _includes(wider: Species, species: Species) -> bool:
    return wider.nom == species.ensemble or (wider.latin.endswith(" sp.") and wider.genre == species.genre)


def _dieback_scores(stratum: Record, trees: TreeList | None) -> list[Record]:
    if written := stratum["deperis"].get("notes"):
        return [
            record(
                stratum,
                mortalite=score.read("mortalite_branches"),
                manque=score.read("manque_ramification"),
                arbres=score.get("arbres", Decimal(1)),
            )
            for score in written
        ]
    counts: Counter[tuple[float, float]] = Counter()
    if trees is not None:
        # Only larches come without the second score.
        foliage_loss = np.nan_to_num(trees.foliage_loss)
        for tree in np.flatnonzero(~np.isnan(trees.branch_mortality)):
            counts[trees.branch_mortality[tree], foliage_loss[tree]] += int(trees.count[tree])
    return [
        record(stratum, mortalite=Decimal(mortality), manque=Decimal(loss), arbres=Decimal(count))
        for (mortality, loss), count in counts.items()
    ]


def _reading(audit: Record, stratum: Record, tables: Mapping[str, Any]) -> Record:
    name = name_of(stratum)

    def given(key: str) -> Any:
        value = (getattr(audit.source, key) or {}).get(name)
        absent = audit.path_of(f"{key}.{name}") if name else stratum.path_of("id")
        return Unknown((absent,)) if value is None else value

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
    )
