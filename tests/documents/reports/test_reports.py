import datetime as dt
import io
import re

import pypdf
import pytest

from bascarbone.assessment import assess, build_dossier
from bascarbone.documents.reports import ReportOptions, kinds_for, report_refusals
from bascarbone.documents.reports.illustrations import yearly_table
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.documents.verification.legibility import illegible
from bascarbone.documents.verification.painter import marks_of
from bascarbone.dossier.files import MemoryFiles
from bascarbone.methods.gfsc.inventory_report import class_blocks
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from tests.assessment.examples import TODAY, assessed, example
from tests.documents.reports.reading import (
    AFTER_AUDIT,
    FOREST,
    PLANTING,
    audited,
    pdf_of,
    pdf_text,
    shown,
    wording,
)

METHODS = pytest.mark.parametrize("method", [PLANTING, FOREST])


@METHODS
def test_the_rapport_de_suivi_prints_the_assessment(method):
    result = audited(method)
    pdf = pdf_of(result, "suivi")
    text = pdf_text(pdf)
    assert f"Crédits générables (provisoire) {shown(result.credits.net)}" in text
    assert "ne sera établie qu'après vérification du projet par un auditeur" in text
    assert "n'est pas un outil officiel" in text
    assert "BROUILLON NON SIGNÉ" in text
    assert result.method.digest in text
    pages = pypdf.PdfReader(io.BytesIO(pdf)).pages
    assert f"Page {len(pages)} sur {len(pages)}" in text
    assert (round(pages[0].mediabox.width), round(pages[0].mediabox.height)) == (595, 842)


@METHODS
@pytest.mark.parametrize("kind", ["suivi", "projet", "completude", "verification"])
def test_each_report_goes_from_gross_to_net_and_gives_its_readings(method, kind):
    result = audited(method)
    text = wording(result, kind)
    assert f"Crédits avant rabais {shown(result.credits.gross)}" in text
    for discount in result.discounts.values():
        assert re.search(
            rf"{re.escape(discount.title)} § \S+ \S+ % [−\d ,]+{shown(discount.remaining)}", text
        )
    assert all(" ".join(reading.text.split()) in text for reading in result.readings)


@METHODS
def test_an_empty_dossier_prints_unknowns_and_no_zero_credits(method):
    units = "ilots" if method == PLANTING else "strates"
    for data in ({}, {units: [{}]}):
        result = assess(build_dossier({"methode": method, **data}), TODAY)
        printable = [kind.code for kind in kinds_for(result.method) if not report_refusals(result, kind.code)]
        assert {"suivi", "projet", "completude"} <= set(printable)
        for kind in printable:
            text = wording(result, kind)
            assert "Porteur de projet non renseigné" in text
            assert "None" not in text
        assert "Crédits générables inconnu" in wording(result, "suivi")


def test_a_finding_that_just_fills_its_line_is_not_broken_after_its_first_word():
    pdf = pdf_of(assess(build_dossier({"methode": FOREST}), TODAY), "completude")
    lines = [
        line for page in pypdf.PdfReader(io.BytesIO(pdf)).pages for line in page.extract_text().split("\n")
    ]
    assert [line for line in lines if "Des données manquent pour vérifier que l'essence non déclarée" in line]


def test_no_report_leaves_the_space_that_causes_that_break_before_a_span():
    templates = [path for path in bundled("reports").rglob("*.html") if path.parent.name != "regles"]
    assert len(templates) > 20
    assert [path.name for path in templates if re.search(r"\S <span", path.read_text("utf-8"))] == []


def test_the_checklist_names_what_fails_with_its_clause():
    result = assessed(PLANTING, {"ilots.1.peuplements.0.surface_ha": "0.3", "pieces.6": None})
    text = wording(result, "completude")
    assert re.search(r"§ 1\.1 L'îlot B couvre 0,3 ha.{0,200}Non conforme", text)
    assert re.search(r"Pièce 6, .{0,200}Manquante", text)


def test_the_project_document_prices_an_avoidable_discount():
    result = assessed(PLANTING)
    assert f"gain possible de {shown(result.credits.net / 4)} tCO₂" in wording(result, "projet")


@METHODS
def test_every_year_is_printed_in_aligned_columns(method):
    unit = assessed(method).trajectories[0]
    lines = "\n".join(yearly_table(unit)[1]).split("\n")
    assert [int(line.split()[0]) for line in lines] == unit.years.tolist()
    assert len(set(map(len, lines))) == 1
    assert lines[20].split()[1:] == [shown(values[20]).replace(" ", "") for values in unit.columns.values()]


def test_the_inventory_report_counts_rows_left_out_and_compares_equations():
    dossier = example(FOREST)
    files = {name: dossier.files.read(name) for name in (*dossier.data_files, *dossier.documents)}
    files["inventaire-s1.csv"] += "24;Hêtre;3;12\n24;Hêtre;19;40\n24;Hêtre;20;40\n".encode()
    result = assess(build_dossier(dossier.mapping(), MemoryFiles(files)), TODAY)
    text, stratum = wording(result, "inventaire"), result.figures.lists["strates"][0]
    assert "Lignes écartées : diamètre non précomptable 1" in text
    assert "Lignes écartées : arbre hors de sa placette 2" in text
    assert f"EMERGE, coefficients publiés {shown(stratum['volume_toutes_essences_m3_ha'])} retenu" in text
    assert "Vallet" in text
    volumes = [volume for block in class_blocks(result.inventories["S1"]) for _, volume in block.totals]
    assert sum(volumes) == pytest.approx(float(stratum["volume_toutes_essences_m3_ha"]))


def test_a_method_without_an_inventory_has_no_inventory_report():
    with pytest.raises(InputError, match="n'existe pas pour la méthode boisement-v2"):
        pdf_of(assessed(PLANTING), "inventaire")


def test_the_verification_report_sets_results_against_thresholds():
    result = audited(PLANTING, cobenefices_constates={"4": "non"})
    text = wording(result, "verification")
    assert "A1, Douglas 1 080 900 Atteint 0 %" in text
    assert "A2, Mélèze d'Europe 810 900 Insuffisant 10 %" in text
    assert re.search(r"Certification forestière .{0,80} Retiré 5 0", text)
    assert "Avis favorable, avec réserves." in text
    assert f"reconnaître {shown(result.audits[0].credits, 0)} tCO₂" in text
    assert "Déclaration d'indépendance" in text


@pytest.mark.parametrize(
    ("method", "changes"),
    [
        (PLANTING, {"densites": {"A1": 0, "A2": 0, "B1": 0}}),
        (FOREST, {"volumes_recoltables_m3_ha": {"S1": 20, "S2": 90}}),
    ],
)
def test_an_unfavourable_audit_still_gets_its_report(method, changes):
    text = wording(audited(method, **changes), "verification")
    assert "Avis défavorable." in text
    assert "Crédits proposés 0 tCO₂" in text


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"auditeur.lien_avec_porteur": True}, "lié au porteur"),
        ({"auditeur.lien_avec_porteur": None}, "Lien avec le porteur"),
        ({"date": "2025-06-09"}, "cinq ans"),
        ({"date": "2031-06-09"}, "aucun audit"),
    ],
)
def test_an_inadmissible_audit_is_refused_with_its_reasons(changes, reason):
    with pytest.raises(InputError, match=reason):
        pdf_of(audited(PLANTING, **changes), "verification")


@pytest.mark.parametrize("rank", [0, 2, -1])
def test_an_audit_that_does_not_exist_is_refused(rank):
    assert "pas d'audit" in report_refusals(audited(PLANTING), "verification", ReportOptions(audit=rank))[0]


def test_only_a_final_document_drops_the_draft_marks():
    assert wording(audited(PLANTING), "verification").count("BROUILLON") == 2
    assert "BROUILLON" not in wording(audited(PLANTING), "verification", final=True).upper()


def test_users_text_prints_as_text_and_fetches_nothing(tmp_path):
    (tmp_path / "s").write_text("confidentiel")
    typed = [
        f'<link rel="attachment" href="{(tmp_path / "s").as_uri()}">',
        "<style>p{color:red}</style>",
        "{{7*7}}",
    ]
    changes = {
        "nom": typed[1],
        "porteur.nom": typed[2],
        "evenements.6.actions": typed[0],
        "ilots.0.id": "</td>",
    }
    pdf = pdf_of(assessed(PLANTING, changes, dt.date(2023, 1, 1)), "suivi", author="<b>\udce9")
    squeezed = pdf_text(pdf).replace(" ", "")
    assert all(text.replace(" ", "") in squeezed for text in (*typed, "</td>", "<b>[U+DCE9]"))
    assert [b"confidentiel"] not in pypdf.PdfReader(io.BytesIO(pdf)).attachments.values()


def test_a_very_long_word_pushes_nothing_off_the_page():
    word = "x" * 300
    changes = {"ilots.0.id": word, "evenements.6.actions": word, "evenements.9.auditeur.nom": word}
    assert illegible(marks_of(open_pdf(pdf_of(assessed(PLANTING, changes), "suivi"), ""))) == []


def test_tables_are_embedded_and_supporting_documents_only_by_digest():
    result = assessed(PLANTING, on=AFTER_AUDIT)
    embedded = [
        content
        for (content,) in pypdf.PdfReader(io.BytesIO(pdf_of(result, "labellisation"))).attachments.values()
    ]
    assert all(table in embedded for table in result.dossier.data_files.values())
    for name in result.dossier.documents:
        assert result.dossier.files.read(name) not in embedded
        assert result.dossier.files.digest(name).encode() in b"".join(embedded)
