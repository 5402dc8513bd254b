"""An assessment for a reader at a terminal, leading with what to do next."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from bascarbone.assessment import Assessment
from bascarbone.assessment.documents import STATUSES
from bascarbone.assessment.findings import Finding
from bascarbone.assessment.result import Audit, Decision
from bascarbone.cli.dossiers.receipts import print_doubts, print_receipts
from bascarbone.cli.terminal import VERDICT_COLOURS, emphasis, heading, print_rows
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.support.french import (
    NBSP,
    clause,
    counted,
    long_date,
    number,
    percent,
    short_date,
)
from bascarbone.support.text import printable


def print_summary(result: Assessment, *, details: bool = False) -> None:
    emphasis(result.name)
    print(f"{result.method.title} · {result.state_label} · au {long_date(result.on)}")
    emphasis(f"Verdict : {result.verdict_label.lower()}", VERDICT_COLOURS[result.verdict])
    for title, text in result.notices.items():
        emphasis(title)
        print(printable(text))
    _next_steps(result)
    print_findings("Avertissements", [f for f in result.findings if f.warns])
    print_doubts(result.tables)
    _credits(result)
    _decisions(result)
    if result.ledger.movements:
        print_balances(result)
    heading("Échéances")
    print_rows(deadline_rows(result.deadlines.values()))
    _cobenefits(result)
    if details:
        _details(result)
    else:
        _tally(result)
    print()


def _next_steps(result: Assessment) -> None:
    heading("À faire")
    rows: list[tuple[str, ...]] = []
    for rank, step in enumerate(result.next_steps, 1):
        owner = "" if step.owner == "porteur" else f"{result.method.workflow.roles[step.owner]} : "
        key = f" [{step.key}]" if step.kind == "donnee" else ""
        rows.append((f"{rank}.", f"{owner}{step.text}{key}", clause(step.section)))
    print_rows(rows or [("", "Rien.")], right=(0,))


def print_findings(title: str, findings: list[Finding]) -> None:
    if findings:
        heading(title)
        print_rows([("·", f"{f.message} {f.remedy}", clause(f.section)) for f in findings])


def tonnes(value: Decimal | int | None, sign: str = "") -> str:
    if value is None:
        return "inconnu"
    return f"{sign if value > 0 else ''}{number(value, 0 if isinstance(value, int) else 1)}{NBSP}tCO₂"


def _credits(result: Assessment) -> None:
    credits = result.credits
    heading("Crédits")
    parts = (
        ("Forêt", credits.forest),
        ("Produits bois", credits.products),
        ("Substitution", credits.substitution),
    )
    rows: list[tuple[str, ...]] = [
        (title, "", tonnes(value)) for title, value in result.own_credit_parts or parts
    ]
    for discount in result.discounts.values():
        if discount.rate != 0:
            rate = "taux inconnu" if discount.rate is None else percent(discount.rate)
            rows.append((f"Rabais : {discount.title.lower()}", rate, tonnes(discount.removed, "−")))
    rows.append(("Crédits générables", "", tonnes(credits.net)))
    rows += [_audit_row(audit) for audit in result.audits]
    if result.labelling:
        rows.append(("Crédits labellisés", "", tonnes(credits.labelled)))
    if credits.verified:
        rows.append(("Crédits vérifiés", "", tonnes(int(credits.verified))))
    print_rows(rows, right=(1, 2))
    notes = [f"{d.advice} ajouterait {tonnes(d.gain)}." for d in result.discounts.values() if d.gain]
    if result.provisional:
        notes.append(f"Estimation provisoire. {result.provisional_notice}")
    print_rows([("→", note) for note in notes])


def _decisions(result: Assessment) -> None:
    if result.decisions:
        heading("Décisions de l'Autorité")
        print_rows([(d.title, tonnes(d.credits), _remark(d)) for d in result.decisions], right=(1,))


def print_balances(result: Assessment) -> None:
    ledger = result.ledger
    heading("Registre des crédits")
    rows: list[tuple[str, ...]] = [("", "Promis", "Détenus", "Retirés", "")]
    for account in ledger.accounts:
        name = f"{account.name} (porteur)" if account is ledger.holder else account.name
        held = tonnes(len(account.held) if ledger.known else None)
        promised = tonnes(account.promised) if account.promised else ""
        rows.append(
            (name, promised, held, tonnes(len(account.retired)), str(account.held) if account.held else "")
        )
    print_rows(rows, right=(1, 2, 3))
    notes = [f"{s.account.name} : il manque {tonnes(s.credits)}. {s.cause_label}." for s in ledger.shortfalls]
    print_rows([("→", note) for note in (*notes, str(result.value("mention_du_registre")))])


def _remark(decision: Decision) -> str:
    if not decision.in_force:
        return "rectifiée depuis"
    if decision.moved:
        return f"calcul d'aujourd'hui : {tonnes(decision.recomputed)}"
    return "" if decision.recorded else "chiffre du calcul, faute de clé « credits »"


def _audit_row(audit: Audit) -> tuple[str, ...]:
    rate = "taux inconnu" if audit.discount is None else percent(audit.discount)
    return f"Audit du {long_date(audit.date)}{audit.remark}", rate, tonnes(audit.credits)


def deadline_rows(deadlines: Iterable[Deadline]) -> list[tuple[str, ...]]:
    return [
        (d.status_label, _dates(d), f"{d.title} ({d.owner_label.lower()}, {_start(d)})", clause(d.section))
        for d in deadlines
    ]


def _dates(deadline: Deadline) -> str:
    if deadline.opens is None:
        return "date à venir"
    if deadline.limit is None:
        return f"dès le {short_date(deadline.opens)}"
    if deadline.opens == deadline.since_date:
        return f"jusqu'au {short_date(deadline.limit)}"
    return f"{short_date(deadline.opens)} – {short_date(deadline.limit)}"


def _start(deadline: Deadline) -> str:
    since = f"départ : {deadline.since_label.lower()}"
    since += f" du {short_date(deadline.since_date)}" if deadline.since_date else ""
    return since + (
        f", {counted(deadline.paused_days, 'jour')} de suspension" if deadline.paused_days else ""
    )


def _cobenefits(result: Assessment) -> None:
    if any(score.claims for score in result.cobenefits):
        heading("Co-bénéfices déclarés")
        absent = {False: "sans objet", None: "non renseigné"}
        rows = [(s.title, absent.get(s.applies) or f"{s.points} sur {s.maximum}") for s in result.cobenefits]
        print_rows(list(rows), right=(1,))


def _tally(result: Assessment) -> None:
    documents = Counter(document.status for document in result.documents.values())
    met = sum(finding.status == "conforme" for finding in result.findings)
    to_judge = sum(finding.to_judge for finding in result.findings)
    unconfirmed = sum(not reading.confirmed for reading in result.readings)
    heading("Le reste, à voir avec --details")
    counts = (
        f"{label.lower()} : {documents[status]}" for status, label in STATUSES.items() if documents[status]
    )
    rows: list[tuple[str, ...]] = [
        ("Pièces", " ; ".join(counts)),
        ("Contrôles", f"conformes : {met} ; laissés à l'appréciation de l'instructeur : {to_judge}"),
        ("Lectures", f"retenues : {len(result.readings)} ; dont non confirmées : {unconfirmed}"),
    ]
    print_rows(rows)


def _details(result: Assessment) -> None:
    heading("Pièces")
    print_rows(
        [(d.status_label, f"{d.name}. {d.reason}", clause(d.section)) for d in result.documents.values()],
    )
    print_findings("À apprécier", [f for f in result.findings if f.to_judge])
    print_findings("Conforme", [f for f in result.findings if f.status == "conforme"])
    print_receipts(result.tables)
    heading("Lectures de la méthode")
    readings = [
        ("·", ("" if r.confirmed else "Non confirmé. ") + r.text, clause(r.section)) for r in result.readings
    ]
    print_rows(list(readings))
