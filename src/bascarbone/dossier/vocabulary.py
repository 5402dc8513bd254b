"""The codes that a rule set lets a dossier use, each with its French label."""

from collections.abc import Mapping
from dataclasses import dataclass

from bascarbone.dossier.kinds import Kind

NOT_CLAIMED = "non"


@dataclass(frozen=True)
class Declared:
    """A value that the rule set, rather than a model, defines: a co-benefit or an extra input."""

    title: str
    help: str
    kind: Kind


@dataclass(frozen=True)
class Vocabulary:
    events: Mapping[str, str]
    event_fields: Mapping[str, tuple[str, ...]]
    documents: Mapping[str, str]
    categories: Mapping[str, str]
    cobenefits: Mapping[str, Declared]
    evidence: Mapping[str, str]
    declarations: Mapping[str, Declared]


@dataclass(frozen=True)
class From:
    """Marks a field whose value, or whose keys, come from the Vocabulary attribute called `name`."""

    name: str
