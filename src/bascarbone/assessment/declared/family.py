"""The Family of a rule set that declares its dossier, and the inputs that a revision adds to any."""

from collections import Counter
from collections.abc import Iterator

from bascarbone.assessment.declared import EVENT_FIELDS, FIELDS
from bascarbone.assessment.declared.contents import READINGS, Contents
from bascarbone.assessment.declared.fields import LIST, Declaration, read_fields
from bascarbone.assessment.declared.models import dossier_model, with_item_inputs
from bascarbone.assessment.family import DECLARED, Family, bundled_family_names, family
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.workbook.layout import CHOICES, DRAFT, GUIDE, pages_of
from bascarbone.engine.entries import Entry
from bascarbone.engine.models import Model
from bascarbone.engine.sources import Sources
from bascarbone.engine.types import Type
from bascarbone.support.errors import Problem
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted


def declared_fields(sources: Sources) -> dict[str, Declaration]:
    return read_fields(sources[FIELDS].items())


def fields_by_path(sources: Sources) -> dict[str, Declaration]:
    """Every declared field, however deep: the dossier's, its events', and the inputs of a list's items."""

    def below(prefix: str, fields: dict[str, Declaration]) -> Iterator[tuple[str, Declaration]]:
        for key, declared in fields.items():
            yield prefix + key, declared
            yield from below(f"{prefix}{key}.", declared.fields)

    found = dict(below("", declared_fields(sources)))
    found |= below("evenements.", read_fields(sources[EVENT_FIELDS].items(), "par"))
    for code, entry in sources["entrees"].items():
        if items := entry.text("pour_chaque", ""):
            found |= below(f"{items}.declarations.", read_fields([(code, entry)], "pour_chaque"))
    return found


def declared_family(sources: Sources) -> Family:
    fields, of_events = declared_fields(sources), read_fields(sources[EVENT_FIELDS].items(), "par")
    # « projet » is the first step of every form.
    for taken in filter(None, (of_events.get(READINGS), fields.get("projet"))):
        raise taken.entry.error(f"le nom {quoted(taken.key)} est réservé ; choisissez-en un autre")
    contents = Contents(fields, of_events)
    calls_models = any("modele" in entry.data for entry in sources["valeurs"].values())
    unused = ("cobenefices",) * (not sources["categories_cobenefices"]) + ("geometrie",) * (
        not contents.outlined
    )
    return Family(
        name=DECLARED,
        data=dossier_model(fields, of_events),
        attach=contents.attach,
        extend_types=contents.extend_types,
        extend_facts=contents.extend_facts,
        models=_carbon_models() if calls_models else {},
        reads=(),
        trajectories=lambda _: [],
        units=contents.units,
        table_kinds=contents.table_kinds,
        unused_keys=unused,
    )


def _carbon_models() -> dict[str, Model]:
    return {name: model for kin in bundled_family_names() for name, model in family(kin).models.items()}


def shadowed_fields(sources: Sources, schema: FieldSpec, facts: Type) -> Iterator[Problem]:
    """A field named like one of the assessment's own facts would never be read."""
    event, audits = schema.fields["evenements"].item, facts.fields.get("audits")
    for section, spec, type_ in ((FIELDS, schema, facts), (EVENT_FIELDS, event, audits and audits.item)):
        for key, entry in sources[section].items():
            if spec and type_ and key in type_.fields and type_.fields[key].title != spec.fields[key].title:
                yield entry.problem(f"le nom {quoted(key)} est réservé ; choisissez-en un autre")


def clashing_sheets(sources: Sources, schema: FieldSpec) -> Iterator[Problem]:
    """Each list has a sheet of the workbook, named after its title."""
    pages = pages_of(schema) if sources[FIELDS] else []
    names = Counter(name.casefold() for name in (GUIDE, CHOICES, DRAFT, *(page.name for page in pages)))
    titles = {page.title for page in pages if names[page.name.casefold()] > 1}
    for declared in fields_by_path(sources).values() if titles else ():
        if declared.type == LIST and declared.title in titles:
            cause = "une autre feuille du classeur porte déjà ce titre ; choisissez-en un autre"
            yield declared.entry.problem(cause, "titre")


def with_inputs_of_items(kin: Family, sources: Sources) -> Family:
    """The `entrees` that have a `pour_chaque` go under `declarations`, in each item of that list."""
    by_list: dict[str, dict[str, Entry]] = {}
    for code, entry in sources["entrees"].items():
        if entry.data.get("pour_chaque") is not None:
            by_list.setdefault(entry.choice("pour_chaque", sources["listes"]), {})[code] = entry
    for name, entries in by_list.items():
        inputs = read_fields(entries.items(), "pour_chaque")
        for one in inputs.values():
            if one.kind is None or one.type == "fichier" or one.among:
                raise one.entry.error("une entrée est une valeur simple", "type")
        data = with_item_inputs(kin.data, _path(name, sources), inputs)
        if data is None:
            cause = f"les éléments de {quoted(name)} ne se saisissent pas dans le dossier"
            raise next(iter(entries.values())).error(cause, "pour_chaque")
        kin = replace(kin, data=data)
    return kin


def _path(name: str, sources: Sources) -> list[str]:
    parent, _, key = sources["listes"][name].text("dans").rpartition(".")
    earlier = list(sources["listes"])
    return [*(_path(parent, sources) if parent in earlier[: earlier.index(name)] else ()), key]
