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


@cache
def rule_table(folder: str, name: str) -> Table:
    """A lookup table of rules/FOLDER, read without loading the whole rule set."""
    for path in sorted((bundled("rules") / folder).glob("*.yaml")):
        if f"\n  {name}:".encode() in (content := path.read_bytes()):
            file = parse_yaml(content, path.name, typed=True)
            if name in file.data.get("tables", {}):
                return read_table(Entry(name, file.data["tables"][name], file, ("tables", name), {}))
    raise InputError.of(f"la table « {name} » est introuvable", f"rules/{folder}")


def species_row(table: Table, species: Species) -> Any:
    """The row of a table whose keys are among essence, genre and groupe."""
    keys = {"essence": species.nom, "genre": species.genre, "groupe": species.groupe}
    return table.look_up(*(keys[key] for key in table.keys))


def _floats(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _floats(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_floats(item) for item in value]
    return float(value) if isinstance(value, Decimal) else value
