"""From a rule set's entries to a Method, with every fault found in them."""

from pathlib import Path

from bascarbone.assessment.cobenefits import read_grid
from bascarbone.assessment.declared import EVENT_FIELDS, FIELDS
from bascarbone.assessment.declared.family import (
    clashing_sheets,
    declared_family,
    shadowed_fields,
    with_inputs_of_items,
)
from bascarbone.assessment.declared.templates import TEMPLATES, template_problems
from bascarbone.assessment.discounts import read_discount, with_discount_chain
from bascarbone.assessment.documents import read_documents
from bascarbone.assessment.fact_types import fact_types
from bascarbone.assessment.family import Family, family, family_names
from bascarbone.assessment.method import Method
from bascarbone.assessment.notices import read_notice
from bascarbone.assessment.stages import (
    AUDIT,
    COLLECTIVE,
    MOVEMENT,
    PROJECT,
    premature_reads,
)
from bascarbone.assessment.vocabulary import read_vocabulary
from bascarbone.dossier.facts import species_type
from bascarbone.dossier.form_schema import form_schema
from bascarbone.engine.entries import Entry
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.ruleset import read_ruleset
from bascarbone.engine.sources import Sources
from bascarbone.lifecycle.workflow import read_workflow
from bascarbone.support.errors import InputError
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted, suggestion

_OWED_BY_DECLARED = ("credits_foret", "audit.rabais")


def build_method(name: str, sources: Sources, folders: tuple[Path, ...]) -> Method:
    manifest = sources["methode"][name]
    kin = with_inputs_of_items(_family(manifest, sources), sources)
    grid = read_grid(sources)
    vocabulary = read_vocabulary(sources, grid)
    schema = form_schema(kin.data, vocabulary)
    facts = fact_types(schema, sources)
    if shadowed := list(shadowed_fields(sources, schema, facts)):
        raise InputError(shadowed)
    facts = kin.extend_types(facts)
    schema = replace(
        schema, fields={k: spec for k, spec in schema.fields.items() if k not in kin.unused_keys}
    )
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
        documents=read_documents(names),
        discounts=names.read(sources["rabais"], lambda entry: read_discount(entry, names)),
        cobenefits=grid,
        vocabulary=vocabulary,
        schema=schema,
        notices=names.read(sources["mentions"], lambda entry: read_notice(entry, names)),
    )
    _check_whole(method, names)
    if names.problems:
        raise InputError(names.problems)
    return method


def _family(manifest: Entry, sources: Sources) -> Family:
    if manifest.data.get("modele") is None:
        if not sources[FIELDS]:
            raise manifest.error(f"il manque la rubrique « {FIELDS} », ou la clé « herite » ou « modele »")
        events, values = sources["evenements"], sources["valeurs"]
        for key, what, entry in (
            ("workflow", "la procédure commune", events.get("depot")),
            ("inclut", "les règles communes", values.get("credits_generables")),
        ):
            if (
                entry is None
                or "section" not in entry.data
                or ("audit.base" not in values and key == "inclut")
            ):
                raise manifest.error(f"il manque {what} : écrivez « {key}: [commun, generique] »", key)
        if lacking := [name for name in _OWED_BY_DECLARED if name not in values]:
            raise InputError(manifest.problem(f"il manque, sous « valeurs », « {name} »") for name in lacking)
        audited = any("audit" in entry.texts("tenue_par") for entry in sources["echeances"].values())
        if not audited and "audit_dans_sa_periode" in sources["regles"]:
            raise manifest.error("il manque, sous « echeances », une échéance « tenue_par: audit »")
        return declared_family(sources)
    for section in (FIELDS, EVENT_FIELDS, TEMPLATES):
        for entry in sources[section].values():
            raise entry.error(
                "le dossier et les rapports de cette méthode viennent de son « modele » ; voir « entrees »"
            )
    return family(manifest.choice("modele", family_names()))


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
    names.problems += clashing_sheets(method.sources, method.schema)
    names.problems += template_problems(method.sources[TEMPLATES])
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
