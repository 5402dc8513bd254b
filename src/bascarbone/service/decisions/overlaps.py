"""Parcels or ground already labelled in another project: credits on them take a recorded reason."""

from bascarbone.assessment import Dossier
from bascarbone.assessment.audits.docket import LABELLING
from bascarbone.assessment.groups.ground import Footprint, footprints
from bascarbone.service.review.queue import CLAIMED
from bascarbone.store import ground_index
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.ground_index import Overlap
from bascarbone.store.journal_state import Record, Values
from bascarbone.store.models import Parcel, Project
from bascarbone.support.errors import InputError
from bascarbone.support.french import listed

KEY = "chevauchement"
_LISTED = 5


def _claims(dossier: Dossier) -> list[str]:
    return [key[:200] for key in dossier.parcel_keys]


def reasons_given(record: Record) -> list[Values]:
    """With the decisions that still stand."""
    entries = {event.entry.number: event.entry for event in record.events.values()}
    return [entry.content[KEY] for entry in entries.values() if KEY in entry.content]


def _token(own: Footprint) -> str:
    """A reason holds for an outline as it was. The holder reads the journal: no other project is in it."""
    return digest_of(own.shape)[:16]


def unexplained(project: Project, dossier: Dossier, record: Record) -> list[Parcel | Overlap]:
    """Parcels as the other projects hold them, then ground that the outlines show to be theirs too."""
    reasons = reasons_given(record)
    explained = {code for given in reasons for code in (*given["parcelles"], *given.get("contours", ()))}
    claims = Parcel.objects.filter(CLAIMED, code__in=set(_claims(dossier)) - explained).exclude(
        project=project
    )
    ground = [(project.pk, own) for own in footprints(dossier) if _token(own) not in explained]
    found: list[Parcel | Overlap] = [
        *claims.select_related("project").order_by("code", "project"),
        *(overlap for _, overlap in ground_index.overlaps(ground, CLAIMED)),
    ]
    # From the journals: the index of a project may date from before an upgrade.
    labelled = {other for other in {claim.project for claim in found} if Case(other).record.last(LABELLING)}
    return [claim for claim in found if claim.project in labelled]


def overridden(project: Project, dossier: Dossier, record: Record, reason: str, key: str = KEY) -> Values:
    """The keys to add to the entry of a decision that grants credits. Call it inside its transaction."""
    # Two projects labelled at once each hold their own lock only; these rows are common to both.
    list(Parcel.objects.select_for_update().filter(code__in=_claims(dossier)).order_by("pk").values("pk"))
    ground_index.lock(footprints(dossier))
    claims = unexplained(project, dossier, record)
    codes = sorted({claim.name if isinstance(claim, Overlap) else claim.code for claim in claims})
    if codes and not reason:
        shown = listed([*codes[:_LISTED], *(["d'autres"] if codes[_LISTED:] else [])])
        cause = f"Des parcelles sont déjà labellisées dans un autre projet ({shown})"
        raise InputError.of(
            f"{cause}. Pour passer outre, indiquez le motif : il restera au journal.", key=key
        )
    outlines = sorted({_token(claim.own) for claim in claims if isinstance(claim, Overlap)})
    given = {"parcelles": codes, "motif": reason} | ({"contours": outlines} if outlines else {})
    return {KEY: given} if codes else {}
