"""A sheet for each table that an audit attaches."""

from bascarbone.assessment import Assessment
from bascarbone.documents.fieldwork.forms import FREE_ROWS, Form
from bascarbone.dossier.tables.layout import Column


def forms(result: Assessment, seed: str | None) -> list[Form]:
    event, kinds = result.method.schema.fields["evenements"].item, result.method.family.table_kinds
    assert event is not None
    found = []
    for spec in (event.fields[key] for key in result.method.workflow.events["audit"].fields):
        if spec.model in kinds:
            columns = list(map(_heading, kinds[spec.model].layout.columns))
            advice = f"{spec.title} : une ligne par relevé. {spec.help}".strip()
            found.append(Form(spec.title, (spec.key,), columns, [None] * FREE_ROWS, "", (), advice))
    return found


def _heading(column: Column) -> str:
    unit = next((unit for unit, factor in column.units.items() if factor == 1), "")
    return f"{column.meaning} ({unit.replace(' ', '/')})" if unit else column.meaning
