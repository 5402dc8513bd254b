"""The bundled yield tables. rules/references/README.md says where they come from."""

import json
from functools import cache
from typing import Any

from bascarbone.dossier.references.table_copy import CATALOGUE, CitedTable, slug, write_copy
from bascarbone.support.resources import bundled
from bascarbone.support.structs import Frozen
from bascarbone.support.text import quoted, suggestion

_FOREIGN = "Table étrangère, reprise du recueil openyieldtables."
_NO_THINNING = "Elle ne donne pas ses éclaircies : aucune n'est comptée."
_TOTAL = "Ses volumes sont lus comme des volumes totaux."
_PLAIN_NAMES = {"Chênes indifférenciés": "Chêne"}


class CatalogueTable(Frozen, eq=False):
    """One fertility class. `culmination` is the age at which its mean increment peaks, if that is known."""

    series: str
    species: str
    fertility: str
    source: str
    total: bool
    rows: dict[str, Any]

    @property
    def name(self) -> str:
        return f"{self.series}, classe {self.fertility}"

    @property
    def last_age(self) -> int:
        return int(self.rows["ages"][-1])

    @property
    def culmination(self) -> int | None:
        return self.rows.get("culmination")

    @property
    def has_thinnings(self) -> bool:
        return "eclaircies" in self.rows

    @property
    def cited(self) -> CitedTable:
        notes = (_FOREIGN, "" if self.has_thinnings else _NO_THINNING, _TOTAL if self.total else "")
        note = " ".join(filter(None, notes))
        classes = tuple(table.fertility for table in all_series()[self.series])
        return CitedTable(CATALOGUE, self.name, self.species, self.source, note, self.fertility, classes)

    def copy(self) -> bytes:
        ages, kind = self.rows["ages"], "total" if self.total else "bois fort"
        columns = {
            "Âge": ages,
            f"Volume {kind} après éclaircie (m³/ha)": self.rows["sur_pied"],
            "Éclaircie (m³/ha)": self.rows.get("eclaircies", [0] * len(ages)),
        }
        return write_copy(self.cited, columns)


@cache
def all_series() -> dict[str, list[CatalogueTable]]:
    """By name; in each, the classes go from the least to the most fertile."""
    found = {}
    for series in json.loads((bundled("rules") / "references" / "tables-de-production.json").read_bytes()):
        species = series["essence"]
        name = f"{_PLAIN_NAMES.get(species, species)}, {series['origine']}"
        found[name] = [
            CatalogueTable(name, species, rows["classe"], series["source"], series["volumes_totaux"], rows)
            for rows in series["tables"]
        ]
    return found


@cache
def _by_slug() -> dict[str, CatalogueTable]:
    return {slug(table.name): table for tables in all_series().values() for table in tables}


def catalogue_table(name: str) -> CatalogueTable | None:
    return _by_slug().get(slug(name))


def table_names() -> list[str]:
    return [table.name for table in _by_slug().values()]


def unknown_table(name: str) -> str:
    words = set(slug(name).split("-"))
    wordier = [table.name for known, table in _by_slug().items() if words <= set(known.split("-"))]
    hint = suggestion(name, wordier or table_names()) or " ; « bascarbone tables » en donne la liste"
    return f"aucune table ne s'appelle {quoted(name)}{hint}"


def middle_class(tables: list[CatalogueTable]) -> CatalogueTable:
    """Of two middle classes, the less fertile."""
    return tables[(len(tables) - 1) // 2]
