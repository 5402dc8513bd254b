"""Parcels already labelled in another project: credits on them take a recorded reason."""

from bascarbone.assessment import Dossier
from bascarbone.assessment.audits.docket import LABELLING
from bascarbone.service.review.queue import CLAIMED
from bascarbone.store.assessed_project import Case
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


def unexplained(project: Project, dossier: Dossier, record: Record) -> list[Parcel]:
    """As the other projects hold them."""
    explained = {code for given in reasons_given(record) for code in given["parcelles"]}
    claims = Parcel.objects.filter(CLAIMED, code__in=set(_claims(dossier)) - explained).exclude(
        project=project
    )
    found = list(claims.select_related("project").order_by("code", "project"))
    # From the journals: the index of a project may date from before an upgrade.
    labelled = {other for other in {parcel.project for parcel in found} if Case(other).record.last(LABELLING)}
    return [parcel for parcel in found if parcel.project in labelled]


def overridden(project: Project, dossier: Dossier, record: Record, reason: str, key: str = KEY) -> Values:
    """The keys to add to the entry of a decision that grants credits. Call it inside its transaction."""
    # Two projects labelled at once each hold their own lock only; these rows are common to both.
    list(Parcel.objects.select_for_update().filter(code__in=_claims(dossier)).order_by("pk").values("pk"))
    codes = sorted({parcel.code for parcel in unexplained(project, dossier, record)})
    if codes and not reason:
        shown = listed([*codes[:_LISTED], *(["d'autres"] if codes[_LISTED:] else [])])
        cause = f"Des parcelles sont déjà labellisées dans un autre projet ({shown})"
        raise InputError.of(
            f"{cause}. Pour passer outre, indiquez le motif : il restera au journal.", key=key
        )
    return {KEY: {"parcelles": codes, "motif": reason}} if codes else {}
