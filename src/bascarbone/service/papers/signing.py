"""Signing a paper, and taking in a signed one only once it has been checked."""

from typing import TYPE_CHECKING

from django.conf import settings

from bascarbone.service import acting
from bascarbone.service.acting import Act, Actor, Change, journalled
from bascarbone.service.audit import authorship, independence
from bascarbone.service.papers import acceptance, printing
from bascarbone.service.papers.printing import PRINTING, Paper, papers, report, signed_copy
from bascarbone.store import access, blobs, catalogue, journal, signed_reports, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Conflict, refuse_if
from bascarbone.store.models import User
from bascarbone.store.models.seals import Seal
from bascarbone.support.errors import InputError
from bascarbone.support.french import lower_first
from bascarbone.support.reading import read_bytes

if TYPE_CHECKING:
    from bascarbone.documents.signing import Identity, Trust
    from bascarbone.documents.verification import Verification


def trust(extra: bytes = b"", name: str = "") -> "Trust":
    from bascarbone.documents.signing import Trust, read_certificates

    signers, timestamps = (
        [root for path in paths for root in read_certificates(read_bytes(path), path.name)]
        for paths in (settings.TRUST_FILES, settings.TIMESTAMP_TRUST_FILES)
    )
    for own in Seal.objects.all():
        signers += read_certificates(own.certificate.encode(), own.name)
    return Trust([*signers, *(read_certificates(extra, name) if extra else ())], timestamp_roots=timestamps)


def verify(pdf: bytes, name: str, roots: "Trust | None" = None) -> "Verification":
    from bascarbone.documents.verification import verify_pdf

    uploads.check(pdf, name)
    with PRINTING:
        return verify_pdf(pdf, roots or trust(), library=catalogue.library(), name=name)


def fate(found: "Verification", pdf: bytes) -> str:
    return printing.fate(found.record.options.reference, pdf) if found.record and found.signatures else ""


def signable(case: Case, user: User, role: str, key: str) -> Paper:
    paper = papers(case).get(key)
    if paper and paper.options.withdrawn:
        raise InputError.of("Ce courrier est retiré : il ne se signe plus.")
    if paper is None or not paper.signer:
        raise InputError.of("Ce document ne se signe pas dans le service.")
    access.require(role, (paper.signer,))
    refuse_if(paper.refusals or (independence.obstacles(case, user) if role == access.AUDITOR else []))
    if paper.audit:
        authorship.require_author(case, user, case.recorded(paper.audit.event))
    return paper


def opened(actor: Actor, key: str) -> tuple[Case, Paper]:
    actor.project.refresh_from_db()
    case = Case(actor.project)
    return case, signable(case, actor.user, access.role_of(actor.user, actor.project) or "", key)


def sign(actor: Actor, key: str, p12: bytes, passphrase: str, name: str) -> None:
    """The key and its passphrase live in this call's memory only."""
    from bascarbone.documents.signing import load_identity

    if not acting.already_done(actor.request):
        sign_with(actor, opened(actor, key)[1], load_identity(p12, passphrase, name))


def sign_with(actor: Actor, paper: Paper, identity: "Identity", reason: str = "") -> None:
    from bascarbone.documents.signing import sign_pdf
    from bascarbone.documents.signing.seal import signer_of

    signer = signer_of(identity.signer.signing_cert, reason)
    refuse_if(acceptance.wrong_signer(paper, [signer], actor.user.name))
    # With `trust`, the addresses in an uploaded certificate are called only if a known root vouches.
    pdf = sign_pdf(
        paper.render(final=True), identity, reason=reason, timestamp_url=settings.TIMESTAMP_URL, trust=trust()
    )
    receive(actor, paper.key, pdf, paper.filename)


def receive(actor: Actor, key: str, pdf: bytes, name: str) -> None:
    """The slow checks run before the project is locked."""
    if not acting.already_done(actor.request):
        case, paper = opened(actor, key)
        found = verify(pdf, name)
        refuse_if(
            acceptance.faults(case, paper, found, actor.user.name)
            or acceptance.foreign_seal(paper, found, actor.user)
        )
        _keep(actor, paper, pdf, found)


def _tonnes(paper: Paper) -> dict[str, object]:
    return {"credits": paper.audit.credits} if paper.audit else {}


@journalled
def _keep(act: Act, paper: Paper, pdf: bytes, found: "Verification") -> Change:
    now = signable(act.case, act.user, act.role, paper.key)
    basis = paper.basis(paper.case.dossier)
    if (basis, _tonnes(paper)) != (now.basis(now.case.dossier), _tonnes(now)):
        raise Conflict.of("Le projet a changé pendant la signature. Rien n'a été enregistré : recommencez.")
    kept = uploads.keep(pdf, paper.filename, "service/signes")
    signers = [
        {"nom": one.subject.name, "confiance": one.trusted, "test": one.subject.trial}
        | ({"cachet_demande_par": one.subject.person} if one.subject.requester else {})
        for one in found.signatures
    ]
    content: dict[str, object] = {
        "rapport": paper.key if paper.is_letter else paper.kind,
        "base": basis,
        "fichier": kept.digest,
        "signataires": signers,
    }
    content |= {"regles": act.case.method.digest, "annexes": {kept.name: kept.digest}} | _tonnes(paper)
    how = "Signature par mot de passe" if found.signatures[-1].subject.requester else "Signature"
    return Change(journal.REPORT, f"{how} : {lower_first(paper.title)}", content)


def _for_decision(case: Case, kinds: tuple[str, ...]) -> list[Paper]:
    audit = case.result.awaited_audit
    return [report(case, kind, signed_reports.day_for(case, kind, audit)) for kind in kinds]


def lacking(case: Case, kinds: tuple[str, ...]) -> list[str]:
    """The signed reports that the decision on the awaited audit still needs."""
    return [
        f"Il manque le {lower_first(paper.title)} signé, établi sur les données et le calcul actuels."
        for paper in _for_decision(case, kinds)
        if not signed_copy(case, paper)
    ]


def check_again(case: Case, kinds: tuple[str, ...]) -> None:
    """Before a decision. What another server checked, or other rules computed, is checked anew."""
    imported = max((entry.number for entry in case.entries if entry.kind == journal.IMPORT), default=0)
    for paper in _for_decision(case, kinds):
        entry = signed_copy(case, paper)
        assert entry is not None
        pdf = blobs.get(entry.content["fichier"], paper.title)
        untrusted = settings.TRUST_FILES and not all(one["confiance"] for one in entry.content["signataires"])
        if entry.number < imported or entry.content.get("regles") != case.method.digest or untrusted:
            faults = acceptance.faults(case, paper, verify(pdf, paper.title), journal.author_name(entry))
            refuse_if([f"{paper.title} : {fault}" for fault in faults])
