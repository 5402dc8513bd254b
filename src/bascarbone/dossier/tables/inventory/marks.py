"""The columns that mark a dead or cut tree without saying so in words: PSDRF's Type, Stade and Coupe."""

from collections import Counter
from itertools import compress

from bascarbone.dossier.tables.advice import setting
from bascarbone.dossier.tables.cells import MISSING, comparable, text_of
from bascarbone.dossier.tables.doubts import shown, speaks_of_death
from bascarbone.dossier.tables.inventory.states import ALIVE, CUT, DEAD, FALLEN, STUMP, state_of
from bascarbone.dossier.tables.receipt import Doubt
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import counted
from bascarbone.support.text import fold, quoted

# PSDRF's whole tree, snag and stump; PermGF's arbre, chandelle, volis and souche.
_DEAD_WOOD = {"1": DEAD, "2": DEAD, "3": STUMP, "a": DEAD, "c": DEAD, "v": DEAD, "s": STUMP}
_ORIGINS = ("f", "t")
# What may stand for « mort » in a remark.
_SIGNS, _CODE_LENGTH = frozenset(("m", "s", "hs", "bm", "†", "✝", "+")), 3
_UNMARKED = frozenset((*MISSING, "0", "non", "n", "faux", "false"))


def is_marked(text: str) -> bool:
    return text.casefold() not in _UNMARKED


def typed(table: Table, name: str, declared: dict[str, str], *, only_dead_wood: bool) -> list[str]:
    """Such codes are on dead wood alone, so a column that has no blank is of another kind."""
    texts = table.texts(name)
    values = set(texts)
    blanks = not all(map(is_marked, values))
    worded = any(len(text) > 1 and state_of(text) == ALIVE and is_marked(text) for text in values)
    coded = only_dead_wood or ((blanks or worded) and "m" not in map(comparable, values))

    def meaning(text: str) -> str | None:
        code = comparable(text)
        if code in declared or not is_marked(text):
            return declared.get(code, ALIVE)
        if code in _DEAD_WOOD and (coded or (blanks and code != "m")):
            return _DEAD_WOOD[code]
        state = ALIVE if code in _ORIGINS else state_of(text)
        return DEAD if state is None and only_dead_wood else state

    return lenient(table, name, {text: meaning(text) for text in values})


def lenient(table: Table, name: str, meanings: dict[str, str | None]) -> list[str]:
    """A code that is not understood drops no tree, and leaves a doubt that only the user can lift."""
    texts = table.texts(name)
    unknown = Counter(text for text in texts if meanings[text] is None)
    if unknown and (len(meanings) > 1 or speaks_of_death(unknown)):
        title = table.title(name)
        text = (
            f"Le sens de {shown(unknown)} dans la colonne {quoted(title, 40)} n'est pas connu, "
            f"pour {counted(unknown.total(), 'ligne')} que le calcul retient."
        )
        living = setting(table.source, "etats", dict.fromkeys(list(unknown)[:12], "vivant"))
        advice = f"si ces arbres sont vivants, ajoutez {living} ; sinon écrivez-y mort, souche ou coupé"
        table.doubts.append(Doubt(text, title, advice=advice, codes=tuple(unknown)[:50]))
    return [meanings[text] or ALIVE for text in texts]


def decayed(table: Table, stages: list[str], reasons: list[str]) -> list[str]:
    """A decay stage marks dead wood, unless another column mostly does: a tree may be partly dead."""
    marked = list(
        map(any, zip(*(table.read(n, lambda c: is_marked(text_of(c)), False) for n in stages), strict=True))
    )
    unexplained = sum(compress(marked, (not reason for reason in reasons)))
    if unexplained and sum(marked) <= 2 * unexplained:
        return [reason or (DEAD if mark else ALIVE) for reason, mark in zip(reasons, marked, strict=True)]
    if unexplained:
        text = (
            f"La colonne {quoted(table.title(stages[0]), 40)} donne un stade de bois mort à "
            f"{counted(unexplained, 'arbre')} sans autre marque de mort, que le calcul retient."
        )
        table.doubts.append(Doubt(text, may_add_credits=False))
    return reasons


def harvested(table: Table, unmeasured: list[bool], *, remeasured_since: bool) -> list[str]:
    """Remeasurement writes E or C on the last row of a tree that has gone, even in the earlier survey."""
    texts = table.texts("coupe")
    fates = {
        text: FALLEN if fold(text) in ("c", "chablis") else CUT for text in set(texts) if is_marked(text)
    }
    title = quoted(table.title("coupe"), 40)
    measured = sum(text in fates and not bare for text, bare in zip(texts, unmeasured, strict=True))
    if measured and remeasured_since:
        table.notes.append(
            f"La colonne {title} dit ce que sont devenus depuis {counted(measured, 'arbre')} : "
            "un arbre alors mesuré compte."
        )
        return [
            fates.get(text, ALIVE) if bare else ALIVE for text, bare in zip(texts, unmeasured, strict=True)
        ]
    if measured:
        ignoring = setting(table.source, "colonnes_ignorees", [table.title("coupe")])
        text = f"La colonne {title} fait écarter {counted(measured, 'arbre')} à la grosseur pourtant notée."
        advice = f"s'ils étaient encore sur pied le jour de l'inventaire, ajoutez {ignoring}"
        table.doubts.append(Doubt(text, table.title("coupe"), may_add_credits=False, advice=advice))
    return [fates.get(text, ALIVE) for text in texts]


def doubt_remarks(table: Table, name: str) -> None:
    """A remark that mentions death among other words may be about the tree, or about one of its branches."""
    texts = Counter(filter(None, table.texts(name)))
    declared = set(map(comparable, table.source.etats))
    of_health = "sanitaire" in fold(table.title(name))
    coded = [t for t in texts if t.casefold() in _SIGNS or (of_health and len(t) <= _CODE_LENGTH)]
    dead = [
        text
        for text in dict.fromkeys([*speaks_of_death(texts), *(coded if name == "observation" else ())])
        if state_of(text) != ALIVE and is_marked(text)
        if text.casefold() not in ("ras", "ok") and comparable(text) not in declared
    ]
    if rows := sum(texts[text] for text in dead):
        title, stated = table.title(name), setting(table.source, "etats", dict.fromkeys(dead[:12], "mort"))
        lines = counted(rows, "ligne")
        text = f"La colonne {quoted(title, 40)} porte {shown(dead)} sur {lines} que le calcul retient."
        advice = f"si ces arbres sont morts, ajoutez {stated} ; sinon écrivez-y vivant"
        table.doubts.append(
            Doubt(text, title, advice=advice, codes=tuple(dead[:50]), share=rows / len(table))
        )
