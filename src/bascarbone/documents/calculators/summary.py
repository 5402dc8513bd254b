"""A calculator's result, laid out once for every output."""

from collections.abc import Sequence
from dataclasses import dataclass

from bascarbone.support import french

Value = str | float | None
UNOFFICIAL = "Ordre de grandeur, sans effet sur les crédits d'un projet."


@dataclass(frozen=True, slots=True)
class Heading:
    """A numeric column has `decimals`; `share` shows a fraction as a percentage, `signed` with its sign."""

    title: str
    decimals: int | None = None
    share: bool = False
    signed: bool = False

    def text(self, value: Value) -> str:
        if value is None or isinstance(value, str):
            return "—" if value is None else value
        shown = (french.percent if self.share else french.number)(value, self.decimals)
        return f"+{shown}" if self.signed and value > 0 and shown.strip("0,\u00a0%") else shown


@dataclass(frozen=True, slots=True)
class Section:
    """`name` is short, for a sheet's tab. A terminal shows the `last` rows only, if that is set."""

    name: str
    title: str
    headings: Sequence[Heading]
    rows: Sequence[Sequence[Value]]
    notes: Sequence[str] = ()
    last: int | None = None


@dataclass(frozen=True, slots=True)
class Chart:
    """Of one section: its first column against `columns`."""

    section: Section
    columns: Sequence[int]
    title: str
    unit: str
    lines: bool = False


@dataclass(frozen=True, slots=True)
class Summary:
    title: str
    sections: Sequence[Section]
    notes: Sequence[str]
    chart: Chart | None = None
