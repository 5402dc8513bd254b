"""The Authority's dashboard, and the same figures as a workbook."""

from django.http import HttpRequest, HttpResponse

from bascarbone.documents.charts.plots import Series, bar_chart
from bascarbone.documents.spreadsheet import MEDIA_TYPE, Workbook
from bascarbone.dossier.kinds import match_choice
from bascarbone.service import indexing
from bascarbone.service.review import dashboard
from bascarbone.store import access, catalogue, clock, index_rows
from bascarbone.support.errors import InputError
from bascarbone.web.downloads import download
from bascarbone.web.requests import authority_view, page, user_of

_TOTALS = {
    "projects": "Projets",
    "hectares": "Surface (ha)",
    "estimated": "Estimés, avant labellisation (tCO₂)",
    "labelled": "Labellisés (tCO₂)",
    "verified": "Vérifiés (tCO₂)",
    "no_area": "Projets sans surface connue",
    "no_estimate": "Projets sans estimation",
}
_RED, _AMBER = "#962f2f", "#c9772b"


def scope_of(request: HttpRequest, *, live: bool) -> dashboard.Scope:
    """A mistyped filter must not pass for an empty portfolio."""
    regions, chosen = user_of(request).regions, []
    for key, choices in (
        ("region", {name: name for name in regions}),
        ("methode", catalogue.method_titles()),
    ):
        try:
            chosen.append((value := request.GET.get(key, "")) and match_choice(value, choices))
        except ValueError as error:
            raise InputError.of(str(error), key=key) from None
    return dashboard.Scope(chosen[0], chosen[1], live)


def _times_chart(years: list[dashboard.Times]) -> str:
    series = (
        Series("Médiane", [one.median for one in years]),
        Series("Maximum", [max(one.days) for one in years], colour=_AMBER),
    )
    return bar_chart(
        "Durée d'instruction par année", [str(one.year) for one in years], series, y_label="jours"
    )


def _audits_chart(years: list[dashboard.Audits]) -> str:
    series = (
        Series("Attendus", [one.due - one.late for one in years]),
        Series("En retard", [one.late for one in years], colour=_RED),
    )
    labels = [str(one.year) for one in years]
    return bar_chart("Audits attendus par année", labels, series, stacked=True, y_label="audits")


@authority_view
def figures(request: HttpRequest) -> HttpResponse:
    user, scope = user_of(request), scope_of(request, live=bool(request.GET.get("en_cours")))
    fresh = indexing.refresh_visible(user)
    board = dashboard.of(user, scope)
    context = {
        "user": user,
        "scope": scope,
        "fresh": fresh,
        "board": board,
        "methods": catalogue.method_titles(),
        "times_chart": _times_chart(board.yearly_times),
        "audits_chart": _audits_chart(board.audits),
    }
    return page(request, "authority/dashboard.html", context)


@authority_view
def workbook(request: HttpRequest) -> HttpResponse:
    user, scope = user_of(request), scope_of(request, live=bool(request.GET.get("en_cours")))
    if not indexing.refresh_visible(user):
        indexing.refresh(access.visible(user) & index_rows.stale())
    board, book = dashboard.of(user, scope), Workbook("Tableau de bord")
    for title, rows in (
        ("État", board.states),
        ("Méthode", board.methods),
        ("Département", board.departments),
    ):
        book.sheet(f"Par {title.lower()}").table(
            [title, "Code", *_TOTALS.values()],
            ([row.label, row.code, *(getattr(row, key) for key in _TOTALS)] for row in (*rows, board.total)),
            styles=[
                None,
                None,
                *({"num_format": "#,##0.00" if k == "hectares" else "#,##0"} for k in _TOTALS),
            ],
        )
    book.sheet("Délais d'instruction").table(
        ["Année", "Décisions", "Hors délai", "Durée médiane (jours)", "Durée la plus longue (jours)"],
        (
            [one.year or "Total", len(one.days), one.late, one.median, max(one.days, default=None)]
            for one in (*board.yearly_times, board.times)
        ),
    )
    book.sheet("Audits attendus").table(
        ["Année", "Audits", "En retard"], ([one.year, one.due, one.late] for one in board.audits)
    )
    book.sheet("Périmètre").table(
        ["Date", "Régions", "Méthode", "Projets clos dans les totaux"],
        [[clock.today(), scope.region or ", ".join(user.regions), scope.method or "toutes", not scope.live]],
    )
    return download(book.to_bytes(), f"tableau-de-bord-{clock.today()}.xlsx", media_type=MEDIA_TYPE)
