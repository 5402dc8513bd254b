"""The facts that come from what a dossier cites by name: its commune, and its yield tables."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from bascarbone.dossier.common import YieldTable
from bascarbone.dossier.facts import species_type
from bascarbone.dossier.references.communes import by_code, by_postal_code
from bascarbone.dossier.references.table_copy import LIBRARY, CitedTable
from bascarbone.dossier.species import find_species
from bascarbone.engine.models import to_fact
from bascarbone.engine.types import BOOLEAN, TEXT, Type, list_of, record_of
from bascarbone.engine.values import UNDETERMINED, Record, record
from bascarbone.support.structs import replace
from bascarbone.support.text import fold
from bascarbone.support.yamlfile import KeyPath

_MOST_NAMED = 5
_APPROVED = BOOLEAN.titled("Table tirée de la bibliothèque de l'Autorité")
_COMMUNE = {
    "connue": BOOLEAN.titled("Commune connue du code officiel géographique"),
    "nom": TEXT.titled("Commune que désigne le code"),
    "nom_concordant": BOOLEAN.titled("Le nom déclaré est celui de cette commune"),
    "code_postal_de": list_of(TEXT, "Autres communes qui ont ce code pour code postal"),
}
_CITED_TABLE = {"nom": TEXT, "source": TEXT, "remarque": TEXT, "agreee": _APPROVED}


def with_reference_types(facts: Type) -> Type:
    return _with_table_fields(facts).with_fields(
        commune_officielle=record_of(_COMMUNE),
        tables_citees=list_of(record_of(_CITED_TABLE, "Table citée", "CitedTable")),
    )


def _with_table_fields(type_: Type) -> Type:
    if type_.name == YieldTable.__name__:
        return type_.with_fields(agreee=_APPROVED, essence=species_type().titled("Essence de la table"))
    if type_.item:
        return replace(type_, item=_with_table_fields(type_.item))
    # A coded group, such as the documents, is long and holds no table.
    if not type_.name:
        return type_
    return replace(type_, fields={key: _with_table_fields(field) for key, field in type_.fields.items()})


def add_reference_facts(
    facts: Record, cited_tables: Mapping[KeyPath, CitedTable | None], generation: int
) -> None:
    facts["commune_officielle"] = _commune(facts["localisation"], generation)
    for path, cited in cited_tables.items():
        table: Any = facts
        for key in path:
            table = table[key]
        table["agreee"] = cited is not None and cited.shelf == LIBRARY
        if cited:
            table["source"] = cited.source
            with suppress(ValueError):
                table["essence"] = to_fact(find_species(cited.species))
    facts["tables_citees"] = [
        record(facts, nom=cited.name, source=cited.source, remarque=cited.note, agreee=cited.shelf == LIBRARY)
        for cited in dict.fromkeys(filter(None, cited_tables.values()))
    ]


def _commune(location: Record, generation: int) -> Record:
    """Also gives a location its department, where the dossier leaves it out."""
    code, name = location.get("commune"), location.get("nom_commune")
    if code is None or generation == 1:
        return record(**dict.fromkeys(_COMMUNE, UNDETERMINED))
    bearers = by_code(code)
    if bearers:
        location.setdefault("departement", bearers[0].department)
    agrees = name is not None and bool(bearers) and _bears(name, code)
    others = [] if agrees else [commune.label for commune in by_postal_code(code) if commune.code != code]
    return record(
        connue=bool(bearers),
        nom=bearers[0].name or bearers[0].today.name if bearers else UNDETERMINED,
        nom_concordant=agrees if name else UNDETERMINED,
        code_postal_de=others[:_MOST_NAMED] + ["…"] * (len(others) > _MOST_NAMED),
    )


def _bears(name: str, code: str) -> bool:
    if any(fold(name) == fold(commune.name) for commune in by_code(code)):
        return True
    # Only an unusual spelling pays for the index of names.
    from bascarbone.dossier.references.commune_search import same_name

    return same_name(name, code)
