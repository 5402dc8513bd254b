"""Writing the rapport de suivi."""

from django.http import Http404, HttpResponse
from django.shortcuts import redirect

from bascarbone.documents.reports.pictures import MONITORING
from bascarbone.service import acting
from bascarbone.service.decisions import events
from bascarbone.service.papers import monitoring, monitoring_guide
from bascarbone.service.papers.monitoring_guide import ANSWERS
from bascarbone.store import access, blobs
from bascarbone.store.errors import Conflict
from bascarbone.store.journal_state import Values
from bascarbone.support.errors import InputError
from bascarbone.web.album import KEY, Album, explained, vouched
from bascarbone.web.downloads import download
from bascarbone.web.requests import Shown, Visit, project_view


def _typed(visit: Visit, album: Album) -> Values:
    asked = monitoring_guide.questions(visit.case)
    answers = {question.key: visit.field(f"{ANSWERS}.{question.key}") for question in asked}
    return {key: visit.field(key) for key in ("actions", "indicateurs")} | {ANSWERS: answers, KEY: album.rows}


@project_view(access.HOLDER)
def draft(visit: Visit) -> HttpResponse:
    case, failure, step = visit.case, None, visit.field("suite")
    saved = monitoring.draft_of(case)
    album, content = Album.of(visit, saved.content[KEY], saved.files), saved.content
    seen, kept = visit.field("revision") if visit.posted else monitoring.revision(saved), False
    if visit.posted:
        content = _typed(visit, album)
        try:
            if step == "supprimer":
                monitoring.discard(visit.actor, seen)
                return visit.done("Brouillon supprimé.", "monitoring")
            if not acting.already_done(visit.actor.request):
                saved, kept = monitoring.save(visit.actor, seen, content, album.uploads), True
                seen = monitoring.revision(saved)
            album.values()
            if step == "apercu":
                return redirect("monitoring_preview", visit.project.reference)
            if step != "remettre":
                return visit.done(
                    "Brouillon enregistré. Ni l'Autorité ni l'auditeur ne le voient.", "monitoring"
                )
            monitoring.hand_in(visit.actor, seen)
            return visit.done("Enregistré : rapport de suivi. Il reste à le signer.", "reports")
        except InputError as error:
            failure = error
    clashed = isinstance(failure, Conflict)
    problems = failure.problems if failure else ()
    context = {
        "draft": saved,
        "content": content,
        "album": album,
        "kept": kept,
        "clashed": clashed,
        "revision": monitoring.revision(saved) if clashed else seen,
        "questions": monitoring_guide.questions(case),
        "facts": monitoring_guide.facts(case),
        "advice": {part: monitoring_guide.advice(case, part) for part in ("actions", KEY)},
        "previous": case.record.last(MONITORING),
        "obstacles": events.obstacles(case, visit.user, visit.role, MONITORING),
        "problems": [explained(p) or Shown(p.cause, p.key and f"champ-{p.key}") for p in problems],
    }
    return visit.page("project/monitoring.html", context, failure)


def previewed(visit: Visit) -> HttpResponse:
    return download(
        monitoring.preview(visit.case), f"{visit.project.reference}-suivi-brouillon.pdf", inline=True
    )


@project_view(access.HOLDER)
def preview(visit: Visit) -> HttpResponse:
    return previewed(visit)


@project_view()
def photograph(visit: Visit) -> HttpResponse:
    """One that a form holds, and the journal perhaps not yet."""
    from bascarbone.documents.photographs import printable_copy

    upload = vouched(visit, visit.request.GET.get("recu", ""))
    if upload is None or not upload.digest:
        raise Http404
    return download(printable_copy(blobs.get(upload.digest), upload.name), "photographie.jpg", inline=True)
