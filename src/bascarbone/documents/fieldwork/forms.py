"""The tables that an auditor fills in, under headings that the dossier's readers recognise."""

from collections.abc import Sequence
from dataclasses import dataclass

from bascarbone.assessment import Assessment
from bascarbone.documents.fieldwork.draw import Sample

FREE_ROWS = 600


@dataclass(frozen=True, slots=True)
class Form:
    """One sheet of the workbook. `rows` holds each row's first cell; `choices` are offered in one column.

    `key` is where the dossier's audit names this sheet, as a path of keys.
    """

    name: str
    key: tuple[str, ...]
    columns: Sequence[str]
    rows: Sequence[str | None]
    choices_column: str
    choices: Sequence[str]
    advice: str
    sample: Sample | None = None


def forms_of(result: Assessment, seed: str | None) -> list[Form]:
    forms: list[Form] = result.method.family.part("field_sheet").forms(result, seed)
    return forms
