"""The Authority's review: each document opened then accepted or refused, each judgement made."""

from collections.abc import Iterable
from dataclasses import dataclass

from bascarbone.assessment.documents import SUPPLIED, DocumentStatus
from bascarbone.assessment.findings import Finding
from bascarbone.assessment.result import Audit
from bascarbone.service.acting import Act, Change, clean_text, journalled, required_reason
from bascarbone.service.drafting.editing import document_code
from bascarbone.store import access, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.journal_state import Record
from bascarbone.store.models import Entry, Project, User
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted, listed, lower_first

FILING_STAGE = "depot"


@dataclass(frozen=True)
class Examined:
    """`review` is the entry that accepted or refused this very file with this very date."""

    status: DocumentStatus
    digest: str | None
    review: Entry | None

    @property
    def accepted(self) -> bool:
        return bool(self.review and self.review.content["acceptee"])

    @property
    def awaited(self) -> bool:
        return bool(self.digest) and self.status.status == SUPPLIED and not self.accepted


@dataclass(frozen=True)
class Point:
    """It has `lapsed` if it was ticked before a change in what it rests on."""

    key: str
    finding: Finding
    judged: Entry | None
    lapsed: bool = False


def files_of(record: Record, code: str) -> dict[str, str]:
    """The digest of each of a document's files, by name."""
    piece = record.pieces.get(code, {})
    names = (piece.get("fichier", ""), *piece.get("autres_fichiers", ()))
    return {name: record.files[name] for name in names if name in record.files}


def _subject(record: Record, code: str) -> list[str | None]:
    piece = record.pieces.get(code, {})
    others = (record.files.get(name) for name in piece.get("autres_fichiers", ()))
    return [record.files.get(piece.get("fichier", "")), piece.get("date"), *others]


def documents(case: Case) -> list[Examined]:
    found = []
    for code, status in case.result.documents.items():
        review, subject = case.record.reviews.get(code), _subject(case.record, code)
        found.append(
            Examined(status, subject[0], review if review and review.content["objet"] == subject else None)
        )
    return found


def rests_on(case: Case, rule: str) -> tuple[str, ...]:
    """The documents that a point is judged on: all of them, unless the service's policy names some."""
    return policy().supports.get(case.method.id, {}).get(rule, tuple(case.result.documents))


def _basis(record: Record, codes: Iterable[str]) -> str:
    return digest_of(journal.canonical(record.data | {"pieces": {c: _subject(record, c) for c in codes}}))


def _holds(case: Case, judgement: Entry, rule: str) -> bool:
    """A judgement holds for the data and for the documents that it rests on, and lapses with them."""
    codes = rests_on(case, rule)
    return _basis(case.record_at(judgement.number), codes) == _basis(case.record, codes)


def points(case: Case) -> list[Point]:
    found = []
    for finding in case.result.findings:
        if finding.to_judge:
            key = f"{finding.rule}:{finding.subject}".rstrip(":")
            entry = case.record.judgements.get(key)
            ticked = entry if entry and entry.content["satisfait"] else None
            holds = bool(ticked and _holds(case, ticked, finding.rule))
            found.append(Point(key, finding, ticked if holds else None, bool(ticked) and not holds))
    return found


def settled(case: Case) -> set[str]:
    """The filing's documents, once a decision has closed their review, here or before an import."""
    if not any(policy().of(step.code).needs_review for step in case.result.history.accepted):
        return set()
    return {code for code, status in case.result.documents.items() if status.stage == FILING_STAGE}


def unfinished(case: Case) -> list[str]:
    return _left(case, (FILING_STAGE,), points(case))


def unfinished_for(case: Case, audit: Audit, stages: tuple[str, ...]) -> list[str]:
    """Before the decision on an audit: the documents of these stages, and that audit's own points."""
    own = {id(finding) for finding in audit.findings}
    return _left(case, stages, [point for point in points(case) if id(point.finding) in own])


def _left(case: Case, stages: tuple[str, ...], asked: list[Point]) -> list[str]:
    reasons = []
    if names := [d.status.code for d in documents(case) if d.awaited and d.status.stage in stages]:
        shown = (case.document_title(name) if name.isidentifier() else name for name in names)
        reasons.append(
            f"Il reste {counted(len(names), 'pièce')} à examiner : {listed(map(lower_first, shown))}."
        )
    if count := sum(not point.judged for point in asked):
        reasons.append(f"Il reste {counted(count, 'point')} d'appréciation à cocher.")
    return reasons


def note_opened(project: Project, user: User, digest: str) -> None:
    project.consultations.get_or_create(user=user, digest=digest)


def opened(project: Project, user: User) -> set[str]:
    return set(project.consultations.filter(user=user).values_list("digest", flat=True))


@journalled
def examine(act: Act, code: str, accepted: bool, reason: str = "") -> Change:
    act.require(access.AUTHORITY)
    case, code = act.case, document_code(act.case, code)
    act.require_unclosed()
    act.require_latest(lambda entry: entry.content.get("piece") == code)
    subject = _subject(case.record, code)
    if subject[0] is None:
        raise InputError.of("Cette pièce n'a pas été déposée.")
    files, seen = files_of(case.record, code).values(), opened(case.project, act.user)
    if seen.isdisjoint(files):
        raise InputError.of("Ouvrez la pièce avant de l'accepter ou de la refuser.")
    if accepted and not seen.issuperset(files):
        raise InputError.of("Cette pièce compte plusieurs fichiers : ouvrez-les tous avant de l'accepter.")
    reason = clean_text(reason) if accepted else required_reason(reason)
    piece = case.record.pieces[code] | {"refus": None if accepted else reason}
    data = case.normalised(case.record.data | {"pieces": case.record.pieces | {code: piece}})
    summary = f"Pièce {'acceptée' if accepted else 'refusée'} : {case.document_title(code)}"
    content = {"piece": code, "objet": subject, "acceptee": accepted}
    return Change(
        journal.REVIEW, summary, content | ({} if data == case.record.data else {"donnees": data}), reason
    )


@journalled
def judge(act: Act, key: str, satisfied: bool, comment: str = "") -> Change:
    act.require(access.AUTHORITY)
    act.require_unclosed()
    point = next((point for point in points(act.case) if point.key == key), None)
    if point is None:
        raise InputError.of("Ce point n'est pas laissé à votre appréciation.", key="point")
    # An edit that names no document is one of the data.
    concerned = (None, *rests_on(act.case, point.finding.rule))
    act.require_latest(
        lambda entry: (
            entry.content.get("point") == key
            or (entry.kind in journal.EDITS and entry.content.get("piece") in concerned)
        )
    )
    summary = f"Point {'satisfait' if satisfied else 'rouvert'} : {point.finding.title}"
    content = {"point": key, "satisfait": satisfied, "base": _basis(act.case.record, act.case.record.pieces)}
    return Change(journal.JUDGEMENT, summary, content, clean_text(comment))
