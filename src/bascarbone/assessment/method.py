"""One version of a method: its rules, workflow, documents, discounts and co-benefits, checked together."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from bascarbone.assessment.cobenefits import EXTRAS_LIMIT, Grid, read_grid
from bascarbone.assessment.discounts import DiscountRule, read_discount, with_discount_chain
from bascarbone.assessment.documents import DocumentRule, read_document
from bascarbone.assessment.fact_types import fact_types
from bascarbone.assessment.family import Family, family, family_names
from bascarbone.assessment.stages import (
    AUDIT,
    COLLECTIVE,
    COUNTS_APART,
    MOVEMENT,
    PROJECT,
    TO_COME,
    premature_reads,
)
from bascarbone.assessment.vocabulary import read_vocabulary
from bascarbone.dossier.facts import species_type
from bascarbone.dossier.form_schema import FieldSpec, form_schema
from bascarbone.dossier.vocabulary import Vocabulary
from bascarbone.engine import ruleset
from bascarbone.engine.generation import GENERATION, generation_of
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.ruleset import RuleSet, read_ruleset
from bascarbone.engine.sources import Sources
from bascarbone.lifecycle import workflow
from bascarbone.lifecycle.workflow import Workflow, read_workflow
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted, suggestion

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


@dataclass(frozen=True, eq=False, repr=False)
class Method:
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

    @property
    def model(self) -> str:
        return self.family.name

    @property
    def digest(self) -> str:
        return self.sources.digest

    @cached_property
    def generation(self) -> int:
        return generation_of(self.sources)

    @property
    def read_by_name(self) -> tuple[str, ...]:
        return (*_READ_BY_ALL, *(_READ_OF_DECISIONS if self.generation > 1 else ()), *self.family.reads)


def build_method(name: str, sources: Sources, folders: tuple[Path, ...]) -> Method:
    manifest = sources["methode"][name]
    kin = family(manifest.choice("modele", family_names()))
    grid = read_grid(sources)
    vocabulary = read_vocabulary(sources, grid)
    schema = form_schema(kin.data, vocabulary)
    facts = kin.extend_types(fact_types(schema, sources))
    names = Namespace(with_discount_chain(sources), facts, kin.models)
    method = Method(
        id=name,
        title=manifest.text("titre"),
        source=manifest.text("source", ""),
        family=kin,
        folders=folders,
        sources=sources,
        rules=read_ruleset(names),
        workflow=read_workflow(names),
        documents=names.read(sources["pieces"], lambda entry: read_document(entry, names)),
        discounts=names.read(sources["rabais"], lambda entry: read_discount(entry, names)),
        cobenefits=grid,
        vocabulary=vocabulary,
        schema=schema,
    )
    _check_whole(method, names)
    if names.problems:
        raise InputError(names.problems)
    return method


def _check_whole(method: Method, names: Namespace) -> None:
    manifest = method.sources["methode"][method.id]
    for needed in method.read_by_name:
        if needed not in names.sources["valeurs"] and needed not in names.sources["parametres"]:
            names.problems.append(manifest.problem(f"il manque la valeur ou le paramètre « {needed} »"))
    names.read(
        method.sources["regles"], lambda entry: entry.choice("groupe", (AUDIT, COLLECTIVE, MOVEMENT), PROJECT)
    )
    conditions = [node for document in method.documents.values() for node in document.conditions]
    names.problems += premature_reads(method.rules, method.workflow, conditions)
    event = method.schema.fields["evenements"].item
    assert event is not None
    names.read(method.sources["evenements"], lambda entry: entry.texts("champs", event.fields))
    species = species_type().fields["nom"].choices
    for table in names.tables.values():
        for column in (at for at, key in enumerate(table.keys) if key == "essence"):
            for index, row in enumerate(table.rows):
                cell = row.cells[column]
                for written in cell if isinstance(cell, tuple) else ():
                    if written not in species:
                        cause = (
                            f"{quoted(written)} n'est pas un nom du catalogue{suggestion(written, species)}"
                        )
                        names.problems.append(table.entry.problem(cause, "lignes", index))
