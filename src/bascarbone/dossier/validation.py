"""From a file's raw data to a dossier's model, with every fault found on the way."""

from collections.abc import Iterator
from typing import Any, TypeVar

from pydantic import ValidationError

from bascarbone.dossier.common import ALWAYS_ALLOWED, Document, DossierData, YieldTable, file_or_mapping
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.kinds import match_choice, text_of
from bascarbone.dossier.parcels import split_references
from bascarbone.dossier.references.location import named_location
from bascarbone.dossier.references.yield_catalogue import catalogue_table
from bascarbone.dossier.vocabulary import Vocabulary
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import quoted, suggestion
from bascarbone.support.yamlfile import KeyPath, Located

Data = TypeVar("Data", bound=DossierData)

_PYDANTIC_CAUSES = {"missing": "cette valeur est obligatoire"}


def validate(
    located: Located, model: type[Data], schema: FieldSpec, vocabulary: Vocabulary
) -> tuple[Data, list[Problem]]:
    """The model leaves out whatever was wrong, so that the files it names can still be checked."""
    cleaner = _Cleaner(located)
    raw = cleaner.clean(located.data, schema, ()) or {}
    if isinstance(location := raw.get("localisation"), dict):
        cleaner.locate(location)
    problems = cleaner.problems
    problems += [located.problem(path, cause) for path, cause in _misplaced_event_keys(raw, vocabulary)]
    while True:
        try:
            return model.model_validate(raw), problems
        except ValidationError as error:
            faults = error.errors(include_url=False)
        for fault in faults:
            if fault["loc"] not in cleaner.refused:
                cause = str(
                    fault.get("ctx", {}).get("error")
                    or _PYDANTIC_CAUSES.get(fault["type"], "valeur incorrecte")
                )
                cleaner.refuse(fault["loc"], cause)
        # A list, so that every fault is dropped.
        if not any([_drop(raw, fault["loc"]) for fault in faults]):  # noqa: C419
            raise InputError(problems)


def _drop(raw: Any, path: KeyPath) -> bool:
    """Remove the value at `path`, or the nearest key above: removing a list's item renumbers the rest."""
    removable = None
    for key in path:
        if isinstance(raw, dict) and key in raw:
            removable = (raw, key)
        elif not (isinstance(raw, list) and isinstance(key, int)):
            break
        raw = raw[key]
    if removable:
        del removable[0][removable[1]]
    return removable is not None


def _misplaced_event_keys(raw: dict[str, Any], vocabulary: Vocabulary) -> Iterator[tuple[KeyPath, str]]:
    for index, event in enumerate(raw.get("evenements", [])):
        if (allowed := vocabulary.event_fields.get(event.get("type"))) is not None:
            for key in event:
                if key not in allowed and key not in ALWAYS_ALLOWED:
                    yield (
                        ("evenements", index, key),
                        f"cette clé ne s'applique pas à l'événement « {event['type']} »",
                    )


def _names_a_table(value: Any, spec: FieldSpec) -> bool:
    is_name = spec.model == YieldTable.__name__ and isinstance(value, str) and "." not in value
    return is_name and catalogue_table(value) is not None


def _with_first_file(document: Any) -> Any:
    """A document's files may be written as one list, or all under `autres_fichiers`."""
    given = {"fichier": document} if isinstance(document, list) else document
    if not isinstance(given, dict) or (type(given.get("fichier")) is str and "autres_fichiers" not in given):
        return document
    written = (given.get(key) for key in ("fichier", "autres_fichiers"))
    names = (name for value in written for name in (value if isinstance(value, list) else [value]))
    first, *others = [name for name in names if name is not None and str(name).strip()] or [None]
    return given | {"fichier": first, "autres_fichiers": others}


class _Cleaner:
    """Checks the shape and the keys, drops blanks, and reads the codes that come from the rule set."""

    def __init__(self, located: Located) -> None:
        self.located = located
        self.problems: list[Problem] = []
        self.refused: set[KeyPath] = set()

    def refuse(self, path: KeyPath, cause: str) -> None:
        self.problems.append(self.located.problem(path, cause))
        self.refused.add(path)

    def clean(self, value: Any, spec: FieldSpec, path: KeyPath, coded: bool = False) -> Any:
        if value is None or (isinstance(value, str) and not value.strip()):
            return None
        if spec.scalar:
            return self.read(value, spec, path) if coded or spec.choices else value
        if spec.kind == "list":
            return self.items(value, spec, path)
        if spec.model == Document.__name__:
            value = _with_first_file(value)
        if spec.short:
            value = {"nom": value} if _names_a_table(value, spec) else file_or_mapping(value)
        if not isinstance(value, dict):
            return self.refuse(path, "une suite de « clé: valeur » est attendue ici")
        cleaned: dict[str, Any] = {}
        plain = spec.taken_as_written
        for written, inner in value.items():
            # Most values are a text under a known key, which the model will read.
            if type(inner) is str and written in plain and written not in cleaned:
                codes = plain[written]
                if inner.strip() if codes is None else inner and inner in codes:
                    cleaned[written] = inner
                    continue
            known = written in spec.fields
            key = written if known else self.key(text_of(written).strip(), inner, spec, (*path, written))
            if key in cleaned:
                self.refuse((*path, written), f"la clé {quoted(key)} figure deux fois")
            elif key is not None:
                # In a row filter, a blank selects the rows whose cell is blank.
                keeps_blank = spec.key == "lignes" and spec.advanced
                item = (
                    inner
                    if keeps_blank
                    else self.clean(inner, spec.item or spec.fields[key], (*path, written), spec.coded)
                )
                if item is not None or keeps_blank:
                    cleaned[key] = item
        return cleaned or None

    def locate(self, location: dict[str, Any]) -> None:
        """A commune given by name brings its code and its department."""
        if isinstance(written := location.get("commune"), str):
            try:
                location |= named_location(written, text_of(location.get("departement", ""))) | {
                    key: value for key, value in location.items() if key != "commune"
                }
            except ValueError as error:
                self.refuse(("localisation", "commune"), str(error))

    def read(self, value: Any, spec: FieldSpec, path: KeyPath) -> Any:
        assert spec.scalar
        try:
            return spec.scalar.dump(spec.scalar.read(value))
        except ValueError as error:
            return self.refuse(path, str(error))

    def items(self, value: Any, spec: FieldSpec, path: KeyPath) -> list[Any] | None:
        assert spec.item
        if not isinstance(value, list | tuple):
            if not spec.item.scalar:
                self.refuse(path, "une liste est attendue ici ; chaque élément commence par « - »")
                return None
            value = [value]
        if spec.key == "parcelles":
            value = [one for written in value for one in split_references(written)]
        items = [self.clean(item, spec.item, (*path, index)) for index, item in enumerate(value)]
        if spec.item.scalar:
            return [item for item in items if item is not None] or None
        # A blank item amid others keeps its rank, so that errors name the right one; blanks at the end go.
        while items and items[-1] is None:
            items.pop()
        return [item or {} for item in items] or None

    def key(self, key: str, value: Any, spec: FieldSpec, path: KeyPath) -> str | None:
        if spec.kind == "map" or key in spec.fields:
            return key
        if value is None and key.rstrip(" %").isdigit() and not spec.coded:
            cause = "entre accolades, une virgule suivie d'une espace sépare deux valeurs"
        elif spec.coded and spec.fields:
            try:
                return match_choice(key, {code: field.title for code, field in spec.fields.items()})
            except ValueError as error:
                cause = str(error)
        else:
            hint = suggestion(key, spec.fields)
            if value is None and " " in key and not hint:
                hint = " ; entre accolades, un texte qui contient une virgule se met entre guillemets"
            cause = f"clé inconnue {quoted(key)}{hint}"
        self.refuse(path, cause)
        return None
