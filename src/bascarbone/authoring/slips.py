"""A newcomer's slips that load without complaint, and would only show on a user's dossier."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise, permutations
from pathlib import Path

from bascarbone.assessment.declared import EVENT_FIELDS
from bascarbone.assessment.declared.templates import FOLDER
from bascarbone.assessment.method import Method
from bascarbone.engine.entries import Entry
from bascarbone.engine.nodes import Node
from bascarbone.lifecycle.workflow import DeadlineRule, Delay
from bascarbone.support.errors import Problem
from bascarbone.support.text import quoted

_FRACTION = "un taux s'écrit en fraction, 0.2 pour 20 %"
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_DAYS_A_MONTH = Decimal("30.4375")


def slips(method: Method) -> Iterator[Problem]:
    yield from _unread_files(method)
    yield from _rates(method)
    for deadline in method.workflow.deadlines.values():
        yield from _delays(deadline)
    if method.is_declared:
        yield from _event_fields(method)
        yield from _endless_audit_periods(method)


def _unread_files(method: Method) -> Iterator[Problem]:
    """Some editors add their own extension to the one that was typed."""
    for folder in method.folders:
        for place, wanted in (("", ".yaml"), ("tests", ".yaml"), (FOLDER, ".html")):
            for path in sorted(Path(folder, place).glob("[!.]*")):
                suffixes = [suffix.lower() for suffix in path.suffixes]
                if suffixes[-2:] in ([wanted, ".txt"], [wanted, ".rtf"]) or (
                    place == FOLDER and path.suffix != wanted and suffixes[-1:] in ([".htm"], [wanted])
                ):
                    yield Problem(f"ce fichier n'est pas lu : son nom doit finir par « {wanted} »", str(path))


def _fixed(node: Node) -> Decimal | None:
    value = node.run({}) if node.is_fixed else None
    return value if isinstance(value, Decimal) else None


def _outcomes(node: Node) -> Iterator[Node]:
    if node.op == "if":
        for branch in node.children[1:]:
            yield from _outcomes(branch)
    else:
        yield node


def _rates(method: Method) -> Iterator[Problem]:
    values = method.rules.names.values
    for id_ in (*(f"rabais_{code}" for code in method.discounts), "audit.rabais"):
        for node in _outcomes(values[id_].node) if id_ in values else ():
            if not 0 <= (_fixed(node) or 0) <= 1:
                yield values[id_].entry.problem(f"{quoted(node.source)} n'est pas entre 0 et 1 ; {_FRACTION}")
    roots: list[tuple[Entry, Node | None]] = [(value.entry, value.node) for value in values.values()]
    roots += [(r.entry, node) for r in method.rules.rules.values() for node in (r.applies, r.requires)]
    for entry, root in roots:
        for node in (n for n in (root.walk() if root else ()) if n.op in _COMPARISONS):
            for share, bound in permutations(node.children, 2):
                if share.op == "fact" and share.type.unit == "%" and (_fixed(bound) or 0) > 1:
                    yield entry.problem(
                        f"{quoted(node.source)} compare une part à plus de 100 % ; {_FRACTION}"
                    )


def _parts(delay: Delay | None) -> list[Decimal] | None:
    """Years, months and days; None where they depend on the dossier."""
    if delay is None:
        return None
    parts = [_fixed(node) if node else Decimal(0) for node in (delay.years, delay.months, delay.days)]
    return None if None in parts else [part for part in parts if part is not None]


def _months(delay: Delay | None) -> Decimal | None:
    parts = _parts(delay)
    return None if parts is None else 12 * parts[0] + parts[1] + parts[2] / _DAYS_A_MONTH


def _delays(deadline: DeadlineRule) -> Iterator[Problem]:
    delays = {"ouverture": deadline.opens, "limite": deadline.limit, "peremption": deadline.lapses}
    for key, delay in delays.items():
        if any(part % 1 for part in _parts(delay) or ()):
            cause = "un délai se compte en nombres entiers, par exemple {ans: 1, mois: 6}"
            yield deadline.entry.problem(cause, key)
    lengths = [(key, months) for key, delay in delays.items() if (months := _months(delay)) is not None]
    for (first, earlier), (then, later) in pairwise(lengths):
        if later < earlier:
            cause = f"« {then} » tombe avant « {first} » ; ces délais se comptent tous à partir de « depuis »"
            yield deadline.entry.problem(cause, then)


def _event_fields(method: Method) -> Iterator[Problem]:
    events = method.workflow.events
    carried = {key for event in events.values() for key in event.fields}
    for key, entry in method.sources[EVENT_FIELDS].items():
        if key not in carried:
            yield entry.problem(
                "aucun événement ne porte ce champ ; citez-le dans les « champs » de l'un d'eux"
            )
    if "audit" in events and "auditeur" not in events["audit"].fields:
        cause = "il manque « auditeur » parmi les champs : aucun audit ne serait recevable"
        yield method.sources["evenements"]["audit"].problem(cause, "champs")


def _endless_audit_periods(method: Method) -> Iterator[Problem]:
    periods = [d for d in method.workflow.deadlines.values() if "audit" in d.met_by and not d.applies]
    for one, later in permutations(periods, 2):
        opens, next_opens = _months(one.opens) or 0, _months(later.opens) or 0
        if one.lapses is None and one.starts == later.starts and opens < next_opens:
            yield one.entry.problem(
                f"fermez cette période par « peremption », au plus tard quand s'ouvre {quoted(later.code)}"
            )
