import datetime as dt
import json
import re
from decimal import Decimal

import pytest
from pypdf import PdfReader

from bascarbone.assessment import Library, assess, build_dossier, load_dossier
from bascarbone.authoring import rulebook
from bascarbone.authoring.explain import explain, names_in
from bascarbone.authoring.phrases import phrase
from bascarbone.authoring.rulebook import anchor_of, rulebook_html
from bascarbone.documents.pdf import html_to_pdf
from bascarbone.support.errors import InputError
from tests.authoring.kit import BOISEMENT, GFSC, REVISION, revision
from tests.engine.kit import EMPTY

ON = dt.date(2030, 12, 1)


def walk(steps):
    for step in steps:
        yield step
        yield from walk(step.steps)


def test_a_figure_is_explained_down_to_inputs_and_parameters():
    result = assess(load_dossier(BOISEMENT), ON)
    (top,) = explain(result, "credits.generables")
    assert top.value == result.credits.net
    leaves = {step.path or step.expression: step.value for step in walk([top]) if not step.steps}
    assert leaves["ilots.1.peuplements.0.surface_ha"] == Decimal("3.1")
    assert leaves["taux_risques_generaux"] == Decimal("0.1")


def test_a_deadline_shows_its_event_and_its_parameter(bascarbone):
    out = bascarbone("check", BOISEMENT, "--on", ON, "--explain", "echeances.fin_projet.limite").out
    assert "Départ, « Réception des travaux » : 29\u00a0mars 2021" in out
    assert "Limite : 29\u00a0mars 2051" in out
    assert "paramètre duree_projet_ans" in out


def test_a_finding_as_json(bascarbone):
    out = bascarbone("check", BOISEMENT, "--on", ON, "--explain", "volume_accrus", "--json").out
    first, _ = json.loads(out)["explications"]
    compared = [(s["nature"], s["chemin"], s["valeur"]) for s in first["etapes"][1]["etapes"]]
    assert compared == [("donnee", "ilots.0.volume_accrus_m3_ha", 6), ("parametre", None, 15)]


def test_an_unknown_name_lists_those_that_exist():
    with pytest.raises(InputError, match=r"(?s)vouliez-vous dire « surface_minimale ».*Pièces : pieces\.0"):
        explain(assess(load_dossier(BOISEMENT), ON), "surface_minimal")


@pytest.mark.parametrize("method", ["boisement-v2", "gfsc-v1"])
def test_every_name_of_an_empty_dossier_can_be_explained(method):
    result = assess(build_dossier({"methode": method}), ON)
    assert all(explain(result, name)[0].title for name in names_in(result))


def test_a_verdict_names_what_stands_in_its_way():
    (top,) = explain(
        assess(load_dossier(BOISEMENT, Library([REVISION]), method="revision-fictive"), ON), "verdict"
    )
    assert [step.expression for step in top.steps] == ["recul_cours_eau", "pieces.etude_de_sol"]


@pytest.mark.parametrize(("name", "example"), [("revision-fictive", BOISEMENT), ("gfsc-v1", GFSC)])
def test_every_link_and_every_finding_has_its_place_in_the_rule_book(name, example):
    dossier = load_dossier(example, Library([REVISION]), method=name)
    page = rulebook_html(dossier.method, "/regles.css")
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    findings = {anchor_of(dossier.method, f.rule) for f in assess(dossier, dt.date(2045, 1, 1)).findings}
    assert {
        *re.findall(r'href="#([^"]+)"', page),
        *findings,
        anchor_of(dossier.method, "piece_2_bis" if example is BOISEMENT else "ordre_des_evenements"),
    } <= set(ids)
    assert not re.search("<script|<style| style=", page)


def test_the_rule_book_shows_the_revised_value_and_keeps_text_as_text(tmp_path, bascarbone):
    folder = revision(tmp_path, "parametres: {surface_minimale_ha: {valeur: 0.123456, titre: <b>Seuil}}")
    assert bascarbone("rules", "show", folder, "-o", tmp_path / "r.html").status == 0
    assert "&lt;b&gt;Seuil</a> (<b>0,123456\u00a0ha</b>)" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert bascarbone("rules", "show", folder, "-o", folder / "regles.yaml").status == 2


def test_the_rule_book_as_a_pdf(tmp_path, bascarbone, monkeypatch):
    # Laying out the whole book would take longer than every other test here.
    monkeypatch.setattr(
        rulebook, "html_to_pdf", lambda html: html_to_pdf(html[: html.index('<article id="volume_accrus"')])
    )
    assert bascarbone("rules", "show", "boisement-v2", "-o", tmp_path / "r.pdf").status == 0
    pages = PdfReader(tmp_path / "r.pdf").pages
    assert "L'îlot atteint la surface minimale" in "".join(page.extract_text() for page in pages)


@pytest.mark.parametrize(
    ("text", "french"),
    [
        ("x - (y - 1) * 2.5", "x − (y − 1) × 2,5"),
        ("x / (y * 2)", "x ÷ (y × 2)"),
        ("not (p and q) or r", "non (p et q) ou r"),
        ("p and q or r", "(p et q) ou r"),
        ('fruit in ["pomme", "poire"]', "Fruit figure parmi « Pomme » ; « Poire »"),
    ],
)
def test_a_formula_keeps_its_meaning_in_french(text, french):
    assert phrase(EMPTY.names.compile(text)).striptags() == french
