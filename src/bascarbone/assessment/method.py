"""One version of a method: its rules, workflow, documents, discounts and co-benefits, checked together."""

import importlib
from functools import cached_property
from pathlib import Path
from sys import intern
from typing import Any

from bascarbone.assessment.cobenefits import EXTRAS_LIMIT, Grid
from bascarbone.assessment.declared import EVENT_FIELDS, FIELDS
from bascarbone.assessment.discounts import DiscountRule
from bascarbone.assessment.documents import DocumentRule
from bascarbone.assessment.family import DECLARED, Family
from bascarbone.assessment.notices import Notice
from bascarbone.assessment.stages import (
    COUNTS_APART,
    TO_COME,
)
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.vocabulary import Vocabulary
from bascarbone.engine import ruleset
from bascarbone.engine.generation import GENERATION, generation_of
from bascarbone.engine.ruleset import RuleSet
from bascarbone.engine.sources import Sources
from bascarbone.lifecycle import workflow
from bascarbone.lifecycle.workflow import Workflow
from bascarbone.support.structs import Frozen, field

SECTIONS = (
    *ruleset.SECTIONS,
    *workflow.SECTIONS,
    "entrees",
    "pieces",
    "rabais",
    "categories_cobenefices",
    "cobenefices",
    "justificatifs",
)
# Absent from the sources of a rule set that has none, so that older rules keep their digest.
LATER_SECTIONS = (FIELDS, EVENT_FIELDS, "mentions")
# The parameters and values that every assessment reads by name.
_READ_BY_ALL = (
    "region",
    "nom_departement",
    "surface_totale_ha",
    "credits_foret",
    "credits_produits",
    "credits_substitution",
    "credits_avant_rabais",
    "credits_generables",
    "credits_verifies",
    "audit.rabais",
    "audit.credits",
    "audit.favorable",
    "mention_provisoire",
    EXTRAS_LIMIT,
    workflow.REMINDERS,
)
_READ_OF_DECISIONS = (
    GENERATION,
    COUNTS_APART,
    "audit.abroge",
    TO_COME,
    "credits_labellises",
    "cession.reductions",
    "retrait.reductions",
    "mention_avant_retrait",
    "mention_du_registre",
    "credits_a_labelliser",
    "decision.credits_retenus",
    "decision.credits_recalcules",
)


class Method(Frozen, eq=False, dict=True):
    """`folders` are those of the methods it inherits from, then its own."""

    id: str
    title: str
    source: str
    family: Family
    folders: tuple[Path, ...]
    sources: Sources
    rules: RuleSet
    workflow: Workflow
    documents: dict[str, DocumentRule]
    discounts: dict[str, DiscountRule]
    cobenefits: Grid
    vocabulary: Vocabulary
    schema: FieldSpec
    notices: dict[str, Notice] = field(default_factory=dict)

    __repr__ = object.__repr__

    @property
    def is_declared(self) -> bool:
        """Whether its dossier comes from its rules, with no Python of its own."""
        return self.family.name == DECLARED

    @property
    def reusable_lists(self) -> list[str]:
        return [key for key, entry in self.sources[FIELDS].items() if entry.flag("reutilisable")]

    @property
    def model(self) -> str:
        return self.family.name

    @property
    def digest(self) -> str:
        return self.sources.digest

    @cached_property
    def generation(self) -> int:
        return generation_of(self.sources)

    @cached_property
    def event_names(self) -> tuple[str, ...]:
        """Interned, as the engine's names are."""
        return tuple(map(intern, self.workflow.events))

    @cached_property
    def event_lists(self) -> dict[str, str]:
        """For each type of event that rules go through, the name of its list."""
        names = {code: entry.text("liste", "") for code, entry in self.sources["evenements"].items()}
        return {code: intern(name) for code, name in names.items() if name}

    @property
    def read_by_name(self) -> tuple[str, ...]:
        return (*_READ_BY_ALL, *(_READ_OF_DECISIONS if self.generation > 1 else ()), *self.family.reads)


def __getattr__(name: str) -> Any:
    """`build_method` was released in this module."""
    if name != "build_method":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return importlib.import_module(f"{__name__}_building").build_method
