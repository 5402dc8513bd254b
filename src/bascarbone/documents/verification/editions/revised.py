"""Finding the released edition under a user's revision, in the merged rules that a report embeds.

What the revision overwrote is taken back from today's rules. That is a guess, which the edition's digest
then proves or refutes: it fails only where the revision changes a value that has been corrected since.
"""

import copy
from collections.abc import Iterator
from typing import Any

from bascarbone.assessment import Library
from bascarbone.assessment.method import SECTIONS
from bascarbone.assessment.rule_files import CATALOGUE
from bascarbone.documents.verification.editions.released import Edition, ordered_digest, released_editions
from bascarbone.engine.sources import written_entries

Rules = dict[str, Any]
_FORMULA = ("vaut", "selon", "modele", "entrees")
# The keys that writing another one overwrites too; see engine/revision.py.
_ALSO_OVERWRITTEN = {
    "vaut": _FORMULA,
    "selon": _FORMULA,
    "modele": _FORMULA,
    "remplace": ("lignes",),
    "ajoute": ("lignes",),
}


def released_base(embedded: Rules, name: str, library: Library) -> tuple[Edition, Rules] | None:
    """`embedded` comes from the PDF, and may have any shape."""
    base, *revisions = library.lineage(name)
    if base not in library.bundled or not revisions:
        return None
    today = library.method(base).sources.content()
    changes = [change for revision in revisions for change in _changes(library, revision)]
    try:
        undone = _undone(embedded, today, changes)
        catalogue = str(embedded["methode"][name][CATALOGUE])
        undone["methode"] = {base: {**today["methode"][base], CATALOGUE: catalogue}}
        digest = ordered_digest(undone)
    except (KeyError, TypeError, AttributeError):
        return None
    known = (one for one in released_editions() if (one.method, one.ordered_digest) == (base, digest))
    return next(((one, undone) for one in known), None)


def _changes(library: Library, revision: str) -> Iterator[tuple[str, str, list[str]]]:
    """The section, the name and the keys of each entry that a revision writes."""
    for file in library.own_files(revision):
        for section, entry in written_entries(file, SECTIONS, []):
            keys = [key for written in entry.data for key in _ALSO_OVERWRITTEN.get(written, (written,))]
            yield section, entry.id, keys


def _undone(embedded: Rules, today: Rules, changes: list[tuple[str, str, list[str]]]) -> Rules:
    rules = copy.deepcopy(embedded)
    for section, name, keys in changes:
        part, inherited = rules[section], today[section].get(name)
        if inherited is None:
            part.pop(name, None)
        elif name not in part:
            rules[section] = _put_back(part, name, today[section])
        else:
            kept = {key: value for key, value in part[name].items() if key not in keys}
            part[name] = kept | {key: inherited[key] for key in keys if key in inherited}
    return rules


def _put_back(part: Rules, name: str, today: Rules) -> Rules:
    """After the entry that it follows today."""
    names = list(today)
    earlier = next((one for one in reversed(names[: names.index(name)]) if one in part), None)
    entries = list(part.items())
    entries.insert(list(part).index(earlier) + 1 if earlier else 0, (name, today[name]))
    return dict(entries)
