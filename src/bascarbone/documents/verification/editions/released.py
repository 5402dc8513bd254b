"""The editions of the bundled rules that were released, known by their digests alone."""

import json
from dataclasses import dataclass
from functools import cache
from typing import Any

from bascarbone.documents.reports.record import rules_digest, sha256
from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import parse_yaml

REGISTER = bundled("rules") / "editions.yaml"


@dataclass(frozen=True, slots=True)
class Edition:
    """`digest` is the one that reports print."""

    method: str
    version: str
    digest: str
    ordered_digest: str


@cache
def released_editions() -> tuple[Edition, ...]:
    listed = parse_yaml(REGISTER.read_bytes(), str(REGISTER)).data["editions"]
    return tuple(
        Edition(one["methode"], one["version"], one["empreinte"], one["empreinte_ordonnee"]) for one in listed
    )


def ordered_digest(rules: dict[str, Any]) -> str:
    """The printed digest sorts every key, so it would not notice a table's columns changing places.

    This one keeps each order that means something. It leaves out the manifest, which a revision replaces.
    """
    entries = [
        (section, key, sorted(data.items()))
        for section, part in sorted(rules.items())
        if section != "methode"
        for key, data in part.items()
    ]
    return sha256(json.dumps(entries).encode())


def released_as(rules: dict[str, Any]) -> Edition | None:
    """The release whose rules these are, to the letter."""
    digest = rules_digest(rules)
    named = (one for one in released_editions() if one.digest == digest)
    return next((one for one in named if one.ordered_digest == ordered_digest(rules)), None)
