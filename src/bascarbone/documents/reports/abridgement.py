"""A large project's description: one stand a table is printed, and the others go to an attached workbook."""

import math

from bascarbone.assessment import Assessment
from bascarbone.assessment.family import Trajectory
from bascarbone.dossier.tables.formats.sheets import read_sheets
from bascarbone.support.errors import InputError

WORKBOOK = "calcul.xlsx"
_MOST_IN_FULL = 12


def is_abridged(result: Assessment, kind: str) -> bool:
    """The first release printed everything, and its reports are verified by printing them again."""
    return kind == "projet" and result.method.generation > 1 and len(result.trajectories) > _MOST_IN_FULL


def printed_units(result: Assessment, kind: str) -> list[Trajectory]:
    if not is_abridged(result, kind):
        return result.trajectories
    first_of_table: dict[object, Trajectory] = {}
    for unit in result.trajectories:
        first_of_table.setdefault(unit.table or unit.id, unit)
    return list(first_of_table.values())


def attached_workbook(result: Assessment, kind: str) -> bytes | None:
    from bascarbone.documents.workbooks.calculation import calculation_workbook

    return calculation_workbook(result) if is_abridged(result, kind) else None


def same_figures(given: bytes, due: bytes) -> bool:
    """Cell by cell, allowing for the last digits, which differ between machines."""
    try:
        found, wanted = (
            [cell for s in read_sheets(book, WORKBOOK) for row in s.rows for cell in row]
            for book in (given, due)
        )
    except InputError:
        return False
    return len(found) == len(wanted) and all(
        math.isclose(a, b, abs_tol=1e-6) if isinstance(a, float) and isinstance(b, float) else a == b
        for a, b in zip(found, wanted, strict=True)
    )
