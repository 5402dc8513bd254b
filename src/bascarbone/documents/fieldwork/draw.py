"""The draw for a partial control, which anyone can repeat from its seed, even with `sha256sum` alone."""

import hashlib
import secrets
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Sample:
    """The plots or, in a `census`, the management units to measure in one stratum.

    An `open_ended` sample lists every unit in the order drawn: their areas are not known, so the auditor
    stops once the required area is reached. `unnamed` counts the plots that the inventory does not list.
    """

    census: bool
    names: list[str]
    open_ended: bool = False
    unnamed: int = 0


def new_seed() -> str:
    return str(100_000_000 + secrets.randbelow(900_000_000))


def drawn_order(seed: str, stratum: str, names: Iterable[str]) -> list[str]:
    """By increasing SHA-256 of `seed|stratum|name`; a library's generator may change between releases."""
    return sorted(names, key=lambda name: hashlib.sha256(f"{seed}|{stratum}|{name}".encode()).digest())
