"""A portfolio's summary: one row a dossier, the deadlines to come, disputed parcels and reading errors."""

import datetime as dt
from collections.abc import Mapping, Sequence
from decimal import Decimal

from bascarbone.assessment.groups.overview import OUTCOMES, UNREADABLE, Overview
from bascarbone.documents.spreadsheet import HEADER, NOTE, Cell, Style, Workbook
from bascarbone.documents.workbooks.layout import (
    HECTARES,
    NOT_OFFICIAL,
    RIGHT,
    TONNES,
    TOTAL,
    WHOLE,
    export_workbook,
    titled_sheet,
)
from bascarbone.documents.workbooks.listing import CENTRED, TOP, listing
from bascarbone.support.french import clause, long_date

_COLOURS = {"conforme": "#dff0e3", "incomplet": "#fff2cc", "non_conforme": "#f8dcd9", UNREADABLE: "#e0e0e0"}
_LABELLED = "Crédits labellisés (tCO₂)"
_FIGURES = ("Surface (ha)", "Crédits générables (tCO₂)", "Crédits vérifiés (tCO₂)")


def portfolio_workbook(
    overviews: Sequence[Overview], disputed: Mapping[str, list[str]], on: dt.date
) -> bytes:
    book = export_workbook("Synthèse du portefeuille")
    dossiers = [overview for overview in overviews if not overview.total]
    note = f"Au {long_date(on)}. {NOT_OFFICIAL}"
    _totals(book, dossiers, len(disputed), note)
    _dossiers(book, dossiers, {path for paths in disputed.values() for path in paths}, note)
    if collectives := [overview for overview in overviews if overview.total]:
        headers = ("Répertoire", "Projet collectif", "Verdict", *_FIGURES[:2], "À faire d'abord")
        rows = ((c.path, c.name, c.verdict_label, *_figures(c)[:2], c.first_step) for c in collectives)
        listing(book, "Collectifs", note, headers, rows, (None, None, None, HECTARES, TONNES))
    due = sorted(((o, d) for o in dossiers for d in o.due), key=lambda pair: pair[1].limit or dt.date.max)
    listing(
        book,
        "Échéances",
        note,
        ("Date limite", "Ouverture", "Statut", "Échéance", "Responsable", "Section", "Projet", "Dossier"),
        ((d.limit, d.opens, d.status, d.title, d.owner, clause(d.section), o.name, o.path) for o, d in due),
        (CENTRED, CENTRED),
    )
    by_path = {overview.path: overview for overview in dossiers}
    claims = ((p, path, by_path[path].name, by_path[path].state) for p in disputed for path in disputed[p])
    listing(book, "Parcelles en double", note, ("Parcelle", "Dossier", "Projet", "État"), claims)
    faults = ((o.path, p.file, p.place, p.key, p.cause) for o in dossiers for p in o.problems)
    listing(book, "Erreurs", note, ("Dossier", "Fichier", "Emplacement", "Clé", "Cause"), faults)
    return book.to_bytes()


def _known(overview: Overview, figure: Decimal | int | None) -> Cell:
    return "inconnu" if figure is None and overview.verdict != UNREADABLE else figure


def _figures(overview: Overview) -> list[Cell]:
    return [_known(overview, f) for f in (overview.area_ha, overview.net_credits, overview.verified_credits)]


def _dossiers(book: Workbook, dossiers: list[Overview], disputing: set[str], note: str) -> None:
    headers = ("Dossier", "Projet", "Verdict", "État", "Méthode", "Région", *_FIGURES)
    rows = (
        (
            *(o.path, o.name, o.verdict_label, o.state, o.method, o.region, *_figures(o)),
            o.due[0].limit if o.due else None,
            None if o.problems else o.path in disputing,
            o.collective,
            o.first_step,
            _known(o, o.labelled_credits),
            o.differences,
            *(_known(o, figure) for figure in (o.promised, o.assigned, o.available)),
        )
        for o in dossiers
    )
    more = (
        "Prochaine date limite",
        "Parcelle en double",
        "Projet collectif",
        "À faire d'abord",
        _LABELLED,
        "Écart entre décision et calcul",
        "Promis (tCO₂)",
        "Cédés (tCO₂)",
        "Disponibles (tCO₂)",
    )
    styles = (
        *[None] * 6,
        HECTARES,
        TONNES,
        WHOLE,
        CENTRED,
        CENTRED,
        None,
        None,
        WHOLE,
        None,
        WHOLE,
        WHOLE,
        WHOLE,
    )
    sheet = listing(book, "Dossiers", note, (*headers, *more), rows, styles)
    for verdict, colour in _COLOURS.items():
        shade = {"type": "cell", "criteria": "==", "format": book.format({"bg_color": colour})}
        sheet.raw.conditional_format(
            TOP + 1, 2, TOP + len(dossiers), 2, {**shade, "value": f'"{OUTCOMES[verdict]}"'}
        )


def _totals(book: Workbook, dossiers: list[Overview], disputes: int, note: str) -> None:
    sheet = titled_sheet(book, "Synthèse", "Synthèse du portefeuille", note)
    sheet.widths((28, 12, 16, 18, 18, 22, 18))
    row = TOP
    by_verdict = {label: [o for o in dossiers if o.verdict == code] for code, label in OUTCOMES.items()}
    states = sorted({overview.state for overview in dossiers} - {""})
    by_state = {state: [o for o in dossiers if o.state == state] for state in states}
    for title, groups in (("Verdict", by_verdict), ("État", by_state)):
        sheet.write_row(
            row, (title, "Dossiers", *_FIGURES, "Dossiers aux crédits inconnus", _LABELLED), HEADER | RIGHT
        )
        sheet.write(row, 0, title, HEADER)
        sheet.raw.set_row(row, 32)
        whole = [overview for group in groups.values() for overview in group]
        for row, (label, group) in enumerate((*groups.items(), ("Total", whole)), row + 1):  # noqa: B020
            look = TOTAL if group is whole else {}
            styles: tuple[Style, ...] = ({}, WHOLE, HECTARES, TONNES, WHOLE, WHOLE, WHOLE)
            for column, (value, style) in enumerate(zip((label, *_sums(group)), styles, strict=True)):
                sheet.write(row, column, value, {**style, **look})
        row += 2
    sheet.write_row(row, ("Parcelles en double", disputes))
    caution = "Les totaux omettent les valeurs inconnues. Les crédits générables sont estimés."
    sheet.write(row + 2, 0, caution, NOTE)


def _sums(group: list[Overview]) -> list[Cell]:
    columns = (
        [o.area_ha for o in group],
        [o.net_credits for o in group],
        [o.verified_credits for o in group],
    )
    known = [list(filter(lambda value: value is not None, column)) for column in columns]
    totals = [sum(filter(None, column), Decimal(0)) if column or not group else "inconnu" for column in known]
    return [len(group), *totals, len(group) - len(known[1]), sum(o.labelled_credits or 0 for o in group)]
