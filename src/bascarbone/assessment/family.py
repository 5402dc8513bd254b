"""What Python gives to all the versions of one method: a dossier model and carbon models."""

import importlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType
from typing import Any

from bascarbone.carbon.arrays import Flags, Floats
from bascarbone.dossier.attachments import Attachments
from bascarbone.dossier.common import DossierData
from bascarbone.dossier.parcels import Unit
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.models import Model
from bascarbone.engine.types import Type
from bascarbone.engine.values import Record

_METHODS = "bascarbone.methods"


@dataclass(frozen=True, eq=False)
class Trajectory:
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


@dataclass(frozen=True)
class Family:
    """`extend_types` and `extend_facts` add to the dossier's own keys what its tables and audits hold.

    `reads` names the derived values that `trajectories` and `inventories` need of a rule set.
    `dropped_trees` gives, by inventory and reason, the living trees that the calculation leaves out.
    `units` lists the parts of a dossier that a map outlines.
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

    def part(self, module: str) -> ModuleType:
        """A module of the method's folder that only documents need, and that `check` must not load."""
        return importlib.import_module(f"{_METHODS}.{self.name}.{module}")


def family_names() -> list[str]:
    """The values of `modele` in a rule set's methode.yaml: the folders of methods/."""
    folder = Path(importlib.import_module(_METHODS).__path__[0])
    return sorted(module.parent.name for module in folder.glob("*/family.py"))


def family(name: str) -> Family:
    found: Family = importlib.import_module(f"{_METHODS}.{name}.family").FAMILY
    return found
