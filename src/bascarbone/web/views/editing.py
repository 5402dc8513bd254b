"""The guided form."""

from typing import Any

from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string

from bascarbone.assessment import Assessment, assess
from bascarbone.assessment.form_guide import is_asked
from bascarbone.service.acting import Actor
from bascarbone.service.drafting import attaching, editing
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.support.errors import InputError
from bascarbone.web.forms import guidance
from bascarbone.web.forms.bound import Form
from bascarbone.web.forms.specs import steps
from bascarbone.web.requests import Visit, project_view

_NEXT = "suivante"


def preview(
    form: Form, template: str, context: dict[str, Any], needed: list[str], **more: list[str]
) -> HttpResponse:
    shared = {"project": form.visit.project, "case": form.visit.case}
    request = form.visit.request
    tables = form.read_tables(context.get("result"))
    return JsonResponse(
        {
            "html": render_to_string(template, shared | context, request),
            "needed": needed,
            **more,
            "panels": {
                node.name: render_to_string("parts/panel.html", {"node": node}, request) for node in tables
            },
            "files": {node.name: [node.text, node.receipt] for _, node in form.tree.walk() if node.receipt},
        }
    )


def _as_typed(form: Form) -> Assessment:
    case, values = form.visit.case, form.values()
    files = form.digests | editing.library_files(case, values)
    return assess(case.with_data(case.record.data | values, files), case.on)


def _side_panel(result: Assessment) -> dict[str, Any]:
    return {"result": result, "progress": guidance.progress(result)}


def _preview_step(form: Form) -> HttpResponse:
    try:
        result = _as_typed(form)
    except InputError as error:
        return preview(form, "parts/unreadable.html", {"problems": form.explain(error)}, [])
    needed = form.ask_for(missing.path for missing in result.missing_inputs)
    guidance.guide(form.tree, result)
    unasked = [node.name for _, node in form.tree.walk() if not node.asked]
    return preview(form, "parts/estimate.html", _side_panel(result), needed, unasked=unasked)


def _save(form: Form, key: str) -> HttpResponse:
    visit = form.visit
    editing.edit(visit.actor, form.values(), form.uploads, visit.field("motif"))
    attaching.if_last_missing(Actor(visit.user, visit.project))
    visit.project.refresh_from_db()
    case, onward = Case(visit.project), visit.field("suite")
    if onward == _NEXT:
        if _raised_questions(form, case.result):
            return visit.done("Saisie enregistrée. Vos réponses appellent d'autres questions.", "step", key)
        onward = guidance.following(case.result, key) or "pieces"
    if onward == "pieces":
        return visit.done("Saisie enregistrée.", "documents")
    return visit.done(
        "Saisie enregistrée.", "step", onward if onward in (s.key for s in steps(case.schema)) else key
    )


def _raised_questions(form: Form, result: Assessment) -> bool:
    """Whether a field that the browser had hidden is now needed."""
    hidden = set(form.visit.request.POST.getlist("masque"))
    form.ask_for(missing.path for missing in result.missing_inputs)
    return any(n.name in hidden and n.is_active and is_asked(path, result) for path, n in form.tree.walk())


@project_view(access.HOLDER, access.AUTHORITY)
def step(visit: Visit, key: str) -> HttpResponse:
    case = visit.case
    current = next((one for one in steps(case.schema) if one.key == key), None)
    if current is None:
        raise Http404
    if visit.role == access.HOLDER and not case.is_open and not visit.posted:
        return redirect("data", visit.project.reference)
    form, failure, as_typed, lacks_defaults = (
        Form.of(visit, current.spec, case.record.data),
        None,
        None,
        False,
    )
    guidance.follow_commune(form.tree, case.record.data)
    if form.is_preview:
        return _preview_step(form)
    try:
        if form.is_submitted:
            return _save(form, key)
        as_typed = _as_typed(form) if visit.posted else None
        if as_typed and (row := visit.field("proposer")):
            lacks_defaults = not guidance.propose(form.tree, as_typed, row)
            as_typed = _as_typed(form)
    except InputError as error:
        failure = error if form.is_submitted or visit.field("proposer") else None
        if isinstance(error, editing.Clash):
            form.refill(error.merged)
    result = as_typed or case.result
    context = {"step": current, "following": _NEXT, "lacks_defaults": lacks_defaults}
    context |= _side_panel(result) | form.context(failure, as_typed)
    form.ask_for(missing.path for missing in result.missing_inputs)
    guidance.guide(form.tree, result)
    return visit.page("project/step.html", context, failure)
