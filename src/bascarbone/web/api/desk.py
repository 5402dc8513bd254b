"""The Authority's desk: who follows what, its lists, its letters to sign and its figures."""

from django.http import HttpRequest
from ninja import File, Form, Router, UploadedFile

from bascarbone.service import indexing
from bascarbone.service.review import assignment, dashboard, queue, unread
from bascarbone.store import access
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Project, User
from bascarbone.web.api.requests import REFUSALS, visit
from bascarbone.web.api.schemas import Input, Json
from bascarbone.web.requests import user_of
from bascarbone.web.views.dashboard import scope_of
from bascarbone.web.views.letters import sign_posted

router = Router(tags=["Instruction"])
_ANSWER = {200: Json, **REFUSALS}
_PAGE_SIZE = 100


class Assignee(Input):
    courriel: str | None


def _staff(request: HttpRequest) -> User:
    if not (user := user_of(request)).is_authority:
        raise Forbidden.of("Cette opération est réservée à l'Autorité.")
    return user


def _person(user: User | None) -> Json | None:
    return {"nom": user.name, "courriel": user.email} if user else None


def _followed(project: Project) -> Json:
    colleagues = [_person(user) for user in assignment.staff(project)]
    return {"instructeur": _person(assignment.assignee(project)), "collegues": colleagues}


@router.get("/projets/{reference}/attribution", response=_ANSWER, summary="Savoir qui suit le dossier")
def assignee(request: HttpRequest, reference: str) -> Json:
    return _followed(visit(request, reference, access.AUTHORITY).project)


@router.post("/projets/{reference}/attribution", response=_ANSWER, summary="Confier le dossier, ou le rendre")
def assign(request: HttpRequest, reference: str, corps: Assignee) -> Json:
    found = visit(request, reference, access.AUTHORITY)
    assignment.assign(found.user, found.project, corps.courriel)
    return _followed(found.project)


@router.get("/file", response=_ANSWER, summary="Lister vos dossiers, les nouveautés, les courriers à signer")
def listing(
    request: HttpRequest,
    mes_dossiers: bool = False,
    nouveau: bool = False,
    a_signer: bool = False,
    page: int = 1,
) -> Json:
    indexing.refresh_visible(user := _staff(request))
    filters = queue.Filters(mine=mes_dossiers, unread=nouveau, to_sign=a_signer)
    found = queue.page(queue.search(user, filters), page, _PAGE_SIZE)
    shown = list(found) if found.number == page else []
    badges, assignees = unread.labels(shown, access.AUTHORITY), assignment.assignees(shown)
    rows = [
        {
            "reference": one.reference, "nom": one.name, "etat": one.state, "echeance_autorite": one.due_on,
            "instructeur": _person(assignees.get(one.pk)), "nouveautes": badges.get(one.pk, []),
            "courriers": {f"{one.reference}/{key}": title for key, title in one.letters.items()},
        }
        for one in shown
    ]  # fmt: skip
    return {"total": found.paginator.count, "pages": found.paginator.num_pages, "projets": rows}


@router.post("/signatures", response={200: list[Json], **REFUSALS}, summary="Signer plusieurs courriers")
def sign(
    request: HttpRequest,
    courriers: Form[list[str]] = [],  # noqa: B006 (Ninja copies it)
    phrase: Form[str] = "",
    certificat: File[UploadedFile | None] = None,
) -> list[Json]:
    """Sans `certificat`, `phrase` est le mot de passe du compte, et le service scelle les courriers."""
    _staff(request)
    return [
        {"courrier": one.letter, "signe": not one.refusal, "cause": one.refusal or None}
        for one in sign_posted(request)
    ]


def _total(row: dashboard.Total) -> Json:
    return {
        "code": row.code, "libelle": row.label, "projets": row.projects, "surface_ha": round(row.hectares, 4),
        "credits_estimes": row.estimated, "credits_labellises": row.labelled,
        "credits_verifies": row.verified, "sans_surface": row.no_area, "sans_estimation": row.no_estimate,
    }  # fmt: skip


def _times(row: dashboard.Times) -> Json:
    return {
        "annee": row.year, "decisions": len(row.days), "hors_delai": row.late, "jours_mediane": row.median,
        "jours_max": max(row.days, default=None),
    }  # fmt: skip


@router.get("/tableau-de-bord", response=_ANSWER, summary="Lire les chiffres de vos régions")
def figures(request: HttpRequest, region: str = "", methode: str = "", en_cours: bool = False) -> Json:
    fresh = indexing.refresh_visible(user := _staff(request))
    board = dashboard.of(user, scope_of(request, live=en_cours))
    return {
        "a_jour": fresh,
        "total": _total(board.total),
        "par_etat": [_total(row) for row in board.states],
        "par_methode": [_total(row) for row in board.methods],
        "par_departement": [_total(row) for row in board.departments],
        "instruction": _times(board.times),
        "instruction_par_annee": [_times(row) for row in board.yearly_times],
        "audits": [{"annee": one.year, "audits": one.due, "en_retard": one.late} for one in board.audits],
    }
