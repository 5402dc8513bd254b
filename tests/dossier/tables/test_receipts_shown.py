"""A dossier's receipts, wherever a result is read."""

import datetime as dt

import pytest

from bascarbone.assessment import assess, load_dossier
from bascarbone.documents.reports.kinds import ReportOptions
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.render import report_html
from tests.assessment.examples import example
from tests.dossier.tables.kit import SHARED, shared
from tests.dossier.workbook.kit import LATE


@pytest.mark.parametrize("kind", ["completude", "projet", "suivi", "verification"])
def test_a_report_names_and_draws_each_table(kind):
    result, options = assess(example("gfsc-v1"), LATE), ReportOptions()
    page = report_html(result, kind, options, record_of(result, kind, options).provenance)
    annex, files = page.partition("Tableaux lus")[2], {table.receipt.file for table in result.tables}
    assert len(files) > 1
    assert all(name in annex for name in files)
    assert annex.count("<svg") >= len(files)


def test_trees_outside_their_plot_and_a_contradicted_angle_are_named(bascarbone):
    shared("cases/files/angle/dossier.yaml")
    folder = SHARED / "cases/files/angle"
    result = assess(load_dossier(folder), dt.date(2026, 12, 20))
    warnings = {f.rule: " ".join(f.message.split()) for f in result.findings if f.warns}
    assert "224 des 400 arbres" in warnings["arbres_dans_leur_placette"]
    assert all(f"angle de {angle} %" in warnings["protocole_du_fichier"] for angle in (2, 3))
    inventory = result.to_json()["tableaux"][1]
    assert (inventory["retenues"]["tiges"], [g["tiges"] for g in inventory["ecartees"]]) == (176, [224])
    details = " ".join(bascarbone("check", folder, "--details").out.split())
    assert "224 lignes, 224 tiges" in details.partition("Lecture de inventaire.xlsx")[2]
