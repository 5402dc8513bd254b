"""Copying a project into a new draft, and deleting a draft."""

from dataclasses import replace

from django.db import transaction

from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import commitments, made_documents, seeding
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project
from bascarbone.support.errors import InputError

_GIVING_UP = "abandon"


def _as_holder(actor: Actor) -> Case:
    access.require(access.role_of(actor.user, actor.project) or "", (access.HOLDER,))
    return Case(Project.objects.select_for_update().get(pk=actor.project.pk))


@transaction.atomic
def copy(actor: Actor) -> Project:
    """Without what belongs to the original alone: its history, its commitments and its later documents."""
    case = _as_holder(actor)
    data = case.normalised(case.record.data)
    data["nom"] = f"{case.result.name} (copie)"
    for commitment in commitments.of(case):
        section, key = commitment.path.split(".")
        data.get(section, {}).pop(key, None)
    data["pieces"] = {
        code: piece
        for code, piece in case.record.pieces.items()
        if case.method.documents[code].stage == commitments.FILING
        and not (piece.get("refus") or made_documents.is_made(piece))
    }
    summary = f"Création du projet, par copie de {actor.project.reference}"
    return seeding.seed(actor.user, case.build(data), summary, actor.request)


@transaction.atomic
def delete(actor: Actor) -> None:
    """No journal is ever erased: the draft is given up, and nobody keeps access to it."""
    case = _as_holder(actor)
    if case.is_notified:
        raise InputError.of("L'Autorité connaît ce projet : il peut être abandonné, mais pas supprimé.")
    if case.project.collective_id:
        raise InputError.of("Retirez d'abord ce projet de son projet collectif.")
    if not case.is_closed:
        events.record(replace(actor, request=None), _GIVING_UP, {"motif": "Brouillon supprimé."})
    actor.project.invitations.all().delete()
    actor.project.funder_links.all().delete()
    actor.project.memberships.all().delete()
    Project.objects.filter(pk=actor.project.pk).update(organisation=None)
