"""Methods written as data: what they can say, and what each mistake is told."""

import datetime as dt
import json
import re
import shutil
import sys
from decimal import Decimal

import pytest

from bascarbone.assessment import Library, assess, build_dossier, family, load_dossier
from bascarbone.assessment.declared.templates import rendered
from bascarbone.authoring.checks import check_method, static_problems
from bascarbone.authoring.diff import rule_changes
from bascarbone.authoring.rulebook import rulebook_html
from bascarbone.authoring.starter import write_starter
from bascarbone.cli.app import run
from bascarbone.documents.pdf import templates
from bascarbone.documents.reports.kinds import ReportOptions, kinds_for
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.refusals import report_refusals
from bascarbone.documents.reports.render import report_html
from bascarbone.dossier.files import MemoryFiles
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled

HEDGES = bundled("examples") / "haies-fictives"
ON = dt.date(2026, 6, 1)


def hedges(tmp_path, file, old, new):
    folder = shutil.copytree(HEDGES, tmp_path / HEDGES.name)
    written = (folder / file).read_text("utf-8")
    assert old in written
    (folder / file).write_text(written.replace(old, new, 1), "utf-8")
    return Library([folder]), written[: written.index(old)].count("\n") + 1


def html_of(result, kind):
    return report_html(result, kind, ReportOptions(), record_of(result, kind, ReportOptions()).provenance)


def test_a_new_method_passes_its_checks_and_its_blank_dossier_is_incomplete(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run(["rules", "new", "vergers"]) == run(["rules", "check", "vergers"]) == 0
    assert run(["new", "vergers", "essai", "--rules", str(tmp_path / "vergers")]) == 0
    assert assess(load_dossier("essai", Library([tmp_path / "vergers"])), ON).verdict == "incomplet"
    for name in ("vergers", "autre", "Mes Vergers"):
        with pytest.raises(InputError):
            write_starter(tmp_path / name)


def test_the_method_of_the_guide_passes_its_checks(tmp_path):
    guide = (bundled("rules").parent / "docs/guide/ecrire-une-methode.md").read_text("utf-8")
    fields, values, rules, audit, tests, part, notice = re.findall(r"```(?:yaml|html)\n(.*?)```", guide, re.S)
    write_starter(folder := tmp_path / "vergers")
    (folder / "rapports").mkdir()
    files = {"dossier.yaml": fields + notice, "regles.yaml": values + rules, "procedure.yaml": audit}
    for name, written in (files | {"tests/regles.yaml": tests, "rapports/calcul.html": part}).items():
        (folder / name).write_text(written, "utf-8")
    assert check_method(Library([folder]), "vergers") == []
    (folder / "procedure.yaml").write_text(audit.replace("par: audit", "par: travaux"), "utf-8")
    with pytest.raises(InputError, match="tenue_par: audit"):
        Library([folder]).method("vergers")


def test_the_hedgerows_pass_their_checks_without_python():
    assert not list(HEDGES.rglob("*.py"))
    assert check_method(Library.of(HEDGES), HEDGES.name) == []


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("dossier.yaml", "type: nombre, unite: m, min", "type: nombres, unite: m, min", "nombre"),
        ("dossier.yaml", "min: 1,", "min: un,", "un nombre est attendu"),
        ("dossier.yaml", "unite: m, min", "unit: m, min", "clé inconnue"),
        ("dossier.yaml", "      forme:", "      Forme:", "minuscules"),
        ("dossier.yaml", "  exploitation:", "  etat:", "réservé"),
        ("dossier.yaml", "  exploitation:", "  nom:", "déjà une clé"),
        ("dossier.yaml", "  entretien_conforme:", "  retenu:", "réservé"),
        ("dossier.yaml", "par: haies", "par: haie", "haies"),
        ("dossier.yaml", "Essence, type: essence", "Essence, type: parcelles", "parcelles"),
        ("dossier.yaml", "Haie basse", "Haie basse, taillée", "virgule"),
        ("dossier.yaml", "titre: Haies", "titre: Pièces", "feuille"),
        ("dossier.yaml", "min: 1,", "obligatoire: true,", "renseigne"),
        ("dossier.yaml", "{basse: Haie basse, haute: Haie de haut jet}", "[basse, haute]", "libellé"),
        ("procedure.yaml", "[auditeur, ", "[", "auditeur"),
        ("procedure.yaml", "{mois: 18}", "{ans: 1.5}", "entiers"),
        ("procedure.yaml", "limite: {ans: 6}", "limite: {ans: 1}", "tombe avant"),
        ("rapports/indicateurs.html", "{{ haie.id }}", "{{ haie }}", "d'un bloc"),
        ("rapports/indicateurs.html", "{{ haie.id }}", "{% if haie.id %}!{% endif %}", "ni vrai ni faux"),
        ("rapports/indicateurs.html", "<ul>", "{% autoescape false %}<ul>{% endautoescape %}", "autoescape"),
        ("regles.yaml", "p.quantite", "p.quantit", "quantite"),
        ("procedure.yaml", "[fournisseur]", "[fourniseur]", "fournisseur"),
        ("methode.yaml", "workflow: [commun, generique]", "workflow: []", "procédure"),
        ("methode.yaml", "workflow: [commun, generique]", "workflow: [commun]", "generique"),
        ("methode.yaml", "inclut: [commun, generique]", "inclut: [commun]", "generique"),
        ("rapports/indicateurs.html", "{{ haie.id }}", "{{ haie.id }", "mal écrit"),
        ("rapports/indicateurs.html", "valeurs.haies", "valeur.haies", "valeurs"),
        ("rapports/indicateurs.html", "<ul>", '<ul style="color: white">', "balise"),
        ("rapports/indicateurs.html", "haie.id", "haie.id|safe", "mal écrit"),
        ("rapports/indicateurs.html", "haie.id", "haie.id.upper()", "n'appelle"),
        ("rapports/indicateurs.html", "haie.essences", "haie.esences", "vouliez-vous"),
    ],
)
def test_a_mistake_is_told_with_its_file_and_line(tmp_path, file, old, new, words):
    library, line = hedges(tmp_path, file, old, new)
    try:
        problems = check_method(library, HEDGES.name)
    except InputError as error:
        problems = error.problems
    first = problems[0]
    assert (first.file.endswith(file), first.place, words in first.cause) == (True, f"ligne {line}", True), (
        first
    )


SECOND_AUDIT = """echeances:
  second: {titre: T, section: "5", responsable: porteur, depuis: notification, tenue_par: audit,
           ouverture: {ans: 9}, limite: {ans: 10}}"""


@pytest.mark.parametrize(
    ("file", "written", "words"),
    [
        (
            "x.yaml",
            'rabais: {feu: {titre: T, section: "3", vaut: 0 if duree_ans > 1 else 20}}',
            "entre 0 et 1",
        ),
        ("x.yaml", 'valeurs: {audit.x: {titre: T, section: "3", vaut: audit.part_reussie > 30}}', "100 %"),
        ("x.yaml", "champs_des_evenements: {note: {titre: T, type: texte}}", "aucun événement"),
        ("x.yaml", SECOND_AUDIT, "peremption"),
        ("x.yaml.txt", "regles:", "pas lu"),
        ("rapports/audit.htm", "<p></p>", "pas lu"),
    ],
)
def test_a_slip_that_loads_is_still_found(tmp_path, file, written, words):
    write_starter(folder := tmp_path / "essai")
    (folder / "rapports").mkdir()
    (folder / file).write_text(written, "utf-8")
    assert any(words in problem.cause for problem in static_problems(Library([folder]).method("essai")))


def test_a_template_that_no_test_tries_is_a_defect(tmp_path):
    write_starter(folder := tmp_path / "essai")
    (folder / "rapports").mkdir()
    (folder / "rapports/audit.html").write_text("<p>{{ audit.inconnu }}</p>", "utf-8")
    tests = folder / "tests/regles.yaml"
    tests.write_text(tests.read_text("utf-8").partition("  - verifie: audit.credits")[0], "utf-8")
    (problem,) = check_method(Library([folder]), "essai")
    assert problem.file.endswith("audit.html") and "un audit" in problem.cause


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("H1;Charme;beaucoup", "ligne 2"),
        ("H1;Charme;1,5", "entier"),
        ("H1;Charme;3\nH9;Charme;3", "ligne 3"),
        ("H1;;3", "valeur manquante"),
    ],
)
def test_a_declared_table_is_checked(rows, words):
    data = {"methode": HEDGES.name, "haies": [{"id": "H1"}], "plants": "p.csv"}
    with pytest.raises(InputError, match=words):
        build_dossier(
            data, MemoryFiles({"p.csv": f"Haie;Essence;Quantité\n{rows}".encode()}), Library.of(HEDGES)
        )


def test_the_declaration_and_the_templates_travel_with_a_report(tmp_path):
    method = Library.of(HEDGES).method(HEDGES.name)
    for rank, change in enumerate(
        (("dossier.yaml", "max: 50000", "max: 5000"), ("rapports/indicateurs.html", "Le", "Ce"))
    ):
        assert hedges(tmp_path / str(rank), *change)[0].method(HEDGES.name).digest != method.digest
    restored = Library().restored(json.loads(json.dumps(method.sources.content())))
    one, other = (
        assess(load_dossier(HEDGES / "projet", each), ON) for each in (Library.of(HEDGES), restored)
    )
    assert html_of(one, "suivi") == html_of(other, "suivi")
    assert "<li>Haie H1 : 3 essences" in " ".join(html_of(one, "suivi").split())


def test_the_rule_book_and_the_comparison_show_the_declared_fields(tmp_path):
    method = Library.of(HEDGES).method(HEDGES.name)
    assert "exploitation.arrachage.longueur_m" in rulebook_html(method)
    other = hedges(tmp_path, "dossier.yaml", "max: 50000", "max: 5000")[0].method(HEDGES.name)
    assert [(change.section, change.id) for change in rule_changes(method, other)] == [("dossier", "haies")]


def test_a_template_sees_text_and_nothing_behind_it(tmp_path):
    library, _ = hedges(tmp_path, "rapports/indicateurs.html", "haie.id", "haie.id.__class__")
    with pytest.raises(InputError, match="ligne 4"):
        html_of(assess(load_dossier(HEDGES / "projet", library), ON), "suivi")
    entry = Library.of(HEDGES).method(HEDGES.name).sources["gabarits"]["indicateurs"]
    html = rendered(entry, {"valeurs": {"longueur_totale_m": "<b>", "haies": []}})
    assert "&lt;b&gt;" in html and "<ul>" in html


def test_every_document_of_another_method_bears_its_notice():
    result = assess(load_dossier(bundled("examples") / "autre"), ON)
    kinds = [
        kind.code
        for kind in kinds_for(result.method)
        if not report_refusals(result, kind.code, ReportOptions())
    ]
    assert {"projet", "suivi", "verification", "completude", "labellisation"} <= set(kinds)
    assert all('class="running-notice">L&#39;éligibilité' in html_of(result, kind) for kind in kinds)
    assert "crédits sont déclarés" in result.to_json()["mentions"][0]


def test_a_method_as_data_calls_a_carbon_model(tmp_path):
    write_starter(folder := tmp_path / "bois")
    (folder / "bois.yaml").write_text(
        """
dossier:
  table: {titre: Table, type: table_de_production}
valeurs:
  pousse:
    {titre: Croissance, section: "2", modele: croissance, entrees: {
     table: table.contenu, volumes_totaux: faux, expansion: 1, a: 0, b: 0, c: 0, facteur_de_forme: 0}}
  production:
    {titre: Production, section: "2", modele: production_moyenne, entrees: {croissance: pousse, age: 20}}
""",
        "utf-8",
    )
    files = MemoryFiles({"t.csv": b"age;volume;eclaircie\n10;40;0\n20;100;20\n30;200;30"})
    result = assess(build_dossier({"methode": "bois", "table": "t.csv"}, files, Library([folder])), ON)
    assert result.value("production") == 6


def test_a_revision_asks_something_of_each_stand(tmp_path):
    (folder := tmp_path / "pentes").mkdir()
    (folder / "methode.yaml").write_text("titre: Révision fictive\nherite: boisement-v2", "utf-8")
    (folder / "pentes.yaml").write_text(
        """
entrees:
  pente: {titre: Pente, type: part, pour_chaque: peuplement}
  clos: {titre: Clos, type: booleen, pour_chaque: ilot}
regles:
  pente: {section: "1", pour_chaque: peuplement, gravite: bloquant, message: Trop raide., remede: Renoncer.,
          titre: Pente douce, exige: peuplement.declarations.pente < 0.3 or ilot.declarations.clos}
""",
        "utf-8",
    )
    example = load_dossier(bundled("examples") / "boisement-v2")
    data = example.mapping() | {"methode": "pentes"}
    data["ilots"][0]["declarations"] = {"clos": "non"}
    data["ilots"][0]["peuplements"][0]["declarations"] = {"pente": "45 %"}
    dossier = build_dossier(data, example.files, Library([folder]))
    result = assess(dossier, ON)
    first, *others = (finding for finding in result.findings if finding.rule == "pente")
    assert first.status == "non_conforme" and others and all(one.status == "inconnu" for one in others)
    assert others[0].missing[0].endswith(".declarations.pente")
    assert result.credits.net == assess(example, ON).credits.net
    assert dossier.mapping()["ilots"][0]["peuplements"][0]["declarations"] == {"pente": 0.45}


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """A package whose Python gives the dossier of the starter method, and whose rules name it."""
    package, info = tmp_path / "paquet_fictif", tmp_path / "paquet_fictif-1.dist-info"
    write_starter(rules := package / "rules" / "prairies-v1")
    write_starter(tmp_path / "prairies")
    (rules / "dossier.yaml").unlink()
    (rules / "methode.yaml").write_text(
        (rules / "methode.yaml").read_text("utf-8") + "modele: prairies", "utf-8"
    )
    (package / "__init__.py").touch()
    (package / "family.py").write_text(
        "import dataclasses, pathlib\nfrom bascarbone.assessment import Library\n"
        f"library = Library([pathlib.Path({str(tmp_path / 'prairies')!r})])\n"
        "FAMILY = dataclasses.replace(library.method('prairies').family, name='prairies')"
    )
    info.mkdir()
    (info / "METADATA").write_text("Name: paquet-fictif\nVersion: 1")
    (info / "entry_points.txt").write_text("[bascarbone.methods]\nprairies = paquet_fictif")
    monkeypatch.syspath_prepend(tmp_path)
    caches = (family._packages, templates.environment)
    for cached in caches:
        cached.cache_clear()
    yield
    for cached in caches:
        cached.cache_clear()
    for name in ("paquet_fictif", "paquet_fictif.family"):
        sys.modules.pop(name, None)


def test_a_package_brings_a_method_through_its_entry_point(installed):
    data = {"methode": "prairies-v1", "terrains": [{"id": "A", "surface_ha": 2, "usage": "culture"}]}
    result = assess(build_dossier(data, None, Library()), ON)
    assert (result.method.model, result.credits.net) == ("prairies", Decimal(54))
    assert "Culture" in html_of(result, "projet")


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("somme(h.longueur_m pour h dans haies)", "for x in"),
        ("somme(haies.longueur_m)", "for x in haies"),
        ("somme(p.quantite for p in plants)", "plants.contenu"),
        ("haie.longueur_m", "pour_chaque: haie"),
        ("date > 2025-01-01", "en paramètre"),
        ("2 ^ 3", "puissance"),
        ("oui", "vrai ou faux"),
    ],
)
def test_a_faulty_formula_is_told_how_to_write_it(tmp_path, formula, words):
    value = f'valeurs:\n  essai: {{titre: T, section: "1", vaut: {formula}}}\n'
    library, _ = hedges(tmp_path, "regles.yaml", "valeurs:\n", value)
    with pytest.raises(InputError, match=words):
        library.method(HEDGES.name)
