"""The calculators' coefficients, from the bundled rules."""

from decimal import Decimal
from functools import cache
from typing import Any

from bascarbone.dossier.species import Species
from bascarbone.engine.entries import Entry
from bascarbone.engine.tables import Table, read_table
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import parse_yaml


@cache
def coefficients(name: str) -> Any:
    """The content of rules/calculateurs/NAME.yaml, numbers as floats. It is shared: do not change it."""
    path = bundled("rules") / "calculateurs" / f"{name}.yaml"
    return _floats(parse_yaml(path.read_bytes(), path.name, typed=True).data)


def lender(subject: str) -> str:
    """The rule set from which the calculators borrow their figures on this subject."""
    return str(coefficients("emprunts")["regles"][subject])


@cache
def rule_table(folder: str, name: str) -> Table:
    return read_table(_entry(folder, "tables", name))


@cache
def rule_parameter(folder: str, name: str) -> Any:
    return _floats(_entry(folder, "parametres", name).required("valeur"))


def _entry(folder: str, kind: str, name: str) -> Entry:
    """One entry of rules/FOLDER, read without loading the whole rule set."""
    for path in sorted((bundled("rules") / folder).glob("*.yaml")):
        if f"{name}:".encode() in (content := path.read_bytes()):
            file = parse_yaml(content, path.name, typed=True)
            if name in file.data.get(kind, {}):
                return Entry(name, file.data[kind][name], file, (kind, name), {})
    raise InputError.of(f"« {name} » est introuvable", f"rules/{folder}")


def species_row(table: Table, species: Species, coppice: bool = False) -> Any:
    """The row of a table whose keys are among essence, genre, groupe and taillis."""
    keys = {"essence": species.nom, "genre": species.genre, "groupe": species.groupe, "taillis": coppice}
    return table.look_up(*(keys[key] for key in table.keys))


def _floats(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _floats(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_floats(item) for item in value]
    return float(value) if isinstance(value, Decimal) else value
