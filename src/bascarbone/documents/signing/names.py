"""Whether a certificate names the person, or the firm, that a dossier or an account names."""

import re

from bascarbone.documents.signing.identity import Subject
from bascarbone.support.text import fold

_TITLES = frozenset(("m", "mr", "mme", "mlle", "monsieur", "madame", "dr", "me"))
# What follows a comma or stands in brackets describes the person: a trade, a firm, « (TEST) ».
_ASIDE = re.compile(r"\([^()]*\)")
_SERIAL_NUMBER = re.compile(r"\d{6}")


def same_person(subject: Subject | str, name: str) -> bool:
    """The same words, whatever their order, case and accents. A namesake passes, and an initial does not.

    A certificate also stands for its holder's organisation, since the named auditor may be a firm.
    A seal stands for the account that asked for it, and for nobody else.
    """
    if isinstance(subject, Subject) and subject.requester:
        subject = subject.person
    known_as = [subject] if isinstance(subject, str) else [subject.name, subject.organisation]
    return any(_spellings(one) & _spellings(name) for one in known_as)


def _spellings(name: str) -> set[tuple[str, ...]]:
    name = name.removesuffix("(TEST)")
    bare = _ASIDE.sub(" ", name)
    # « Dupont, Marie » is one name, which its first word alone does not give.
    head = _words(bare.partition(",")[0])
    return {_words(name), _words(bare), head if len(head) > 1 else ()} - {()}


def _words(name: str) -> tuple[str, ...]:
    words = fold(name).split()
    return tuple(sorted(word for word in words if word not in _TITLES and not _SERIAL_NUMBER.search(word)))
