"""The fields that a rule set declares, read and checked."""

import keyword
import re
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import Any, get_args

from bascarbone.dossier import kinds
from bascarbone.dossier.common import Part
from bascarbone.dossier.kinds import Kind, one_of, quantity, whole
from bascarbone.engine.entries import Entry
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import number
from bascarbone.support.structs import Frozen, field, replace
from bascarbone.support.text import fold, quoted

GROUP, LIST, TABLE, YIELDS, PARCELS, FILE = (
    "groupe", "liste", "tableau", "table_de_production", "parcelles", "fichier",
)  # fmt: skip
ID = "id"
_FIXED_KINDS: dict[str, Kind] = {
    name: get_args(hint)[1]
    for name, hint in {
        "texte": kinds.Text,
        "paragraphe": kinds.Paragraph,
        "booleen": kinds.YesNo,
        "date": kinds.Day,
        "part": kinds.Fraction,
        "essence": kinds.SpeciesName,
        FILE: kinds.FileName,
    }.items()
}
_BOUNDED = ("unite", "min", "max", "unique")
# The keys that each type takes, besides those that all do.
_KEYS = {
    **dict.fromkeys(_FIXED_KINDS, ()),
    "texte": ("unique", "parmi"),
    "nombre": _BOUNDED,
    "entier": _BOUNDED,
    "choix": ("choix",),
    PARCELS: (),
    GROUP: ("champs",),
    LIST: ("element", "article", "champs", "facultative", "reutilisable"),
    TABLE: ("colonnes",),
    YIELDS: (),
}
_COMMON_KEYS = ("titre", "type", "aide", "section")
_ALL_KEYS = (*_COMMON_KEYS, *(key for keys in _KEYS.values() for key in keys))
_RESERVED = ("contour", "declarations")
_NAME = re.compile("[a-z][a-z0-9_]*")


class Declaration(Frozen):
    """`fields` are those of a group, of a list's item or of a table's row; a single value has a `kind`.

    `among` is the list whose identifiers a text must be one of, and `per` the list for each item of which
    an event gives this value. An `optional` column may be blank, and an `optional` list is then empty.
    """

    key: str
    title: str
    type: str
    entry: Entry
    help: str = ""
    kind: Kind | None = None
    fields: dict[str, "Declaration"] = field(default_factory=dict)
    item_title: str = ""
    article: str = ""
    unique: bool = False
    among: str = ""
    per: str = ""
    optional: bool = False
    reusable: bool = False

    def walk(self) -> Iterator["Declaration"]:
        yield self
        for inner in self.fields.values():
            yield from inner.walk()


def read_fields(entries: Iterable[tuple[str, Entry]], *more_keys: str) -> dict[str, Declaration]:
    """Raises InputError, with the faults of every field."""
    read: dict[str, Declaration] = {}
    problems: list[Problem] = []
    for key, entry in entries:
        try:
            read[key] = _declaration(key, entry, more_keys)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return read


def _declaration(key: str, entry: Entry, more_keys: tuple[str, ...]) -> Declaration:
    if not _NAME.fullmatch(key):
        raise entry.error(f"{quoted(key)} : un nom s'écrit en minuscules sans accent, chiffres et « _ »")
    if keyword.iskeyword(key) or key in _RESERVED or hasattr(Part, key) or key.startswith("model_"):
        raise entry.error(f"le nom {quoted(key)} est réservé ; choisissez-en un autre")
    _refuse_cut_texts(entry)
    for wish in (wish for wish in ("obligatoire", "requis") if wish in entry.data):
        cause = "un champ est exigé dès qu'une règle bloquante le lit, au besoin par « exige: renseigne(…) »"
        raise entry.error(f"clé inconnue {quoted(wish)} ; {cause}", wish)
    if "type" not in entry.data:
        entry.only(*_ALL_KEYS, *more_keys)
    type_ = entry.choice("type", _KEYS)
    entry.only(*_COMMON_KEYS, *_KEYS[type_], *more_keys)
    if (type_ == PARCELS) != (key == PARCELS):
        raise entry.error("le champ « parcelles », et lui seul, est de type « parcelles »", "type")
    if key == ID and type_ != "texte":
        raise entry.error("un identifiant est de type « texte »", "type")
    return Declaration(
        key=key,
        title=entry.text("titre"),
        type=type_,
        entry=entry,
        help=entry.text("aide", ""),
        kind=scalar_kind(entry, type_),
        fields=_inner(entry, type_),
        item_title=entry.text("element") if type_ == LIST else "",
        article=_article(entry) if type_ == LIST else "",
        unique=entry.flag("unique", key == ID),
        among=entry.text("parmi", ""),
        per=entry.text("par", ""),
        optional=entry.flag("facultative"),
        reusable=entry.flag("reutilisable"),
    )


def _refuse_cut_texts(entry: Entry) -> None:
    for key in (key for key, value in entry.data.items() if value is None and key not in _ALL_KEYS):
        cause = "entre accolades, un texte qui contient une virgule se met entre guillemets"
        raise entry.error(f"{quoted(key)} n'a pas de valeur ; {cause}", key)


def _article(entry: Entry) -> str:
    elided = fold(entry.text("element"))[:1] in "aeiou"
    article = entry.choice("article", ("le", "la", "l'"), "l'" if elided else "le")
    return article if article == "l'" else f"{article} "


def _inner(entry: Entry, type_: str) -> dict[str, Declaration]:
    if type_ not in (GROUP, LIST, TABLE):
        return {}
    key, more = ("colonnes", ("facultative",)) if type_ == TABLE else ("champs", ())
    if not entry.mapping(key):
        raise entry.error(f"il manque la clé « {key} »")
    fields = read_fields(((str(name), entry.child(key, name)) for name in entry.mapping(key)), *more)
    for column in fields.values() if type_ == TABLE else ():
        if column.kind is None or column.type == FILE:
            raise column.entry.error(f"une colonne ne peut pas être de type {quoted(column.type)}", "type")
    return fields


def scalar_kind(entry: Entry, type_: str) -> Kind | None:
    """Unless its `min` is below zero, a number is never negative."""
    if type_ == "choix":
        if isinstance(entry.data.get("choix"), list):
            raise entry.error("donnez à chaque code son libellé : {code: Libellé, autre: Autre}", "choix")
        if not entry.mapping("choix"):
            raise entry.error("il manque la clé « choix », qui donne à chaque code son libellé")
        labels = entry.child("choix")
        _refuse_cut_texts(labels)
        return one_of({code: labels.text(code) for code in labels.data})
    if type_ not in ("nombre", "entier"):
        return _FIXED_KINDS.get(type_)
    unit, least, most = entry.text("unite", ""), _bound(entry, "min"), _bound(entry, "max")
    if unit == "%":
        raise entry.error("un pourcentage se déclare par « type: part », sans unité", "unite")
    if least is not None and most is not None and least > most:
        raise entry.error("« min » dépasse « max »", "min")
    signed = least is not None and least < 0
    if signed and type_ == "entier":
        raise entry.error("un entier n'est jamais négatif ; écrivez « type: nombre »", "min")
    # In 1.200 m the point may well separate thousands; in 1.200 ha it does not.
    large = not signed and unit != "ha" and (most is None or most >= 1000)
    kind = whole(unit) if type_ == "entier" else quantity(unit, signed=signed, large=large)
    return replace(kind, parse=_within(kind.parse, least, most, unit))


def _bound(entry: Entry, key: str) -> Decimal | None:
    value = entry.data.get(key)
    if value is not None and not isinstance(value, Decimal):
        raise entry.error("un nombre est attendu, sans unité et avec un point décimal", key)
    return value


def _within(
    parse: Callable[[Any], Any], least: Decimal | None, most: Decimal | None, unit: str
) -> Callable[[Any], Any]:
    def read(value: Any) -> Any:
        amount = parse(value)
        if least is not None and amount < least:
            raise ValueError(f"{quoted(value)} est trop petit : au moins {number(least)} {unit}".strip())
        if most is not None and amount > most:
            raise ValueError(f"{quoted(value)} est trop grand : au plus {number(most)} {unit}".strip())
        return amount

    return read
