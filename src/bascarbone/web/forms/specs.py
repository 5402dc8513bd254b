"""Which fields each form shows: the dossier's steps, and each event's own keys."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.service.drafting import editing
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import Values
from bascarbone.store.policy import policy

FIRST_STEP = "projet"
_DRAFTED = "Ce texte figure dans le courrier. Il est prérempli d'après les constats et les pièces refusées."
_WITH_THE_NAME = ("porteur", "localisation")


@dataclass(frozen=True)
class Step:
    key: str
    spec: FieldSpec

    def holds(self, path: str) -> bool:
        return path.partition(".")[0] in self.spec.fields


def _group(title: str, fields: dict[str, FieldSpec]) -> FieldSpec:
    return FieldSpec("", title, "group", fields=fields)


def steps(schema: FieldSpec) -> list[Step]:
    """Who and where come first; each other section of the dossier is a step."""
    sections = {
        key: spec
        for key, spec in schema.fields.items()
        if key not in editing.RESERVED and (spec.scalar or spec.item or spec.fields)
    }
    single = {key: spec for key, spec in sections.items() if spec.scalar or (spec.item and spec.item.scalar)}
    # A method's own values come before the holder, or they would seem to be part of the location.
    ahead = {key: spec for key, spec in single.items() if key != "geometrie"}
    first = ahead | {key: sections[key] for key in _WITH_THE_NAME} | single
    others = (
        Step(key, _group(spec.title, {key: spec})) for key, spec in sections.items() if key not in first
    )
    return [Step(FIRST_STEP, _group("Le projet", first)), *others]


def step_of(schema: FieldSpec, path: str) -> str:
    return next((step.key for step in steps(schema) if step.holds(path)), FIRST_STEP)


def units(spec: FieldSpec, data: Values) -> Iterator[tuple[str, str]]:
    """The identifier and name of each stand or stratum: the innermost items that have an identifier."""
    for key, inner in spec.fields.items():
        if inner.kind == "list" and inner.item and "id" in inner.item.fields:
            for item in data.get(key) or []:
                if any(field.item and "id" in field.item.fields for field in inner.item.fields.values()):
                    yield from units(inner.item, item)
                elif "id" in item:
                    species = f" ({item['essence']})" if "essence" in item else ""
                    yield item["id"], f"{inner.item.title} {item['id']}{species}"


def event_spec(case: Case, code: str, *, dated: bool) -> FieldSpec:
    """An event's maps are keyed by stand or stratum, so each becomes one field for each of them."""
    event, rules = case.schema.fields["evenements"].item, policy().of(code)
    assert event is not None
    own = [key for key in case.method.workflow.events[code].fields if key != rules.declaration]
    keys = [*(["date"] if dated else []), *(["motif"] if rules.needs_reason else []), *own, "commentaire"]
    named = dict(units(case.schema, case.record.data))
    fields = {}
    for key in keys:
        spec = fields[key] = event.fields[key]
        if key == "motif":
            fields[key] = replace(spec, help=f"Obligatoire. {_DRAFTED if rules.letter else ''}".strip())
        elif spec.kind == "map" and spec.item:
            each = {unit: replace(spec.item, key=unit, title=title) for unit, title in named.items()}
            fields[key] = replace(spec, kind="group", item=None, fields=each)
    return _group(case.method.workflow.events[code].label, fields)
