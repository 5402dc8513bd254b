"""What the templates of reports/generique/ can call, beyond what every report has."""

from typing import Any

from markupsafe import Markup

from bascarbone.assessment import Assessment
from bascarbone.assessment.audits.outcomes import Audit
from bascarbone.assessment.declared.templates import TEMPLATES, rendered
from bascarbone.assessment.figures import Figures
from bascarbone.documents.reports.fields import Fields
from bascarbone.dossier.common import DossierData, Event, Holder, Location

_NOT_GIVEN = "non renseigné"


def own_fields(fields: Fields) -> list[Fields]:
    """Of a dossier or an event, those that are filled in and that the shared templates do not print."""
    shared = (Event if isinstance(fields.value, Event) else DossierData).model_fields.keys()
    own = fields.given(*(shared - {"declarations"}))
    for key, model in (("porteur", Holder), ("localisation", Location)):
        own += fields[key].given(*model.model_fields) if key in fields.spec.fields else ()
    return own


def per_item(result: Assessment, event: Fields | None = None) -> list[Fields]:
    """The fields that an audit gives for each item of a list."""
    spec = result.method.schema.fields["evenements"].item
    assert spec is not None
    keys = result.method.workflow.events["audit"].fields
    held = Fields(spec, None) if event is None else event
    return [held[key] for key in keys if spec.fields[key].kind == "map"]


def surveyed(result: Assessment) -> list[Fields]:
    """The items that those fields are given for."""
    lists = (entry.text("par", "") for entry in result.method.sources["champs_des_evenements"].values())
    key = next(filter(None, lists), "")
    return list(Fields(result.method.schema, result.dossier.data)[key]) if key else []


def own_part(result: Assessment, part: str, audit: Audit | None = None) -> Markup:
    """Empty where the rule set has no template for this part."""
    if (entry := result.method.sources[TEMPLATES].get(part)) is None:
        return Markup()
    schema, figures = result.method.schema, result.figures
    context = {"dossier": _plain(Fields(schema, result.dossier.data)), "valeurs": _shown(figures)}
    if audit and (event := schema.fields["evenements"].item):
        context["audit"] = _plain(Fields(event, audit.event)) | _shown(
            figures.lists["audits"][audit.rank - 1]
        )
    return Markup(rendered(entry, context))


def _plain(fields: Fields) -> Any:
    spec = fields.spec
    if spec.kind == "map":
        return {key: _plain(fields[key]) for key in fields.value or ()}
    if spec.kind == "list":
        return [_plain(item) for item in fields]
    if spec.kind == "group":
        return {key: _plain(fields[key]) for key, inner in spec.fields.items() if not inner.advanced}
    return fields.shown if fields else _NOT_GIVEN


def _shown(figures: Figures) -> dict[str, Any]:
    lists = {key: [_shown(item) for item in items] for key, items in figures.lists.items()}
    return {"id": figures.id, **{name: figure.shown for name, figure in figures.figures.items()}, **lists}


HELPERS: dict[str, object] = {one.__name__: one for one in (own_fields, own_part, per_item, surveyed)}
