"""Gathering a table's faults, so that one run shows them all."""

from bascarbone.dossier.tables.grid import place
from bascarbone.support.errors import InputError, Problem

_SHOWN = 20


class Faults:
    """The same cause on many rows is told once, at its first row."""

    def __init__(self, file: str, sheet: str) -> None:
        self.file, self.sheet = file, sheet
        self._rows: dict[str, list[int]] = {}

    def add(self, cause: str, row: int = 0) -> None:
        self._rows.setdefault(cause, []).append(row)

    def error(self, cause: str, row: int = 0) -> InputError:
        """For a fault that ends the reading."""
        self.add(cause, row)
        return self._error()

    def check(self) -> None:
        if self._rows:
            raise self._error()

    def _error(self) -> InputError:
        faults = sorted(
            ((sorted(set(rows)), cause) for cause, rows in self._rows.items()), key=lambda f: f[0][0]
        )
        problems = [
            Problem(cause + _elsewhere(rows[1:]), self.file, place(self.sheet, rows[0]))
            for rows, cause in faults[:_SHOWN]
        ]
        if rest := sum(len(rows) for rows, _ in faults[_SHOWN:]):
            cause = f"et {rest} autres erreurs" if rest > 1 else "et une autre erreur"
            problems.append(Problem(cause, self.file, place(self.sheet)))
        return InputError(problems)


def _elsewhere(rows: list[int]) -> str:
    if not rows:
        return ""
    more = f"… ; {len(rows) + 1} lignes en tout" if len(rows) > 5 else ""
    return f" (aussi ligne{'s' if len(rows) > 1 else ''} {', '.join(map(str, rows[:5]))}{more})"
