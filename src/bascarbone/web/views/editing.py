"""The guided form, and the checklist of documents."""

from typing import Any

from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string

from bascarbone.assessment import Assessment, assess
from bascarbone.assessment.documents import STAGES
from bascarbone.service.drafting import editing
from bascarbone.service.review import examination
from bascarbone.store import access, uploads
from bascarbone.support.errors import InputError
from bascarbone.web.forms.bound import Form
from bascarbone.web.forms.specs import steps
from bascarbone.web.requests import Visit, file_of, project_view


def preview(form: Form, template: str, context: dict[str, Any], needed: list[str]) -> HttpResponse:
    shared = {"project": form.visit.project, "case": form.visit.case}
    request = form.visit.request
    tables = form.read_tables(context.get("result"))
    return JsonResponse(
        {
            "html": render_to_string(template, shared | context, request),
            "needed": needed,
            "panels": {
                node.name: render_to_string("parts/panel.html", {"node": node}, request) for node in tables
            },
            "files": {node.name: [node.text, node.receipt] for _, node in form.tree.walk() if node.receipt},
        }
    )


def _as_typed(form: Form) -> Assessment:
    case = form.visit.case
    return assess(case.with_data(case.record.data | form.values(), form.digests), case.on)


def _preview_step(form: Form) -> HttpResponse:
    try:
        result = _as_typed(form)
    except InputError as error:
        return preview(form, "parts/unreadable.html", {"problems": form.explain(error)}, [])
    needed = form.ask_for(missing.path for missing in result.missing_inputs)
    return preview(form, "parts/estimate.html", {"result": result}, needed)


@project_view(access.HOLDER, access.AUTHORITY)
def step(visit: Visit, key: str) -> HttpResponse:
    case, every = visit.case, steps(visit.case.schema)
    rank = next((rank for rank, one in enumerate(every) if one.key == key), None)
    if rank is None:
        raise Http404
    if visit.role == access.HOLDER and not case.is_open and not visit.posted:
        return redirect("data", visit.project.reference)
    form, failure, result = Form.of(visit, every[rank].spec, case.record.data), None, case.result
    as_typed = None
    if form.is_preview:
        return _preview_step(form)
    try:
        if form.is_submitted:
            editing.edit(visit.actor, form.values(), form.uploads, visit.field("motif"))
            onward = visit.field("suite")
            if onward == "pieces":
                return visit.done("Saisie enregistrée.", "documents")
            return visit.done(
                "Saisie enregistrée.", "step", onward if onward in (s.key for s in every) else key
            )
        result = as_typed = _as_typed(form) if visit.posted else result
    except InputError as error:
        failure = error if form.is_submitted else None
        if isinstance(error, editing.Clash):
            form.refill(error.merged)
    missing = [one.path for one in result.missing_inputs]
    form.ask_for(missing)
    context = {
        "steps": [(one, any(map(one.holds, missing))) for one in every],
        "step": every[rank],
        "following": every[rank + 1].key if rank + 1 < len(every) else "pieces",
        "result": result,
    }
    return visit.page("project/step.html", context | form.context(failure, as_typed), failure)


@project_view()
def documents(visit: Visit) -> HttpResponse:
    failure = None
    if visit.posted:
        try:
            visit.require(access.HOLDER, access.AUTHORITY)
            sent = "fichier" in visit.request.FILES
            upload = uploads.keep(*file_of(visit.request, "fichier"), "pieces") if sent else None
            code, removed = visit.field("piece"), bool(visit.field("retirer"))
            editing.set_document(
                visit.actor, code, upload, visit.field("date"), visit.field("motif"), remove=removed
            )
            return visit.back("documents", visit.field("ancre"))
        except InputError as error:
            failure = error
    case, examined = visit.case, examination.documents(visit.case)
    context = {
        "stages": [
            (title, [d for d in examined if d.status.stage == stage]) for stage, title in STAGES.items()
        ],
        "editable": visit.role != access.AUDITOR and not case.is_closed,
        "explained": set(case.result.documents)
        if visit.role == access.AUTHORITY
        else editing.relied_on(case),
    }
    return visit.page("project/documents.html", context, failure)
