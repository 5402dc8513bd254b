"""The codes that a rule set lets a dossier use, each with its French label."""

from collections.abc import Mapping

from bascarbone.dossier.kinds import Kind
from bascarbone.support.structs import Frozen

NOT_CLAIMED = "non"


class Declared(Frozen):
    """A value that the rule set, rather than a model, defines: a co-benefit or an extra input."""

    title: str
    help: str
    kind: Kind


class Vocabulary(Frozen):
    events: Mapping[str, str]
    event_fields: Mapping[str, tuple[str, ...]]
    documents: Mapping[str, str]
    categories: Mapping[str, str]
    cobenefits: Mapping[str, Declared]
    evidence: Mapping[str, str]
    declarations: Mapping[str, Declared]


class From(Frozen):
    """Marks a field whose value, or whose keys, come from the Vocabulary attribute called `name`."""

    name: str
