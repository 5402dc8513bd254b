"""Whether a signed PDF is the paper that the service expects, signed by whom it should be."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from django.conf import settings

from bascarbone.assessment import build_dossier
from bascarbone.documents.reports.pictures import substituted
from bascarbone.service.papers.printing import Paper
from bascarbone.store import catalogue, signed_reports
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import User
from bascarbone.store.models.seals import Seal
from bascarbone.support.french import listed, lower_first

if TYPE_CHECKING:
    from bascarbone.documents.reports.record import Record
    from bascarbone.documents.signing.identity import Subject
    from bascarbone.documents.verification import Verification

_AGAIN = "Il faut le télécharger et le signer de nouveau."


def faults(case: Case, paper: Paper, found: "Verification", account: str) -> list[str]:
    """`account` is the name of the person who brings it."""
    from bascarbone.documents.verification.embedded import EmbeddedFiles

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
    files = EmbeddedFiles(record.data_files, record.provenance.documents)
    embedded = build_dossier(record.dossier, files, catalogue.library())
    if (
        record.options.reference not in references
        or paper.basis(embedded, record.options) != paper.basis(paper.case.dossier)
        or not set(record.provenance.documents.values()) <= set(case.record.files.values())
        or substituted(record.provenance.photographs, case.dossier)
    ):
        return [f"Ce PDF porte sur un autre projet, ou sur des données modifiées depuis. {_AGAIN}"]
    if paper.movement:
        return _not_in_force(paper, record)
    about = _other_decision(paper, record) if paper.is_letter else _other_period(paper, record)
    return about or wrong_signer(paper, [one.subject for one in found.signatures], account)


def _not_in_force(paper: Paper, record: "Record") -> list[str]:
    """Its dossier may hold the movement, and yet be assessed as of an earlier day."""
    return [] if paper.day and record.on >= paper.day else [f"Ce PDF atteste un autre mouvement. {_AGAIN}"]


def _other_decision(paper: Paper, record: "Record") -> list[str]:
    """A letter embeds the whole dossier, whichever of its decisions it announces."""
    given, own = record.options, paper.printed_options
    same = all(
        rank in (None, wanted) for rank, wanted in ((given.event, own.event), (given.audit, own.audit))
    )
    if same and record.on >= paper.case.on and not given.withdrawn:
        return []
    return [f"Ce PDF annonce une autre décision. {_AGAIN}"]


def _other_period(paper: Paper, record: "Record") -> list[str]:
    """So does a report, even when it is printed as of an earlier day or audit."""
    event, audit = signed_reports.subject(paper.case.dossier, paper.kind, paper.day), paper.audit
    printed = record.assessment["audits"]
    rank = record.options.audit or len(printed)
    stated = printed[rank - 1] if 0 < rank <= len(printed) else {}
    if not event or event["date"] > record.on.isoformat() or (audit and stated.get("date") != event["date"]):
        return [f"Ce PDF porte sur une période ou un audit antérieurs. {_AGAIN}"]
    if audit and stated["credits"] != audit.credits:
        # It verifies under the rules of its day, but the decision would grant another figure.
        return [f"Le calcul d'aujourd'hui ne donne plus les crédits qu'annonce ce PDF. {_AGAIN}"]
    return []


def wrong_signer(paper: Paper, signers: Sequence["Subject"], account: str) -> list[str]:
    """One signature of an audit report must be both the account's and the named auditor's."""
    from bascarbone.documents.signing import same_person

    if paper.audit is None:
        return []
    auditor = paper.audit.event.auditeur
    named = (auditor and auditor.nom) or ""
    own = [signer for signer in signers if same_person(signer.person, account)]
    names = listed(f"« {signer.person} »" for signer in signers)
    what = "Le cachet est demandé" if all(signer.requester for signer in signers) else "Le certificat est"
    if not own:
        return [f"{what} au nom de {names}, et non de « {account} », titulaire du compte."]
    if not any(same_person(signer, named) for signer in own):
        return [f"{what} au nom de {names}, alors que l'audit nomme « {named} »."]
    return []


def foreign_seal(paper: Paper, found: "Verification", user: User) -> list[str]:
    """A seal speaks for an auditor only if this service made it, for this very account."""
    for one in found.signatures if paper.audit else ():
        if (asker := one.subject.requester) and not (
            asker.email == user.email and Seal.objects.filter(fingerprint=one.fingerprint).exists()
        ):
            return ["Ce PDF a été scellé par un autre service, ou pour un autre compte. Signez-le ici."]
    return []
