"""The calculators' coefficients, from the bundled rules."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import Any, TypeVar

from bascarbone.dossier.species import Species
from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import parse_yaml

T = TypeVar("T")


@cache
def coefficients(name: str) -> Any:
    """The content of rules/calculateurs/NAME.yaml, numbers as floats. It is shared: do not change it."""
    path = bundled("rules") / "calculateurs" / f"{name}.yaml"
    return _floats(parse_yaml(path.read_bytes(), path.name, typed=True).data)


def for_species(table: Mapping[str, T], species: Species) -> T:
    """The entry for the species' own name, else its wider entry, its genus or its group."""
    keys = (species.nom, species.ensemble, species.genre, species.groupe)
    return next(table[key] for key in keys if key in table)


def _floats(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _floats(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_floats(item) for item in value]
    return float(value) if isinstance(value, Decimal) else value
