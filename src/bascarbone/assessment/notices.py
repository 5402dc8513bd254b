"""What a method has every page and every printed document say."""

from bascarbone.engine.entries import Entry
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.wording import Sentence
from bascarbone.support.structs import Frozen

# What the margin of a printed page holds on one line.
_LONGEST_TITLE = 110


class Notice(Frozen):
    title: str
    text: Sentence


def read_notice(entry: Entry, names: Namespace) -> Notice:
    entry.only("titre", "texte")
    if len(title := entry.text("titre")) > _LONGEST_TITLE:
        raise entry.error(f"ce titre s'imprime en marge : {_LONGEST_TITLE} caractères au plus", "titre")
    return Notice(title, names.sentence(entry, "texte"))
