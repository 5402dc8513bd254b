"""The checklist of documents, and the page that reviews a dossier and files it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from bascarbone.assessment.documents import STAGES
from bascarbone.assessment.form_guide import form_guide
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import attaching, commitments, drafts, editing, filing, made_documents
from bascarbone.service.review import examination
from bascarbone.store import access, uploads
from bascarbone.store.policy import policy
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError
from bascarbone.web.forms import guidance
from bascarbone.web.forms.specs import FIRST_STEP
from bascarbone.web.forms.tree import from_data
from bascarbone.web.requests import Visit, project_view
from bascarbone.web.views.events import event


def sent_documents(request: HttpRequest) -> list[Upload]:
    kept = []
    for sent in request.FILES.getlist("fichier"):
        sent.seek(0)
        kept.append(uploads.keep(sent.read(), sent.name or "", "pieces"))
    return kept


def _set_document(visit: Visit) -> None:
    visit.require(access.HOLDER, access.AUTHORITY)
    editing.set_document(
        visit.actor, visit.field("piece"), sent_documents(visit.request),
        visit.field("date"), visit.field("motif"),
        remove=bool(visit.field("retirer")), add=bool(visit.field("ajouter")), without=visit.field("sans"),
    )  # fmt: skip
    if not visit.field("retirer"):
        attaching.if_last_missing(Actor(visit.user, visit.project))


def _may_file(visit: Visit) -> bool:
    case = visit.case
    return visit.role == access.HOLDER and case.is_open and not _awaits_more(visit)


def _awaits_more(visit: Visit) -> bool:
    """Once filed, an open dossier goes back by another event."""
    allowed = {kind.code for kind in visit.case.method.workflow.allowed(visit.case.state, access.HOLDER)}
    return allowed.isdisjoint((commitments.FILING, policy().notification.event))


@project_view()
def documents(visit: Visit) -> HttpResponse:
    failure = None
    if visit.posted:
        try:
            _set_document(visit)
            return visit.back("documents", visit.field("ancre"))
        except InputError as error:
            failure = error
    case, examined = visit.case, examination.documents(visit.case)
    context = {
        "stages": [
            (stage, title, [d for d in examined if d.status.stage == stage])
            for stage, title in STAGES.items()
        ],
        "editable": visit.role != access.AUDITOR and not case.is_closed,
        "explained": set(case.result.documents)
        if visit.role == access.AUTHORITY
        else editing.relied_on(case),
        "sources": form_guide(case.method).sources if visit.role == access.HOLDER else {},
        "promised": made_documents.left_to_the_service(case) if case.is_open else set(),
        "made": {code for code, piece in case.record.pieces.items() if made_documents.is_made(piece)},
        "may_file": _may_file(visit),
    }
    return visit.page("project/documents.html", context, failure)


def _act(visit: Visit) -> HttpResponse:
    if visit.field("action") == "notifier":
        events.record(visit.actor, policy().notification.event, {})
        return visit.done("Projet notifié. L'accusé de réception est dans l'onglet Rapports.", "filing")
    ticked = visit.request.POST.getlist("engagement")
    if any(one.path not in ticked for one in commitments.of(visit.case)):
        raise InputError.of("Cochez chaque engagement pour déposer le dossier.")
    filing.file(visit.actor, ticked)
    return visit.done("Dossier déposé. Un courriel vous avertira de la réponse de l'Autorité.")


@project_view(access.HOLDER)
def review_and_file(visit: Visit) -> HttpResponse:
    failure = None
    if visit.posted:
        try:
            return _act(visit)
        except InputError as error:
            failure = error
    elif not _may_file(visit):
        return redirect("project", visit.project.reference)
    case, notification = visit.case, policy().notification.event
    ready = made_documents.as_attached(case).result
    must_notify = not case.is_notified or editing.notification_is_void(case)
    blocked = events.obstacles(
        case, visit.user, visit.role, notification if must_notify else commitments.FILING
    )
    context = {
        "ready": ready,
        "sections": [(one, from_data(one.step.spec, case.record.data)) for one in guidance.progress(ready)],
        "promised": made_documents.left_to_the_service(case),
        "must_notify": must_notify,
        "obstacles": blocked,
        "commitments": commitments.of(case),
    }
    return visit.page("project/filing.html", context, failure)


@project_view(access.HOLDER)
def filing_event(visit: Visit) -> HttpResponse:
    """The page of any event, which has no place for the commitments."""
    if visit.posted and not commitments.obstacles(visit.case):
        return event(visit.request, visit.project.reference, code=commitments.FILING)
    return redirect("filing", visit.project.reference)


@project_view(access.HOLDER)
def manage(visit: Visit) -> HttpResponse:
    """Copying, exporting or deleting."""
    failure, action = None, visit.field("action")
    try:
        if action == "copier":
            copy = drafts.copy(visit.actor)
            messages.success(visit.request, "Voici la copie. Donnez-lui son nom, et revoyez ses parcelles.")
            return redirect("step", copy.reference, FIRST_STEP)
        if action == "supprimer":
            if not visit.field("confirme"):
                raise InputError.of("Cochez la case pour confirmer la suppression.")
            drafts.delete(visit.actor)
            return visit.done("Brouillon supprimé.")
    except InputError as error:
        failure = error
    return visit.page("project/manage.html", {}, failure)
