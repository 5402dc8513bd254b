"""Recording an event, and mending one."""

from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone

from bascarbone.assessment import assess
from bascarbone.assessment.audits.docket import SETTING_ASIDE
from bascarbone.assessment.fact_types import MOVEMENTS
from bascarbone.documents.reports.pictures import MONITORING
from bascarbone.service.audit import independence, ties
from bascarbone.service.decisions import events, figures, overlaps
from bascarbone.service.papers import letterheads
from bascarbone.service.review import queue
from bascarbone.store import access, journal
from bascarbone.store.errors import Conflict
from bascarbone.store.journal_state import RecordedEvent, Values
from bascarbone.store.policy import policy
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError
from bascarbone.web import plot_counts
from bascarbone.web.album import KEY, Album
from bascarbone.web.forms.bound import Form
from bascarbone.web.requests import Visit, project_view
from bascarbone.web.views import event_forms
from bascarbone.web.views.editing import preview


def _album(visit: Visit, code: str, values: Values) -> Album | None:
    if KEY not in visit.case.method.workflow.events[code].fields or "apercu" in visit.request.GET:
        return None
    return Album.of(visit, values.get(KEY, ()), visit.case.record.files)


def _submitted(form: Form, album: Album | None) -> tuple[Values, list[Upload]]:
    return (
        (form.values() | album.values(), form.uploads + album.uploads)
        if album
        else (form.values(), form.uploads)
    )


def _audit_as_typed(form: Form, code: str, target: RecordedEvent | None) -> tuple[dict[str, Any], list[str]]:
    """The audit that the form would record, and the fields that it still needs."""
    visit, case = form.visit, form.visit.case
    values = events.completed(case, visit.user, code, form.values(), target.values if target else None)
    dossier, rank = events.with_event(case, values, form.digests, target.id if target else "")
    result, own = assess(dossier, case.on), f"evenements.{rank}."
    audit = next((audit for audit in result.audits if audit.event is dossier.data.events[rank]), None)
    missing = (
        path
        for finding in (audit.findings if audit else [])
        if finding.awaits_input
        for path in finding.missing
    )
    return {"result": result, "audit": audit}, form.ask_for(path.removeprefix(own) for path in missing)


def _before_deciding(visit: Visit, code: str) -> dict[str, Any]:
    case, rules = visit.case, policy().of(code)
    context: dict[str, Any] = {"cautions": independence.overtaken(case.result) if rules.declaration else []}
    if rules.appealable:
        context["letterhead"] = letterheads.of(visit.project.desk)
    if rules.sets_credits:
        context |= {
            "proposed": figures.proposed(case.result, code),
            "rivals": queue.shared_parcels(visit.project),
            "labelled_elsewhere": overlaps.unexplained(visit.project, case.dossier, case.record),
            "ties": ties.declared_ties(case),
        }
    return context


def _respond(
    form: Form,
    album: Album | None,
    code: str,
    failure: InputError | None,
    target: RecordedEvent | None = None,
) -> HttpResponse:
    visit, rules = form.visit, policy().of(code)
    context: dict[str, Any] = {}
    if rules.declaration:
        try:
            context, needed = _audit_as_typed(form, code, target)
        except InputError as error:
            if form.is_preview:
                return preview(form, "parts/unreadable.html", {"problems": form.explain(error)}, [])
        if form.is_preview:
            return preview(form, "parts/audit_preview.html", context, needed)
    context |= {
        "kind": visit.case.method.workflow.events[code],
        "rules": rules,
        "target": target,
        "album": album,
        "obstacles": [] if target or failure else events.obstacles(visit.case, visit.user, visit.role, code),
    }
    if not target:
        context |= _before_deciding(visit, code)
    if rules.declaration and not target:
        due = (d for d in visit.case.result.deadlines.values() if d.pending and code in d.rule.met_by)
        context |= {
            "sheet": plot_counts.sheet_of(visit.case),
            "window": next(due, None),
            "now": timezone.now(),
        }
    problems = event_forms.explain(form, failure) if failure else []
    # Given its problems one by one, the form only needs to know of a conflict.
    context |= form.context(failure if isinstance(failure, Conflict) else None) | {"problems": problems}
    return visit.page("project/event.html", context, failure)


@project_view()
def event(visit: Visit, code: str) -> HttpResponse:
    case = visit.case
    if code not in case.method.workflow.events:
        raise Http404
    kind = case.method.workflow.events[code]
    visit.require(*kind.roles)
    if code == MONITORING and not visit.posted:
        return redirect("monitoring", visit.project.reference)
    initial = event_forms.initial(case, code, visit.request.GET.get("cible", ""))
    form, album, failure = event_forms.bound(visit, code, initial, is_new=True), _album(visit, code, {}), None
    if form.is_submitted and not form.is_preview:
        try:
            (values, files), texts = _submitted(form, album), map(visit.field, ("recours", overlaps.KEY))
            events.record(visit.actor, code, event_forms.as_event(values), files, *texts)
            return visit.done(f"Enregistré : {kind.label}.", _next_page(code, visit.role))
        except InputError as error:
            failure = error
    return _respond(form, album, code, failure)


def _next_page(code: str, role: str) -> str:
    if policy().of(code).declaration:
        return "audit"
    if code in MOVEMENTS:
        return "credits"
    to_sign = any(report.event == code for report in policy().reports.values())
    return "reports" if to_sign or (role == access.AUTHORITY and policy().of(code).letter) else "project"


@project_view()
def correction(visit: Visit, event_id: str) -> HttpResponse:
    target = visit.case.record.events.get(event_id)
    if target is None:
        raise Http404
    events.require_correctable(visit.case, visit.role, target, visit.user)
    form, failure = event_forms.bound(visit, target.code, target.values, is_new=False), None
    album = _album(visit, target.code, target.values)
    if form.is_submitted and not form.is_preview:
        try:
            typed, files = (None, []) if visit.field("annuler") else _submitted(form, album)
            values = None if typed is None else target.values | typed
            events.correct(visit.actor, event_id, values, visit.field("motif_rectification"), files)
            onward = "credits" if target.code in MOVEMENTS else "journal"
            onward = "audit" if visit.role == access.AUDITOR else onward
            return visit.done("Rectification inscrite au journal.", onward)
        except InputError as error:
            failure = error
    return _respond(form, album, target.code, failure, target)


@project_view()
def audit(visit: Visit) -> HttpResponse:
    case = visit.case
    declared = independence.declared(case, visit.user)
    form, failure = (
        Form.of(visit, independence.declaration_spec(case), declared or {"nom": visit.user.name}),
        None,
    )
    if form.is_submitted:
        try:
            independence.declare(visit.actor, form.values())
            return visit.done("Déclaration enregistrée.", "audit")
        except InputError as error:
            failure = error
    code = policy().audit
    recorded = {audit.rank: case.recorded(audit.event) for audit in case.result.audits}
    context = {
        "declared": declared,
        "code": code,
        "obstacles": events.obstacles(case, visit.user, visit.role, code),
        "correctable": {
            rank: event
            for rank, event in recorded.items()
            if visit.role == access.AUDITOR and events.may_correct(case, visit.role, event, visit.user)
        },
        "may_set_aside": any(kind.code == SETTING_ASIDE for kind in events.offered(case, visit.role)),
        "declarations": [entry for entry in case.entries if entry.kind == journal.DECLARATION],
    }
    return visit.page("project/audit.html", context | form.context(failure), failure)
