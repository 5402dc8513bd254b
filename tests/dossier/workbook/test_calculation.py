import io
import math

import openpyxl
import pytest

from bascarbone.assessment import assess, build_dossier
from bascarbone.documents.workbooks.calculation import calculation_workbook
from bascarbone.dossier.tables.formats.sheets import Workbook, read_sheets
from tests.assessment.examples import assessed
from tests.dossier.workbook.kit import LATE, resaved

CASES = {
    "planted": (
        "boisement-v2",
        {"nom": "=1+1", "ilots.0.id": "=A1", "ilots.1.peuplements.0.essence": "Hêtre"},
    ),
    "standing": ("gfsc-v1", {"evenements.6.volumes_recoltables_m3_ha": {"S1": 115, "S2": 395}}),
    "unknown rate": ("boisement-v2", {"incendie": None}),
    "refused audit": ("boisement-v2", {"evenements.9.auditeur.lien_avec_porteur": True}),
}


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def rows_of(content, sheet):
    return Workbook(content, "").sheet(sheet).rows


def saved(book):
    """openpyxl drops the values that we stored with the formulas, so LibreOffice must compute them."""
    book.save(output := io.BytesIO())
    return output.getvalue()


def row_of(content, title):
    return [row for row in rows_of(content, "Crédits") if row[0].startswith(title)][-1]


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    results = {name: assessed(*case, on=LATE) for name, case in CASES.items()}
    written = {name: calculation_workbook(result) for name, result in results.items()}
    edited = {name: opened(content) for name, content in written.items()}
    for name in ("planted", "standing"):
        edited[f"{name}, edited"] = book = opened(written[name])
        title = next(iter(results[name].discounts.values())).title
        next(row for row in book["Crédits"].iter_rows() if row[0].value == title)[2].value = 0.5
    contents = resaved(
        [saved(book) for book in edited.values()], "xlsx", tmp_path_factory.mktemp("calculation")
    )
    return results, written, dict(zip(edited, contents, strict=True))


@pytest.mark.parametrize("name", CASES)
def test_libreoffice_computes_each_formula_to_the_assessments_value(books, name):
    _, written, computed = books
    for ours, theirs in zip(read_sheets(written[name], ""), read_sheets(computed[name], ""), strict=True):
        cells = [[cell for row in sheet.rows for cell in row if cell != ""] for sheet in (ours, theirs)]
        close = [c if isinstance(c, str) else pytest.approx(c, rel=1e-9, abs=1e-7) for c in cells[0]]
        assert cells[1] == close, ours.name


@pytest.mark.parametrize("name", ["planted", "standing"])
def test_the_chain_gives_the_credits_and_follows_a_changed_rate(books, name):
    results, _, computed = books
    result, book, edited = results[name], computed[name], computed[f"{name}, edited"]
    net, audit = float(result.credits.net), result.audits[0]
    assert row_of(book, "Crédits générables")[4] == pytest.approx(net)
    assert (row_of(book, "Audit du")[4], audit.discount > 0) == (audit.credits, True)
    factor = 0.5 / (1 - float(next(iter(result.discounts.values())).rate))
    assert row_of(edited, "Crédits générables")[4] == pytest.approx(net * factor)
    assert math.isclose(row_of(edited, "Audit du")[4], audit.credits * factor, abs_tol=2)
    years = rows_of(book, "Par année")[4:]
    assert [row[1] for row in years] == pytest.approx(list(result.curves.project))


def test_what_is_unknown_or_refused_is_not_given_a_figure(books):
    computed = books[2]
    assert row_of(computed["unknown rate"], "Crédits générables")[4] == "inconnu"
    refused = row_of(computed["refused audit"], "Audit du")
    assert (refused[0].endswith("(irrecevable)"), refused[4]) == (True, 0)


def test_users_text_stays_text(books):
    assert rows_of(books[2]["planted"], "Crédits")[0][0] == "=1+1"


@pytest.mark.parametrize("method", ["boisement-v2", "gfsc-v1"])
def test_an_empty_dossier_has_a_workbook_too(method):
    book = calculation_workbook(assess(build_dossier({"methode": method}), LATE))
    assert row_of(book, "Crédits générables")[4] == "inconnu"
