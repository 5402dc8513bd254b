"""Whether the main figures and conclusions in a report's text are those of the recomputed result.

This holds across releases, whose wording and layout differ. Signed reports outlive templates: when a template
rewords one of these statements, add the new wording to its pattern and never remove the old.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.assessment.result import Decision
from bascarbone.documents.reports.kinds import KINDS
from bascarbone.documents.reports.record import Record
from bascarbone.documents.reports.subject import (
    announced_decision,
    announced_event,
    attested_movement,
    chosen_audit,
)
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.figures import foreign_figures
from bascarbone.documents.verification.wording import NUMBER, Wording, value_of
from bascarbone.support.text import quoted

_VALUE = rf"({NUMBER}|inconnu|aucun(?= crédit n'est reconnu))"
_HEADLINED = ("suivi", "projet", "completude")
_DECIDED = {
    "labellisation": "Label Bas-Carbone est attribué",
    "rejet": "demande est rejetée",
    "audit_ecarte": "cet audit est écarté",
    "abrogation": "Cette labellisation est abrogée",
}


@dataclass(frozen=True, slots=True)
class _Statement:
    """Wherever `pattern` occurs it must capture `value`; if `required`, it must occur."""

    subject: str
    pattern: str
    value: Any
    required: bool = False


def _statements(result: Assessment, record: Record) -> Iterator[_Statement]:
    kind, credits = record.kind, result.credits
    decision = announced_decision(result, announced_event(result, KINDS[kind], record.options))
    verdicts = "Au regard de la méthode (Conforme|Non conforme|Incomplet)"
    yield _Statement("le verdict", verdicts, result.verdict_label, kind in _HEADLINED)
    # A letter leaves out a calculation that no longer gives the figure decided.
    stands = not decision or decision.credits == result.to_label
    discounted = kind in (*_HEADLINED, "verification") or (kind == "labellisation" and stands)
    yield _Statement("les crédits avant rabais", f"Crédits avant rabais {_VALUE}", credits.gross, discounted)
    generable = rf"Crédits générables(?: \(provisoire\))? {_VALUE}"
    yield _Statement("les crédits générables", generable, credits.net, discounted)
    headed = kind in ("suivi", "projet")
    yield _Statement("les crédits vérifiés", f"Crédits vérifiés {_VALUE}", credits.verified, headed)
    labelled = headed and result.labelling is not None
    yield _Statement("les crédits labellisés", f"Crédits labellisés {_VALUE}", credits.labelled, labelled)

    decisions = f"({'|'.join(_DECIDED.values())})"
    yield _Statement("la décision", decisions, _DECIDED.get(kind, ""), kind in _DECIDED)
    withdrawn = bool(record.options.withdrawn) and KINDS[kind].letter
    yield _Statement("le retrait", r"Décision (retirée)\.", "retirée" if withdrawn else "", withdrawn)
    granted = decision.credits if decision else result.to_label
    estimate = credits.net if granted is None else granted
    yield _Statement("les crédits labellisés", f"sont estimés à {_VALUE}", estimate, kind == "labellisation")
    corrected = decision.credits if decision and kind == "rectification" else ""
    yield _Statement("le chiffre rectifié", f"rectifié, et fixé à {_VALUE}", corrected, corrected != "")
    if movement := attested_movement(result, KINDS[kind], record.options):
        yield _Statement("les crédits attestés", f"à hauteur de {_VALUE}", movement.credits, True)
        yield _Statement("les crédits attestés", f"Quantité {_VALUE}", movement.credits, True)
        year = movement.event.annee
        yield _Statement("l'année du retrait", r"au titre de l'année (\d+)", year, kind == "retrait")
    else:
        yield from _audit_statements(result, record, decision)


def _audit_statements(result: Assessment, record: Record, decision: Decision | None) -> Iterator[_Statement]:
    report, letter = record.kind == "verification", record.kind == "reconnaissance"
    audit = chosen_audit(result, record.options, KINDS[record.kind]) if report or letter else None
    opinion = (
        {True: "favorable", False: "défavorable", None: "indéterminé"}[audit.favourable] if audit else ""
    )
    opinions = "([Ff]avorable|[Dd]éfavorable|[Ii]ndéterminé)"
    yield _Statement("l'avis de l'auditeur", f"Avis de l'auditeur {opinions}", opinion, report)
    yield _Statement("la conclusion", f"Avis {opinions}", opinion, report)
    computed = audit.credits if audit else ""
    granted = decision.credits if decision and letter else computed
    shown = report or (letter and granted == computed)
    proposed = rf"(?:Crédits proposés|de reconnaître|tonne inférieure \(équation \d+\)) {_VALUE}"
    yield _Statement("les crédits de l'audit", proposed, computed, report)
    yield _Statement("les crédits de l'audit", f"(?:à hauteur de |(?=aucun)){_VALUE}", granted, letter)
    if audit:
        discount = rf"(?:[Rr]abais de vérification(?: de| :)?|\(équation (?:19|34)\)) {_VALUE}"
        yield _Statement(
            "le rabais de vérification", discount, audit.discount and audit.discount * 100, shown
        )


def false_statements(
    found: Wording, genuine: Wording, result: Assessment, record: Record
) -> list[Difference]:
    """`genuine` is what today's templates print from the same result."""
    differences = []
    for statement in _statements(result, record):
        printed = re.findall(statement.pattern, found.body)
        false = Counter(value for value in printed if not _says(value, statement.value))
        # The same words may come from the users' own text, which today's reprint quotes too.
        for value in false - Counter(re.findall(statement.pattern, genuine.body)):
            cause = f"on lit {quoted(value)}, que le recalcul ne donne pas"
            differences.append(Difference(statement.subject, cause))
        if statement.required and len(printed) == false.total():
            differences.append(
                Difference(statement.subject, "la valeur recalculée ne figure pas dans les pages")
            )
    due, shown = ("".join(text.split()) for text in (genuine.body, found.body))
    for subject, written in _names(result, record):
        if (name := "".join(written.split())) in due and name not in shown:
            differences.append(Difference(subject, "celui du dossier ne figure pas dans les pages"))
    return differences + foreign_figures(found, genuine, result, record)


def _names(result: Assessment, record: Record) -> Iterator[tuple[str, str]]:
    yield "le nom du projet", result.name
    if movement := attested_movement(result, KINDS[record.kind], record.options):
        yield "le nom du cédant", movement.giver.name
        yield "le nom du bénéficiaire", movement.beneficiary.name if movement.beneficiary else ""


def _says(printed: str, value: Any) -> bool:
    if value is None or isinstance(value, str) or printed == "inconnu":
        return printed.lower() == ("inconnu" if value is None else str(value).lower())
    number, margin = value_of("0" if printed == "aucun" else printed)
    return abs(number - float(value)) <= margin
