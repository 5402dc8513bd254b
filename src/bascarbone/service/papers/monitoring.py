"""The draft of a rapport de suivi: shared by the holders, seen by nobody else until it is handed in."""

from collections.abc import Iterable
from dataclasses import replace

from django.db import transaction

from bascarbone.assessment import assess
from bascarbone.documents.reports import ReportOptions, render_report
from bascarbone.documents.reports.pictures import MONITORING
from bascarbone.service import acting
from bascarbone.service.acting import Actor, clean_text
from bascarbone.service.decisions import events
from bascarbone.service.papers import contents, monitoring_guide
from bascarbone.service.papers.monitoring_guide import ANSWERS
from bascarbone.service.papers.printing import PRINTING
from bascarbone.store import access, clock, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.errors import Conflict, refuse_if
from bascarbone.store.journal_state import Values
from bascarbone.store.models import Project
from bascarbone.store.models.report_drafts import ReportDraft
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import quoted, suggestion


def draft_of(case: Case) -> ReportDraft:
    """The saved one, or else a new one filled in from the journal."""
    actions = "\n".join(monitoring_guide.facts(case))
    blank = {"actions": actions, ANSWERS: {}, "indicateurs": "", "photographies": []}
    saved = ReportDraft.objects.filter(project=case.project).first()
    return saved or ReportDraft(project=case.project, content=blank, files={})


def revision(draft: ReportDraft) -> str:
    return digest_of(journal.canonical(draft.content))[:16] if draft.pk else ""


def _locked(actor: Actor, seen: str, content: Values | None = None) -> tuple[Case, ReportDraft]:
    case = Case(Project.objects.select_for_update().get(pk=actor.project.pk))
    access.require(access.role_of(actor.user, case.project) or "", (access.HOLDER,))
    draft = draft_of(case)
    if seen != revision(draft) and not (draft.pk and content == draft.content):
        what = f"modifié par {draft.author}" if draft.pk else "remis ou supprimé"
        raise Conflict.of(
            f"Ce brouillon a été {what} depuis que vous l'avez ouvert. Rien n'a été enregistré."
        )
    return case, draft


@transaction.atomic
def save(actor: Actor, seen: str, content: Values, uploads: Iterable[Upload] = ()) -> ReportDraft:
    """However incomplete. `seen` is the revision that it replaces."""
    content = {
        **{key: clean_text(content[key], key) for key in ("actions", "indicateurs")},
        ANSWERS: {
            key: clean_text(text, f"{ANSWERS}.{key}") for key, text in content[ANSWERS].items() if text
        },
        "photographies": [
            {
                key: clean_text(one[key], f"photographies.{rank}.{key}")
                for key in ("fichier", "date", "legende")
            }
            for rank, one in enumerate(content["photographies"])
        ],
    }
    case, draft = _locked(actor, seen, content)
    refuse_if(events.obstacles(case, actor.user, access.HOLDER, MONITORING))
    asked = [question.key for question in monitoring_guide.questions(case)]
    if unknown := [key for key in content[ANSWERS] if key not in asked]:
        cause = f"{quoted(unknown[0])} n'est pas un indicateur de ce projet{suggestion(unknown[0], asked)}"
        raise InputError.of(cause, key=ANSWERS)
    known = case.record.files | draft.files | {upload.name: upload.digest for upload in uploads}
    names = [one["fichier"] for one in content["photographies"]]
    if absent := [name for name in names if name not in known]:
        raise InputError.of("cette photographie n'a pas été envoyée", absent[0], key="photographies")
    draft.content, draft.files = content, {name: known[name] for name in names}
    draft.author, draft.saved = actor.user.name, clock.now()
    draft.save()
    return draft


@transaction.atomic
def discard(actor: Actor, seen: str) -> None:
    ReportDraft.objects.filter(pk=_locked(actor, seen)[1].pk).delete()


def _event(case: Case, draft: ReportDraft) -> tuple[Values, list[Problem]]:
    """What is complete in the draft, and what keeps it from being handed in."""
    content = draft.content
    rows, problems = monitoring_guide.indicators(case, content[ANSWERS])
    for rank, one in enumerate(content["photographies"]):
        for key, word in (("date", "date"), ("legende", "légende")):
            if not one[key]:
                problems.append(Problem(f"il manque sa {word}", key=f"photographies.{rank}.{key}"))
    complete = [one for one in content["photographies"] if all(one.values())]
    values = {key: content[key] for key in ("actions", "indicateurs")}
    values |= {"indicateurs_suivis": rows, "photographies": complete}
    return {key: value for key, value in values.items() if value}, contents.lacks(
        content["actions"]
    ) + problems


def unfinished(case: Case, draft: ReportDraft) -> list[Problem]:
    return _event(case, draft)[1]


def preview(case: Case) -> bytes:
    draft = draft_of(case)
    values = _event(case, draft)[0] | {"type": MONITORING, "date": case.on.isoformat()}
    dossier, _ = events.with_event(case, values, draft.files)
    with PRINTING:
        options = ReportOptions(reference=case.project.reference)
        return render_report(dossier, assess(dossier, case.on), "suivi", options)


@transaction.atomic
def hand_in(actor: Actor, seen: str) -> None:
    if acting.already_done(actor.request):
        return
    case, draft = _locked(actor, seen)
    values, problems = _event(case, draft)
    if problems:
        raise InputError(problems)
    uploads = [Upload(name, digest) for name, digest in draft.files.items()]
    # Weeks may pass over a draft: its own revision guards it, not the project's version.
    events.record(replace(actor, version=None), MONITORING, values, uploads)
    ReportDraft.objects.filter(pk=draft.pk).delete()
