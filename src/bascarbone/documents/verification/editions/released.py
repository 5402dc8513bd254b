"""The editions of the bundled rules that were released: a register of their digests, and their text."""

import json
import lzma
from dataclasses import dataclass
from functools import cache
from typing import Any

from bascarbone.documents.reports.record import rules_digest
from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import parse_yaml

REGISTER, ARCHIVE = (bundled("rules") / name for name in ("editions.yaml", "editions.json.xz"))


@dataclass(frozen=True, slots=True)
class Edition:
    """`digest` is the one that reports print."""

    method: str
    version: str
    digest: str

    @property
    def rules(self) -> dict[str, Any]:
        """A report made under a revision embeds the merged rules, from which these cannot be told."""
        return archived_rules()[self.digest]


@cache
def released_editions() -> tuple[Edition, ...]:
    listed = parse_yaml(REGISTER.read_bytes(), str(REGISTER)).data["editions"]
    return tuple(Edition(one["methode"], one["version"], one["empreinte"]) for one in listed)


@cache
def archived_rules() -> dict[str, dict[str, Any]]:
    return dict(json.loads(lzma.decompress(ARCHIVE.read_bytes())))


def released_as(rules: dict[str, Any]) -> Edition | None:
    """The digest sorts every key, so it alone would not notice a table's columns changing places."""
    digest = rules_digest(rules)
    named = (one for one in released_editions() if one.digest == digest)
    return next((one for one in named if json.dumps(one.rules) == json.dumps(rules)), None)
