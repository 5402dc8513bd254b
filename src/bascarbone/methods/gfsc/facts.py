"""GFSC: the facts that come from its strata's parcels and inventories."""

from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from bascarbone.assessment.fact_types import with_item_fields
from bascarbone.assessment.shared_models import attach_rows, with_rows
from bascarbone.dossier.facts import species_type
from bascarbone.dossier.parcels import commune_of, department_of
from bascarbone.dossier.species import Species
from bascarbone.dossier.tables.inventory.trees import TreeList
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.engine.models import to_fact
from bascarbone.engine.types import BOOLEAN, NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import UNDETERMINED, Record, Unknown, record
from bascarbone.engine.wording import name_of
from bascarbone.methods.gfsc.event_facts import add_event_facts, with_event_types
from bascarbone.methods.gfsc.inventory_facts import (
    STATED_PROTOCOL,
    declared_protocol,
    same_trees,
    stated_protocol,
)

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
        "risque_a_declarer": NUMBER.titled("Risque essence"),
    }
    facts = with_item_fields(
        facts,
        "strates",
        inventaire=with_rows(stratum, "inventaire", TreeList).with_fields(
            surfaces_au_fichier=BOOLEAN.titled("Le fichier donne la surface de chaque placette"),
            placettes_avec_notes=NUMBER.titled("Placettes où des arbres sont notés"),
            protocole_du_fichier=STATED_PROTOCOL,
            protocole_en_clair=TEXT.titled("Protocole du dossier"),
            strates_identiques=list_of(TEXT, "Strates qui ont les mêmes arbres"),
        ),
        regeneration=regeneration.with_fields(table=with_rows(regeneration, "table", YieldRows)),
        lots=list_of(record_of(lot, "Essence", "InventoriedSpecies")),
        notes=list_of(record_of(_SCORE, "Note", "ScoreCount")),
        notes_du_fichier=list_of(record_of(_SCORE, "Note", "ScoreCount")),
        departements_des_parcelles=list_of(TEXT, "Départements des parcelles"),
        departement_de_la_commune=TEXT.titled("Département de la commune de la strate"),
    )
    return with_event_types(facts)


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
        inventory["protocole_du_fichier"] = stated_protocol(stratum, trees)
        inventory["protocole_en_clair"] = declared_protocol(inventory["protocole"])
        inventory["strates_identiques"] = [
            name_of(other)
            for other in strata
            if other is not stratum and same_trees(trees, tables.get(other.path_of("inventaire")))
        ]
        stratum["notes_du_fichier"] = _file_scores(stratum, trees)
        stratum["notes"] = _written_scores(stratum) or stratum["notes_du_fichier"]
        _locate(stratum)
    add_event_facts(facts, tables)


def _locate(stratum: Record) -> None:
    communes = filter(None, map(commune_of, stratum.source.located_parcels))
    stratum["departements_des_parcelles"] = sorted(set(map(department_of, communes)))
    own = stratum["localisation"].get("commune")
    stratum["departement_de_la_commune"] = department_of(own) if own else UNDETERMINED


def _lot(stratum: Record, species: Species) -> Record:
    """A species of the inventory, with its own entry in the dossier or else that of its group."""
    entries = stratum.get("essences", [])
    named = {entry["essence"].source: entry for entry in entries if "essence" in entry}
    entry = named.get(species) or next((named[wider] for wider in named if _includes(wider, species)), None)
    unnamed = [entry.path_of("essence") for entry in entries if "essence" not in entry]
    listed: bool | Unknown = entry is not None
    if entry is None and (unnamed or not entries):
        listed = Unknown(unnamed or [stratum.path_of("essences")])
    declaration = UNDETERMINED if entry is None else entry
    return record(
        stratum,
        nom=species.nom,
        essence=to_fact(species),
        declaree=listed,
        declaration=declaration,
        risque_a_declarer=stratum.absent(f"essences.{len(entries)}.risque"),
    )


def _includes(wider: Species, species: Species) -> bool:
    return wider.nom == species.ensemble or (wider.latin.endswith(" sp.") and wider.genre == species.genre)


def _written_scores(stratum: Record) -> list[Record]:
    return [
        record(
            stratum,
            mortalite=score.read("mortalite_branches"),
            manque=score.read("manque_ramification"),
            arbres=score.get("arbres", Decimal(1)),
        )
        for score in stratum["deperis"].get("notes", [])
    ]


def _file_scores(stratum: Record, trees: TreeList | None) -> list[Record]:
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
