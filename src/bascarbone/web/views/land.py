"""A project's map, its file of outlines, and the choice of parcels on it."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect

from bascarbone.documents.maps import project_map
from bascarbone.documents.maps.export import MEDIA_TYPE, outlines_geojson
from bascarbone.dossier.parcels import read_reference
from bascarbone.service.drafting import parcel_choice
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.support.errors import InputError
from bascarbone.web import orthophotos
from bascarbone.web.downloads import download
from bascarbone.web.middleware import POLICY
from bascarbone.web.requests import Visit, file_of, project_view

if TYPE_CHECKING:
    from bascarbone.documents.maps.section_map import Section

_NEW = "nouveau"


def _page(
    visit: Visit, template: str, context: Callable[[str], dict[str, Any]], failure: InputError | None
) -> HttpResponse:
    """`context` is given the address of the photographs that were asked for, if any."""
    service, layer = orthophotos.configured(), visit.request.GET.get("fond", "")
    layers = orthophotos.LAYERS if service else {}
    tiles = orthophotos.tiles(service, layer) if layer in layers else ""
    shared = {
        "layers": layers,
        "layer": layer if tiles else "",
        "editable": parcel_choice.may_edit(visit.case, visit.role),
        "noun": parcel_choice.unit_list(visit.case)[1].title,
    }
    response = visit.page(template, shared | context(tiles), failure)
    if tiles:
        response["Content-Security-Policy"] = orthophotos.allowing(service, POLICY)
    return response


def _sections(case: Case) -> dict[str, "Section"]:
    if not (name := case.dossier.data.geometrie):
        return {}
    from bascarbone.documents.maps.section_map import sections_of
    from bascarbone.dossier.outlines.reading import read_layer

    return sections_of(read_layer(case.dossier.files.read(name), name))


def _change_file(visit: Visit) -> HttpResponse:
    visit.require(access.HOLDER, access.AUTHORITY)
    if visit.field("retirer"):
        parcel_choice.detach(visit.actor, visit.field("motif"))
        return visit.done("Le fichier des contours est retiré.", "map")
    parcel_choice.attach(visit.actor, *file_of(visit.request, "fichier"), visit.field("motif"))
    visit.project.refresh_from_db()
    case = Case(visit.project)
    plots = case.dossier.land.plots if case.dossier.land else []
    to_choose = not any(plot.is_drawn for plot in plots) and _sections(case)
    return visit.done("Le fichier des contours est enregistré.", "parcels" if to_choose else "map")


@project_view()
def land_map(visit: Visit) -> HttpResponse:
    if parcel_choice.KEY not in visit.case.schema.fields:
        return redirect("project", visit.project.reference)
    failure = None
    if visit.posted:
        try:
            return _change_file(visit)
        except InputError as error:
            failure = error
    result = visit.case.result
    unmet = (
        finding for finding in result.findings if finding.blocks or finding.warns or finding.awaits_input
    )
    findings = [finding for finding in unmet if finding.subject.startswith("Contour")]

    def context(tiles: str) -> dict[str, Any]:
        return {"drawn": project_map(result.dossier, tiles=tiles), "findings": findings}

    return _page(visit, "project/map.html", context, failure)


@project_view(access.HOLDER, access.AUTHORITY)
def parcels(visit: Visit) -> HttpResponse:
    from bascarbone.documents.maps.section_map import section_key, section_map

    if parcel_choice.KEY not in visit.case.schema.fields:
        return redirect("project", visit.project.reference)
    case, asked, failure = visit.case, visit.request.GET, None
    units, sections = case.dossier.units, _sections(case)
    wanted = asked.get("unite", "0")
    unit = next((unit for unit in units if str(unit.rank) == wanted), None)
    own = (section_key(found) for key in (unit.parcels if unit else ()) if (found := read_reference(key)))
    key = next((key for key in (asked.get("section"), *own, *sections) if key in sections), "")
    section = sections.get(key, {})
    if visit.posted:
        try:
            rank = parcel_choice.choose(
                visit.actor,
                unit.rank if unit else None,
                section,
                visit.request.POST.getlist("parcelle"),
                visit.field("identifiant"),
                visit.field("motif"),
            )
        except InputError as error:
            failure = error
        else:
            messages.success(visit.request, "Les parcelles sont enregistrées.")
            return redirect(
                f"{visit.request.path}?{urlencode(asked.dict() | {'unite': rank, 'section': key})}"
            )
    held = [
        (other, parcel_choice.same_parcel(text, section), text) for other in units for text in other.parcels
    ]
    ticked = [str(parcel) for other, parcel, _ in held if other is unit and parcel]

    def context(tiles: str) -> dict[str, Any]:
        return {
            "unit": unit,
            "units": {str(other.rank): other.title for other in units} | {_NEW: "Ajouter…"},
            "chosen_unit": str(unit.rank) if unit else _NEW,
            "sections": {name: _section_title(name, sections) for name in sections},
            "section": key,
            "drawn": section_map(section, tiles),
            "ticked": visit.request.POST.getlist("parcelle") if visit.posted else ticked,
            "taken": {parcel: other.title for other, parcel, _ in held if other is not unit},
            "elsewhere": [text for other, parcel, text in held if other is unit and not parcel],
            "has_own_outline": unit
            and case.dossier.land
            and case.dossier.land.plots[unit.rank].own is not None,
        }

    return _page(visit, "project/parcels.html", context, failure)


def _section_title(key: str, sections: dict[str, "Section"]) -> str:
    one = next(iter(sections[key]))
    several = len({name[:5] for name in sections}) > 1 and one.commune
    place = [
        one.commune if several else "",
        "" if one.prefix == "000" else one.prefix,
        one.section.lstrip("0"),
    ]
    return " ".join(filter(None, place))


def outlines_of_visit(visit: Visit) -> HttpResponse:
    name = f"{visit.project.reference}-contours.geojson"
    return download(outlines_geojson(visit.case.dossier), name, media_type=MEDIA_TYPE)


outlines = project_view()(outlines_of_visit)
