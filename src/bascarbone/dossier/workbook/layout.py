"""Which sheet and column holds each field of a schema. The writer and the reader both follow it.

Single values go on the form sheet, one a row. Each list has its own sheet, one item a row, and so do an
item's maps, together. Cells are found by their key, never by their position or their label.
"""

import re
import textwrap
from collections.abc import Iterator
from typing import Literal

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.support.structs import Frozen, Struct, field

FORM, GUIDE, CHOICES, DRAFT = "Dossier", "Mode d'emploi", "Listes", "Brouillon"
FORM_HEADERS = ("Donnée", "Valeur", "Unité", "Aide", "Clé")
# The keys of the columns that hold no field: whose row it is, its key in a map, and that key's label.
PARENT, KEY, LABEL = "#parent", "#cle", "#libelle"
HEADER_ROWS = 5
SEPARATOR = ";"

_NAME_CHARACTERS = 31

Path = tuple[str, ...]


class Column(Frozen):
    """On a keyed sheet, the row's key goes into `path` at `keyed_at`. `groups` are those it sits in."""

    path: Path
    spec: FieldSpec
    groups: tuple[FieldSpec, ...] = ()
    keyed_at: int | None = None

    @property
    def key(self) -> str:
        return ".".join(self.path)

    def path_for(self, key: str) -> Path:
        at = self.keyed_at
        return self.path if at is None else (*self.path[:at], key, *self.path[at:])


class Page(Struct, eq=False):
    """A `list` sits at `path` in an item of `parent`, or in the dossier. A `keyed` page has a row for each
    key of some maps; `codes` are its rows where the rule set fixes them.
    """

    kind: Literal["form", "list", "keyed"]
    title: str
    noun: str
    help: str = ""
    parent: "Page | None" = None
    path: Path = ()
    columns: list[Column] = field(default_factory=list)
    codes: dict[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        legal = re.sub(r"[\[\]:*?/\\]", " ", self.title)
        if len(legal) <= _NAME_CHARACTERS:
            return legal
        return re.sub(r" (du|de|des|et|à|par)$", "", textwrap.wrap(legal, _NAME_CHARACTERS)[0])

    @property
    def owner(self) -> "Page | None":
        """The list whose items its rows belong to."""
        return self.parent if self.parent and self.parent.kind == "list" else None

    @property
    def identifier(self) -> Column | None:
        """What other sheets call an item by: its id, or else its date."""
        by_key = {column.key: column for column in self.columns}
        return by_key.get("id") or by_key.get("date")


def pages_of(schema: FieldSpec) -> list[Page]:
    """The form first, and each page after its parent."""
    return list(_pages(Page("form", FORM, FORM), schema))


def _pages(page: Page, group: FieldSpec) -> Iterator[Page]:
    yield page
    maps = Page("keyed", "Relevés", "Identifiant", parent=page)
    for path, spec, groups in _leaves(group):
        if spec.kind == "map" and not spec.advanced:
            assert spec.item is not None
            maps.columns += _keyed_columns(path, spec, spec.item)
            # « Par strate. » says what the keys are.
            if said := re.match(r"Par (\w+)", spec.help):
                maps.noun = said[1].capitalize()
        elif spec.kind == "group":
            first = next(iter(spec.fields.values()))
            codes = {code: entry.title for code, entry in spec.fields.items()}
            yield Page(
                "keyed", spec.title, "Code", spec.help, page, path, _keyed_columns(path, spec, first), codes
            )
        elif spec.kind == "list" and spec.item and not spec.item.scalar:
            yield from _pages(Page("list", spec.title, spec.item.title, spec.help, page, path), spec.item)
        else:
            page.columns.append(Column(path, spec, groups))
    if maps.columns:
        maps.help = f"Une ligne par {page.noun.lower()} et par {maps.noun.lower()}."
        yield maps


def _leaves(
    group: FieldSpec, path: Path = (), groups: tuple[FieldSpec, ...] = ()
) -> Iterator[tuple[Path, FieldSpec, tuple[FieldSpec, ...]]]:
    """Goes through groups, except one that repeats the same group under each of its codes."""
    for key, spec in group.fields.items():
        repeats = spec.coded and any(entry.kind == "group" for entry in spec.fields.values())
        if spec.kind == "group" and not repeats:
            yield from _leaves(spec, (*path, key), (*groups, spec))
        else:
            yield (*path, key), spec, groups


def _keyed_columns(path: Path, holder: FieldSpec, item: FieldSpec) -> list[Column]:
    if item.kind != "group":
        labelled = FieldSpec(holder.key, holder.title, item.kind, holder.help, item.scalar)
        return [Column(path, labelled, keyed_at=len(path))]
    return [
        Column((*path, *below), spec, (holder, *groups), len(path)) for below, spec, groups in _leaves(item)
    ]
