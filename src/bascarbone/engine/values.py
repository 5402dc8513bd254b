"""What expressions compute with, besides decimals, booleans, text, dates and lists."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Any, final


@final
class Unknown:
    """A value that cannot be known until the inputs at `paths` are given."""

    __slots__ = ("_first", "_paths", "_second")
    _first: "Unknown"
    _second: "Unknown"

    def __init__(self, paths: Iterable[str] = ()) -> None:
        self._paths: tuple[str, ...] | None = tuple(paths)

    @property
    def paths(self) -> tuple[str, ...]:
        if self._paths is None:
            found: list[str] = []
            seen, pending = set(), [self]
            while pending:
                if (one := pending.pop())._paths is not None:
                    found += one._paths
                elif one not in seen:
                    seen.add(one)
                    pending += one._second, one._first
            self._paths = tuple(dict.fromkeys(found))
        return self._paths

    def get(self, key: str) -> None:
        """An unknown item holds nothing, like an empty record."""

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown{self.paths}"


# Unknown, and no input would tell it.
UNDETERMINED = Unknown()


@lru_cache(maxsize=4096)
def _waiting_for(path: str) -> Unknown:
    """Most dossiers lack the same inputs."""
    return Unknown((path,))


# Counts and years come back in every dossier, and a decimal is slow to make and to hash.
whole_number: Callable[[int], Decimal] = lru_cache(maxsize=1024)(Decimal)


def unknown_of(values: Iterable[Any]) -> Unknown | None:
    """What all the unknown ones among `values` wait for; None where every value is known."""
    found = None
    for value in values:
        if type(value) is Unknown:
            found = value if found is None else both(found, value)
    return found


@lru_cache(maxsize=1024)
def both(first: Unknown, second: Unknown) -> Unknown:
    """What either waits for. Few are ever asked, so their paths are gathered only then."""
    joined = object.__new__(Unknown)
    joined._paths, joined._first, joined._second = None, first, second
    return joined


def known(value: Any) -> Any:
    """The value, with None standing for an unknown one."""
    return None if type(value) is Unknown else value


class Record(dict[str, Any]):
    """Named facts. None marks an absent input; derived values are cached beside the facts.

    `path` is the record's dotted path in the user's file, `owner` the list item (or the root) that
    holds it, and `source` the Python object it was made from. `scope` is kept for its derived values.
    """

    __slots__ = ("owner", "path", "scope", "source")

    def __init__(self, path: str = "", owner: "Record | None" = None, source: Any = None) -> None:
        self.path, self.owner, self.source = path, owner, source
        self.scope: Scope | None = None

    def path_of(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path else key

    def absent(self, key: str) -> Unknown:
        return _waiting_for(self.path_of(key))

    def read(self, key: str) -> Any:
        value = self.get(key)
        return self.absent(key) if value is None else value


# The records that an expression's names stand for: the root under ROOT, and each list item in scope.
Scope = dict[str, Any]
ROOT = ""


def record(owner: Record | None = None, path: str = "", /, **fields: Any) -> Record:
    built = Record(path, owner)
    built.update(fields)
    return built


def dismantle(owner: Record) -> None:
    """Empties it and its items. They refer to one another, and would otherwise wait for the collector."""
    for items in filter(list.__instancecheck__, owner.values()):
        for item in items:
            if type(item) is Record and item.owner is owner:
                dismantle(item)
    owner.clear()
    owner.scope = None
