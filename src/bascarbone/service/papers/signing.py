"""Signing a paper, and taking in a signed one only once it has been checked."""

from typing import TYPE_CHECKING

from django.conf import settings

from bascarbone.assessment import build_dossier
from bascarbone.dossier.files import MemoryFiles
from bascarbone.service import acting
from bascarbone.service.acting import Act, Actor, Change, journalled
from bascarbone.service.audit import independence
from bascarbone.service.papers.printing import PRINTING, Paper, papers
from bascarbone.store import access, blobs, catalogue, journal, signed_reports, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Conflict, refuse_if
from bascarbone.store.models import User
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.french import lower_first
from bascarbone.support.reading import read_bytes

if TYPE_CHECKING:
    from bascarbone.documents.signing import Trust
    from bascarbone.documents.verification import Verification


def trust(extra: bytes = b"", name: str = "") -> "Trust":
    from bascarbone.documents.signing import Trust, read_certificates

    sources = [(read_bytes(path), path.name) for path in settings.TRUST_FILES] + (
        [(extra, name)] if extra else []
    )
    return Trust([root for content, origin in sources for root in read_certificates(content, origin)])


def verify(pdf: bytes, name: str, roots: "Trust | None" = None) -> "Verification":
    from bascarbone.documents.verification import verify_pdf

    uploads.check(pdf, name)
    with PRINTING:
        return verify_pdf(pdf, roots or trust(), library=catalogue.library(), name=name)


def _faults(case: Case, paper: Paper, found: "Verification") -> list[str]:
    record = found.record
    if not found.signatures:
        return ["Ce PDF n'est pas signé."]
    if found.modified:
        return ["Ce PDF a été modifié après sa signature."]
    if settings.TRUST_FILES and not found.trusted:
        return [f"Signataire non reconnu : {one.doubt}." for one in found.signatures if one.doubt]
    if record is None or record.kind != paper.kind:
        return [f"Ce PDF n'est pas le document attendu ({lower_first(paper.title)})."]
    if not found.reproduced:
        return [
            "Le contenu de ce PDF ne découle pas des données qu'il embarque, selon les règles installées."
        ]
    if not record.options.final:
        return ["Ce PDF est un brouillon. Téléchargez la version à signer."]
    references = {"", *(entry.content.get("reference", "") for entry in case.entries)}
    embedded = build_dossier(record.dossier, MemoryFiles(record.data_files), catalogue.library())
    if (
        record.options.reference not in references
        or paper.basis(embedded) != paper.basis(paper.case.dossier)
        or not set(record.provenance.documents.values()) <= set(case.record.files.values())
    ):
        return [
            "Ce PDF porte sur un autre projet, ou sur des données modifiées depuis. Téléchargez-le à nouveau."
        ]
    if not paper.is_letter and not _is_about_latest(paper, record.on.isoformat(), record.options.audit):
        return ["Ce PDF porte sur une période ou un audit antérieurs. Téléchargez-le de nouveau."]
    return []


def _is_about_latest(paper: Paper, dated: str, audit: int | None) -> bool:
    """A report embeds the whole dossier, even when it is printed as of an earlier day or audit."""
    event = paper.case.record.last(policy().reports[paper.key].event)
    return bool(event and event.values["date"] <= dated) and audit in (None, len(paper.case.result.audits))


def signable(case: Case, user: User, role: str, key: str) -> Paper:
    paper = papers(case).get(key)
    if paper is None or not paper.signer:
        raise InputError.of("Ce document ne se signe pas dans le service.")
    access.require(role, (paper.signer,))
    refuse_if(paper.refusals or (independence.obstacles(case, user) if role == access.AUDITOR else []))
    return paper


def _open(actor: Actor, key: str) -> tuple[Case, Paper]:
    actor.project.refresh_from_db()
    case = Case(actor.project)
    return case, signable(case, actor.user, access.role_of(actor.user, actor.project) or "", key)


def sign(actor: Actor, key: str, p12: bytes, passphrase: str, name: str) -> None:
    """The key and its passphrase live in this call's memory only."""
    from bascarbone.documents.signing import load_identity, sign_pdf

    if not acting.already_done(actor.request):
        _, paper = _open(actor, key)
        identity = load_identity(p12, passphrase, name)
        pdf = sign_pdf(paper.render(final=True), identity, timestamp_url=settings.TIMESTAMP_URL)
        receive(actor, key, pdf, paper.filename)


def receive(actor: Actor, key: str, pdf: bytes, name: str) -> None:
    """The slow checks run before the project is locked."""
    if not acting.already_done(actor.request):
        case, paper = _open(actor, key)
        found = verify(pdf, name)
        refuse_if(_faults(case, paper, found))
        _keep(actor, paper, pdf, found)


@journalled
def _keep(act: Act, paper: Paper, pdf: bytes, found: "Verification") -> Change:
    now = signable(act.case, act.user, act.role, paper.key)
    if (basis := paper.basis(paper.case.dossier)) != now.basis(now.case.dossier):
        raise Conflict.of("Le projet a changé pendant la signature. Rien n'a été enregistré : recommencez.")
    kept = uploads.keep(pdf, paper.filename, "service/signes")
    signers = [
        {"nom": one.subject.name, "confiance": one.trusted, "test": one.subject.trial}
        for one in found.signatures
    ]
    content: dict[str, object] = {
        "rapport": paper.key,
        "base": basis,
        "fichier": kept.digest,
        "signataires": signers,
    }
    content |= {"regles": act.case.method.digest, "annexes": {kept.name: kept.digest}}
    return Change(journal.REPORT, f"Signature : {lower_first(paper.title)}", content)


def lacking(case: Case, kinds: tuple[str, ...]) -> list[str]:
    titles = (
        lower_first(policy().reports[kind].title) for kind in kinds if not signed_reports.current(case, kind)
    )
    return [f"Il manque le {title} signé, établi sur les données actuelles." for title in titles]


def check_again(case: Case, kinds: tuple[str, ...]) -> None:
    """Before a decision. What another server checked, or other rules computed, is checked anew."""
    imported = max((entry.number for entry in case.entries if entry.kind == journal.IMPORT), default=0)
    for kind in kinds:
        entry, paper = signed_reports.current(case, kind), papers(case)[kind]
        assert entry is not None
        pdf = blobs.get(entry.content["fichier"], paper.title)
        untrusted = settings.TRUST_FILES and not all(one["confiance"] for one in entry.content["signataires"])
        if entry.number < imported or entry.content.get("regles") != case.method.digest or untrusted:
            refuse_if(
                [f"{paper.title} : {fault}" for fault in _faults(case, paper, verify(pdf, paper.title))]
            )
