"""Between a field's value and the one cell that holds it, in both directions."""

import datetime as dt
from decimal import Decimal
from typing import Any

import yaml

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.tables.cells import Cell, text_of
from bascarbone.dossier.tables.formats.inspection import FAILED_FORMULA, UNCOMPUTED_FORMULA
from bascarbone.dossier.workbook.layout import SEPARATOR
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted
from bascarbone.support.yamlfile import parse_yaml

NUMERIC = ("number", "integer", "fraction")
# A spreadsheet shows 2021, typed in a date cell, as a day of 1905.
FIRST_DAY = dt.date(1920, 1, 1)

_FORMULA_FAULTS = {
    FAILED_FORMULA: "cette formule est en erreur",
    UNCOMPUTED_FORMULA: "cette formule n'est pas calculée ; ouvrez le classeur et enregistrez-le",
}


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def value_of(cell: Cell, spec: FieldSpec) -> Any:
    """Raw data, as YAML would give it, for a cell that is not blank. ValueError in French."""
    if isinstance(cell, str) and cell in _FORMULA_FAULTS:
        raise ValueError(_FORMULA_FAULTS[cell])
    if isinstance(cell, dt.date | dt.time | dt.timedelta):
        if spec.kind != "date" or not isinstance(cell, dt.date):
            shown = quoted(text_of(cell))
            raise ValueError(
                f"le tableur a pris cette saisie pour une date ou une heure ({shown}) ; ressaisissez-la"
            )
        if cell.year < FIRST_DAY.year:
            raise ValueError(
                f"{quoted(text_of(cell))} n'est pas vraisemblable ; saisissez le jour, le mois et l'année"
            )
        return cell
    if spec.kind == "map":
        return _pairs(text_of(cell))
    if spec.kind == "list":
        text = cell if isinstance(cell, str) else text_of(cell)
        return text.splitlines() if "\n" in text else text.split(SEPARATOR)
    if spec.kind not in NUMERIC:
        return text_of(cell)
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _pairs(text: str) -> dict[str, Any]:
    flow = ",".join(filter(str.strip, text.splitlines())).replace("\u00a0:", ":")
    try:
        pairs = parse_yaml((flow if flow.startswith("{") else f"{{{flow}}}").encode(), "").data
    except InputError:
        pairs = None
    if not isinstance(pairs, dict) or None in pairs.values():
        raise ValueError(f"{quoted(text)} ne se lit pas ; écrivez « nom: valeur, autre nom: valeur »")
    return pairs


def cell_of(value: Any, spec: FieldSpec) -> str | Decimal | int | dt.date | None:
    """`value` comes from Dossier.mapping(). A choice is shown by its label."""
    if value is None:
        return None
    if spec.kind == "map":
        flow = yaml.safe_dump(
            value, default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6
        )
        return flow.strip()[1:-1] or None
    if spec.kind == "list":
        if any(SEPARATOR in item for item in value):
            return "".join(f"{item}\n" for item in value)
        return f" {SEPARATOR} ".join(value)
    assert spec.scalar is not None
    read = spec.scalar.read(value)
    if spec.kind in NUMERIC:
        # A cell keeps fifteen digits.
        return read if Decimal(f"{float(read):.15g}") == read else str(value)
    if spec.kind == "boolean":
        return "oui" if read else "non"
    if spec.kind == "date":
        return read if read >= FIRST_DAY else str(value)
    return str(spec.choices.get(read) or spec.scalar.dump(read))
