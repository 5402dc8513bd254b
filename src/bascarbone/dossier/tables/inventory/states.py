"""The words and codes by which foresters say that a tree is alive, dead, cut or fallen."""

from bascarbone.dossier.tables.cells import MISSING, comparable
from bascarbone.dossier.tables.table import Table
from bascarbone.support.french import listed
from bascarbone.support.patterns import regex
from bascarbone.support.text import fold, quoted

DEAD, STUMP, CUT, FALLEN = "arbre mort", "souche", "arbre coupé", "arbre tombé ou disparu"
ALIVE = ""
# What « etats » may say of a code.
STATES = {"vivant": ALIVE, "mort": DEAD, "souche": STUMP, "coupé": CUT, "chablis": FALLEN}

_PLAIN = (
    (regex(r"(?:arbre |bois )?(?:morte?|sec|seche)(?: sur pied| au sol)?|dead|chandelle|volis"), DEAD),
    (regex(r"souche|stump"), STUMP),
    (regex(r"(?:arbre )?(?:coupee?|exploitee?|abattue?|recoltee?)|cut"), CUT),
)
_FALLEN = regex(r"chablis|disparue?|windfall")
_LIVING = regex(r"|(?:arbre )?(?:vivante?|saine?|deperissante?)(?: sur pied)?|v|vif|alive|live|living")
_MORE = (
    (
        regex(r"(?:arbres? |bois )?(?:morte?s?|secs?)(?: sur pied| debout| au sol)?|msp|bmp|bmsp?|snag"),
        DEAD,
    ),
    (regex(r"souches?"), STUMP),
    (regex(r"felled|harvested"), CUT),
    (
        regex(r"vivante?s?|dp|dep|deperissants?|(?:tres )?bon(?:ne)?|moyen(?:ne)?|faible|vigoureux"),
        ALIVE,
    ),
    (
        regex(r"futaie|taillis|cepee|rejet(?: de souche)?|brin de taillis|franc pied|perche|reserve"),
        ALIVE,
    ),
)


def remark(text: str) -> str:
    """What a free text says if it is nothing but a state."""
    words = fold(text)
    return next((reason for pattern, reason in _PLAIN if pattern.fullmatch(words)), ALIVE)


def released_state(text: str) -> str | None:
    """None for a word that the first release did not know."""
    words = fold(text)
    reason = remark(text) or (FALLEN if _FALLEN.fullmatch(words) else DEAD if words == "m" else "")
    return reason or (ALIVE if _LIVING.fullmatch(words) else None)


def state_of(text: str) -> str | None:
    """Why such a tree does not count, ALIVE if it does, or None for a code of the file's own."""
    words = fold(text)
    if not words and text.strip().casefold() not in MISSING:
        return DEAD if text.strip() in ("†", "✝") else None
    if (known := released_state(text)) is not None:
        return known
    return next((reason for pattern, reason in _MORE if pattern.fullmatch(words)), None)


def declared_states(table: Table) -> dict[str, str]:
    """The dossier's « etats », by comparable code."""
    declared = {}
    for code, word in table.source.etats.items():
        if not word.strip() or (state := state_of(word)) is None:
            admitted = listed(STATES, "ou")
            raise table.faults.error(
                f"le sens {quoted(word)} donné au code {quoted(code)} n'est pas {admitted}"
            )
        declared[comparable(code)] = state
    return declared
