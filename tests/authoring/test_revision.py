"""The fictitious revision of docs/guide/reviser-une-methode.md, and `rules diff`."""

import datetime as dt
import json
import re
import shutil

import pytest

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from tests.authoring.kit import BOISEMENT, GFSC, REVISION, revision

ON = ("--on", "2026-12-20")


def copied(tmp_path, *replacements):
    folder = shutil.copytree(BOISEMENT, tmp_path / "projet")
    text = (folder / "dossier.yaml").read_text(encoding="utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    (folder / "dossier.yaml").write_text(text, encoding="utf-8")
    return folder


def test_the_revision_has_no_python_and_passes_its_checks(bascarbone):
    assert {path.suffix for path in REVISION.rglob("*.*")} == {".yaml"}
    ran = bascarbone("rules", "check", "--rules", REVISION)
    assert (ran.status, ran.out) == (0, "revision-fictive : aucun défaut.\n")


def test_the_guide_quotes_the_example_as_it_is():
    guide = (bundled("rules").parent / "docs/guide/reviser-une-methode.md").read_text(encoding="utf-8")
    lines = {line for path in REVISION.rglob("*.yaml") for line in path.read_text("utf-8").splitlines()}
    blocks = re.findall(r"```yaml\n(?!# dossier)(.*?)```", guide, re.DOTALL)
    assert len(blocks) > 5
    assert [line for block in blocks for line in block.splitlines() if line not in lines] == []


def test_a_dossier_follows_the_revision(tmp_path, bascarbone):
    folder = copied(
        tmp_path,
        ("methode: boisement-v2", "methode: revision-fictive\ndeclarations: {distance_cours_eau_m: '12,5'}"),
        ("pieces:\n", "pieces:\n  etude_de_sol: pieces/diagnostic.pdf\n"),
        ("evenements:\n", "evenements:\n  - {type: bilan_reprise, date: 2023-03-01}\n"),
    )
    result = json.loads(bascarbone("check", folder, "--rules", REVISION, "--json", *ON).out)
    assert (result["methode"], result["verdict"]) == ("revision-fictive", "conforme")
    assert result["pieces"]["etude_de_sol"]["statut"] == "fournie"
    assert (
        result["echeances"]["bilan_reprise"]["limite"],
        result["echeances"]["bilan_reprise"]["statut"],
    ) == ("2023-03-29", "tenue")
    assert [stand["densite_minimale"] for stand in result["ilots"][0]["peuplements"]] == [1100, 1100]
    (finding,) = (f for f in result["constats"] if f["regle"] == "recul_cours_eau")
    assert finding["valeurs"] == {"declarations.distance_cours_eau_m": 12.5, "distance_cours_eau_min_m": 10}
    assert bascarbone("check", folder, *ON).status == 2


def test_loading_a_revision_leaves_its_parent_alone():
    library = Library([REVISION])
    assert library.method("revision-fictive").digest != library.method("boisement-v2").digest
    assert library.method("boisement-v2").digest == Library.of().method("boisement-v2").digest


def test_diff_says_what_differs_and_which_dossiers_change(tmp_path, bascarbone):
    small = copied(tmp_path, ("surface_ha: 3.1", "surface_ha: 0.8"))
    ran = bascarbone("rules", "diff", "boisement-v2", REVISION, small, GFSC, "--json", *ON)
    diff = json.loads(ran.out)
    assert ran.status == 1
    assert [(e["rubrique"], e["id"]) for e in diff["regles"] if e["nature"] == "modification"] == [
        ("parametres", "surface_minimale_ha"),
        ("tables", "densite_regionale"),
    ]
    changes = {c["cle"]: (c["avant"], c["apres"]) for c in diff["dossiers"][0]["changements"]}
    assert changes["verdict"] == ("conforme", "non conforme")
    assert changes["echeances.bilan_reprise.limite"] == ("—", "29\u00a0mars 2023")
    assert "audits.0.credits" in changes
    assert "credits.generables" not in changes
    assert diff["dossiers"][1]["compare"] is False


def test_diff_of_the_same_rules_is_empty_and_an_unreadable_dossier_stops_nothing(tmp_path, bascarbone):
    same = revision(tmp_path, "parametres: {surface_minimale_ha: {valeur: 0.50}}")
    assert bascarbone("rules", "diff", "boisement-v2", same).status == 0
    broken = copied(tmp_path, ("surface_ha: 3.1", "surface_ha: -3"))
    ran = bascarbone("rules", "diff", "boisement-v2", same, broken, BOISEMENT, *ON)
    assert (ran.status, "surface_ha" in ran.err) == (2, True)
    assert "1\u00a0dossier comparé.\nChangent de verdict : 0 ; d'échéances : 0 ; de tonnes : 0." in ran.out


def test_a_revision_of_a_revision_removes_and_overrides_documents_and_deadlines(tmp_path):
    rules = """
        pieces: {etude_de_sol: {supprime: true}, "4": {facultative: true}}
        echeances: {bilan_reprise: {limite: {mois: 18}}}
    """
    method = Library([REVISION, revision(tmp_path, rules, parent="revision-fictive")]).method("essai")
    assert ("etude_de_sol" in method.documents, method.documents["4"].optional) == (False, True)
    limit = method.workflow.deadlines["bilan_reprise"].limit
    assert (limit.years, limit.months.run({})) == (None, 18)


@pytest.mark.parametrize(
    ("rules", "parent", "cause"),
    [
        (None, "boisement-v3", "methode.yaml, ligne 2.*vouliez-vous dire « boisement-v2 »"),
        ("", "boisement-v2", "regles.yaml : ce fichier de règles est vide"),
        (None, "essai", "hérite d'elle-même"),
        (None, "boisement-v2\ninclut: [commun]", "ligne 3.*déjà repris"),
        (
            "valeurs: {nom_departement: {vaut: 3}}",
            "boisement-v2",
            "regles.yaml, ligne 1.*doit rester un texte",
        ),
        (
            "evenements: {audit: {supprime: true}}",
            "boisement-v2",
            "« audit » et sa liste « audits » doivent rester",
        ),
        ("valeurs: {audit.favorable: {supprime: true}}", "boisement-v2", "il manque.*audit.favorable"),
        (
            "entrees: {pente: {titre: Pente, type: entier}}",
            "boisement-v2",
            "regles.yaml, ligne 1.*valeurs admises",
        ),
    ],
)
def test_a_faulty_revision_is_refused(tmp_path, rules, parent, cause):
    with pytest.raises(InputError, match=cause):
        Library([revision(tmp_path, rules, parent=parent)]).method("essai")


def test_a_bundled_name_cannot_be_taken(tmp_path):
    with pytest.raises(InputError, match="existe déjà"):
        Library([revision(tmp_path, name="boisement-v2")])


@pytest.mark.parametrize("years", ["0", "29.5"])
def test_a_parameter_that_a_carbon_model_cannot_take_is_a_clear_error(tmp_path, years):
    rules = f"parametres: {{duree_projet_ans: {{valeur: {years}}}}}\n"
    rules += "echeances: {fin_projet: {limite: {ans: 30}}}"
    dossier = load_dossier(BOISEMENT, Library([revision(tmp_path, rules)]), method="essai")
    with pytest.raises(InputError, match=f"6-carbone.yaml, ligne .*duree = {years}"):
        assess(dossier, dt.date(2027, 1, 1))
