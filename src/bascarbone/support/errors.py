"""The one exception that bad input raises."""

from collections.abc import Iterable

from bascarbone.support.structs import Frozen
from bascarbone.support.text import printable


class Problem(Frozen):
    """One fault in a user's file, in French. `key` is a dossier's dotted path, where there is one."""

    cause: str
    file: str = ""
    place: str = ""
    key: str = ""

    def __str__(self) -> str:
        where = printable(", ".join(part for part in (self.file, self.place, self.key) if part))
        return f"{where} : {self.cause}" if where else self.cause


class InputError(Exception):
    """Input that cannot be used, with every fault found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    @classmethod
    def of(cls, cause: str, file: str = "", place: str = "", key: str = "") -> "InputError":
        return cls([Problem(cause, file, place, key)])

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
