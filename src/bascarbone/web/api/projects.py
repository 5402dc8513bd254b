"""Creating, listing and reading projects."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from ninja import File, Form, Router, UploadedFile

from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.documents.reports import requested_items
from bascarbone.service import indexing
from bascarbone.service.decisions import events
from bascarbone.service.drafting import creation
from bascarbone.service.exchange import folders, transfer
from bascarbone.service.papers import printing
from bascarbone.service.portfolio.table import choice
from bascarbone.service.review import changes, examination, queue
from bascarbone.store import access, catalogue, journal
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Project
from bascarbone.web.api.requests import ACTED, ONCE, REFUSALS, once, receipt, visit
from bascarbone.web.api.schemas import Detail, Json, Listing, NewProject, Review
from bascarbone.web.requests import file_of, user_of
from bascarbone.web.views import project as pages
from bascarbone.web.views.reports import printed

router = Router(tags=["Projets"])
_PAGE_SIZE = 100
BINARY = {"responses": {200: {"description": "Le fichier", "content": {"application/octet-stream": {}}}}}


def _row(project: Project, contested: bool | None) -> Json:
    return {
        "reference": project.reference, "version": project.version, "etat": project.state,
        "verdict": project.verdict, "nom": project.name, "porteur": project.holder, "methode": project.method,
        "region": project.region, "credits": project.credits, "credits_verifies": project.verified_credits,
        "credits_labellises": project.labelled_credits, "ecart_de_calcul": project.has_moved,
        "echeance_autorite": project.due_on, "echeance_porteur": project.holder_due,
        "parcelle_en_double": contested,
    }  # fmt: skip


@router.get(
    "/projets", response={200: Listing, **REFUSALS}, summary="Lister vos projets, ou la file d'instruction"
)
def listing(
    request: HttpRequest,
    q: str = "",
    etat: str = "",
    methode: str = "",
    region: str = "",
    verdict: str = "",
    page: int = 1,
    ecart: bool = False,
) -> Json:
    user = user_of(request)
    fresh = indexing.refresh_visible(user)
    filters = queue.Filters(
        q,
        choice("etat", etat, catalogue.state_labels(drafts=True)),
        choice("methode", methode, catalogue.method_titles()),
        choice("region", region, {name: name for name in catalogue.regions()}),
        choice("verdict", verdict, VERDICTS),
        moved=ecart,
    )
    found = Paginator(queue.search(user, filters), _PAGE_SIZE)
    shown = list(found.page(page)) if page in found.page_range else []
    if not fresh:
        indexing.refresh_rows(shown)
    contested = queue.contested(shown)
    rows = [_row(project, project.pk in contested if user.is_authority else None) for project in shown]
    return {"total": found.count, "pages": found.num_pages, "projets": rows}


@router.get("/retards", response={200: list[Json], **REFUSALS}, summary="Lister les engagements en retard")
def overdue(request: HttpRequest) -> list[Json]:
    user = user_of(request)
    if not user.is_authority:
        raise Forbidden.of("Cette liste est réservée à l'Autorité.")
    indexing.refresh_visible(user)
    return [
        {"reference": due.project.reference, "echeance": due.code, "titre": due.title, "limite": due.limit}
        for due in queue.overdue(user)
    ]


@router.post("/projets", response=ACTED, summary="Créer un brouillon", openapi_extra=ONCE)
def create(request: HttpRequest, corps: NewProject) -> Json:
    return receipt(creation.create(user_of(request), corps.methode, corps.nom, once(request)))


@router.post("/imports", response=ACTED, summary="Importer un dossier en zip", openapi_extra=ONCE)
def import_archive(request: HttpRequest, archive: File[UploadedFile], motif: Form[str] = "") -> Json:
    contents = folders.unpack(*file_of(request, "archive"), user_of(request))
    return receipt(transfer.import_dossier(user_of(request), contents, once(request), motif))


@router.get(
    "/projets/{reference}", response={200: Detail, **REFUSALS}, summary="Lire un projet et son évaluation"
)
def detail(request: HttpRequest, reference: str) -> Json:
    found = visit(request, reference)
    case = found.case
    return {
        "reference": reference,
        "version": case.version,
        "etat": case.state,
        "verdict": case.result.verdict,
        "role": found.role,
        "dossier": case.record.mapping(),
        "evaluation": case.result.to_json(),
        "evenements": {key: event.values for key, event in case.record.events.items()},
        "fichiers": {
            name: digest for entry in case.entries for name, digest in journal.cited_files(entry).items()
        },
        "actions": [
            {
                "type": kind.code,
                "libelle": kind.label,
                "obstacles": events.obstacles(case, found.user, found.role, kind.code),
            }
            for kind in events.offered(case, found.role)
        ],
        "documents": {
            key: {
                "titre": paper.title,
                "signe": (copy := printing.signed_copy(case, paper)) and copy.content["fichier"],
                "retire": paper.options.withdrawn or None,
            }
            for key, paper in printing.papers(case).items()
        },
    }


@router.get("/projets/{reference}/journal", response={200: list[Json], **REFUSALS}, summary="Lire le journal")
def entries(request: HttpRequest, reference: str) -> list[Json]:
    return [journal.exported(entry) for entry in visit(request, reference).case.entries]


@router.get(
    "/projets/{reference}/instruction", response={200: Review, **REFUSALS}, summary="Lire l'état de l'examen"
)
def completeness(request: HttpRequest, reference: str) -> Json:
    case = visit(request, reference, access.AUTHORITY).case
    base = changes.last_compared(case)
    return {
        "version": case.version,
        "pieces": [
            {"code": d.status.code, "statut": d.status.status, "empreinte": d.digest, "a_examiner": d.awaited}
            for d in examination.documents(case)
        ],
        "points": [
            {"point": p.key, "titre": p.finding.title, "satisfait": bool(p.judged)}
            for p in examination.points(case)
        ],
        "changements": [
            {"cle": one.path, "libelle": one.label, "avant": one.before, "apres": one.after}
            for one in (changes.since(case, base) if base else [])
        ],
        "changements_non_envoyes": [one.path for one in changes.unsent(case)],
        "parcelles_en_double": sorted({parcel.code for parcel in queue.shared_parcels(case.project)}),
        "demande_proposee": requested_items(case.result),
    }


@router.get(
    "/projets/{reference}/fichiers/{empreinte}",
    response=REFUSALS,
    summary="Ouvrir un fichier",
    openapi_extra=BINARY,
)
def file(request: HttpRequest, reference: str, empreinte: str) -> HttpResponse:
    return pages.stored_file(visit(request, reference), empreinte)


@router.get(
    "/projets/{reference}/documents/{cle}",
    response=REFUSALS,
    summary="Imprimer un rapport ou un courrier",
    openapi_extra=BINARY,
)
def paper(request: HttpRequest, reference: str, cle: str, a_signer: bool = False) -> HttpResponse:
    return printed(visit(request, reference), cle, a_signer)


@router.get(
    "/projets/{reference}/export",
    response=REFUSALS,
    summary="Exporter le projet en zip",
    openapi_extra=BINARY,
)
def export(request: HttpRequest, reference: str) -> HttpResponse:
    return pages.archive(visit(request, reference))
