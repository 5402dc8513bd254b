"""What Python gives to all the versions of one method: a dossier model and carbon models."""

import importlib
import importlib.util
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from bascarbone.carbon.arrays import Flags, Floats
from bascarbone.dossier.attachments import Attachments
from bascarbone.dossier.common import DossierData
from bascarbone.dossier.parcels import Unit
from bascarbone.dossier.tables.choices import TableKind
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.models import Model
from bascarbone.engine.types import Type
from bascarbone.engine.values import Record
from bascarbone.support.errors import InputError
from bascarbone.support.structs import Frozen, field
from bascarbone.support.text import quoted

_METHODS = "bascarbone.methods"
# The family of every rule set that declares its own dossier.
DECLARED = "generique"
_GENERIC = f"{_METHODS}.{DECLARED}"


class Trajectory(Frozen, eq=False):
    """One stand or stratum year by year, per hectare.

    `project` and `reference` are the forest's stocks in tCO₂/ha; `columns` holds them and every other
    series under its French heading.
    """

    id: str
    title: str
    area_ha: float
    years: Floats
    project: Floats
    reference: Floats
    columns: dict[str, Floats]
    # What tells its yield table from the others, where several may share one.
    table: str = ""


class Family(Frozen):
    """`extend_types` and `extend_facts` add to the dossier's own keys what its tables and audits hold.

    `reads` names the derived values that `trajectories` and `inventories` need of a rule set.
    `dropped_trees` gives, by inventory and reason, the living trees that the calculation leaves out.
    `units` lists the parts of a dossier that a map outlines. `table_kinds` says how each data file is read,
    by the name of its model. `unused_keys` are those of every dossier that this one does not offer.
    """

    name: str
    data: type[DossierData]
    attach: Callable[[Any, Attachments], None]
    extend_types: Callable[[Type], Type]
    extend_facts: Callable[[Record, Mapping[str, Any]], None]
    models: Mapping[str, Model]
    reads: tuple[str, ...]
    trajectories: Callable[[Evaluation], list[Trajectory]]
    inventories: Callable[[Evaluation], dict[str, Any]] = field(default=lambda _: {})
    dropped_trees: Callable[[Evaluation], dict[str, dict[str, Flags]]] = field(default=lambda _: {})
    units: Callable[[Any], list[Unit]] = field(default=lambda _: [])
    table_kinds: Mapping[str, TableKind] = field(default_factory=dict)
    unused_keys: tuple[str, ...] = ()

    def part(self, module: str) -> ModuleType:
        """A module that only documents need, and that `check` must not load; by default the generic one."""
        own = f"{_packages().get(self.name, _GENERIC)}.{module}"
        return importlib.import_module(own if importlib.util.find_spec(own) else f"{_GENERIC}.{module}")


@cache
def bundled_family_names() -> list[str]:
    folder = Path(importlib.import_module(_METHODS).__path__[0])
    return sorted(module.parent.name for module in folder.glob("*/family.py"))


@cache
def _packages() -> dict[str, str]:
    """A checkout's own methods are found even if it was installed before they were registered."""
    from importlib.metadata import entry_points

    registered = {point.name: point.module for point in entry_points(group=_METHODS)}
    return registered | {name: f"{_METHODS}.{name}" for name in bundled_family_names()}


def family_names() -> list[str]:
    """The values of `modele` in a rule set's methode.yaml: the entry points of `bascarbone.methods`."""
    return sorted(_packages())


def family(name: str) -> Family:
    package = f"{_METHODS}.{name}" if name in bundled_family_names() else _packages()[name]
    try:
        found: Family = importlib.import_module(f"{package}.family").FAMILY
    except (ImportError, AttributeError) as error:
        cause = f"le modèle {quoted(name)} ne se charge pas ; réinstallez son paquet ({error})"
        raise InputError.of(cause, package) from error
    return found


def installed_folders(kind: str) -> dict[str, Path]:
    """The `rules` or `reports` folder of each installed method that has one."""
    folders = {}
    for name, package in _packages().items():
        # A broken package must not take the other methods down; `family` reports it when it is asked for.
        with suppress(ImportError):
            spec = importlib.util.find_spec(package)
            for location in (spec and spec.submodule_search_locations) or ():
                if (Path(location) / kind).is_dir():
                    folders[name] = Path(location) / kind
    return folders
