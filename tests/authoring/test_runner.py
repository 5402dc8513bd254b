"""The runner itself: above all, that a wrong or empty test fails."""

import pytest

from bascarbone.assessment import Library
from bascarbone.authoring.checks import untested_rules
from bascarbone.authoring.runner import run_case, run_tests
from bascarbone.authoring.suite import read_cases
from bascarbone.support.errors import InputError
from tests.authoring.kit import revision

HEAD = """date: 2026-12-20
dossier:
  ilots:
    - {id: A, peuplements: [{id: A1, essence: Douglas, surface_ha: 2}]}
    - {id: B, peuplements: [{id: B1, essence: Douglas, surface_ha: 0.3}]}
tests:
"""


def failures(tmp_path, target, case):
    path = tmp_path / "essai.yaml"
    path.write_text(f"{HEAD}  - verifie: {target}\n    cas: [{case}]\n", encoding="utf-8")
    (read,) = read_cases(path)
    return run_case(read, Library.of().method("boisement-v2"), Library.of()).failures


@pytest.mark.parametrize(
    ("target", "case"),
    [
        ("surface_minimale", '{attendu: [conforme, non_conforme], message: "0,3 ha", gravite: bloquant}'),
        ("surface_minimale", "{avec: {ilots.B: ~}, attendu: conforme}"),
        ("surface_minimale", "{faits: {ilot.surface_ha: 0.4}, attendu: non_conforme}"),
        ("surface_totale_ha", "{faits: {ilots.B.surface_ha: 1}, attendu: 3}"),
        ("surface_totale_ha", "{attendu: 2.31, tolerance: 0.01}"),
        ("surface_totale_ha", "{avec: {ilots.+: {id: C}}, attendu: inconnu, manque: ilots.2.peuplements}"),
        ("ilot.surface_ha", "{attendu: [2, 0.3]}"),
        ('taux_incendie("moyen")', "{attendu: 10 %}"),
        ("pieces.1", "{avec: {pieces.1: acte.pdf}, attendu: fournie}"),
        ("pieces.1", "{avec: {pieces.1: acte.pdf}, fichiers: {acte.pdf: ~}, attendu: manquante}"),
        ("evenements.labellisation", "{attendu: refuse, message: Brouillon, aussi: {etat: brouillon}}"),
        (
            "historique.depot.survenu",
            "{faits: {historique.depot.survenu: oui}, attendu: oui, aussi: {historique.audit.survenu: non}}",
        ),
    ],
)
def test_a_right_test_passes(tmp_path, target, case):
    assert failures(tmp_path, target, case) == []


@pytest.mark.parametrize(
    ("target", "case", "reason"),
    [
        ("surface_minimale", "{attendu: conforme}", "attendu conforme, obtenu non_conforme (Îlot B)"),
        ("surface_minimale", "{attendu: [conforme]}", "obtenu [conforme, non_conforme]"),
        ("surface_minimale", "{attendu: [conforme, non_conforme], message: 0.4}", "ne figure pas"),
        ("surface_minimale", "{attendu: [conforme, non_conforme], manque: ilots}", "il devait manquer"),
        (
            "surface_minimale",
            "{attendu: [conforme, non_conforme], gravite: avertissement}",
            "gravité attendue",
        ),
        ("surface_minimale", "{attendu: [conforme, nonconforme]}", "vouliez-vous dire « non_conforme »"),
        ("surface_minimal", "{attendu: conforme}", "vouliez-vous dire « surface_minimale »"),
        ("auditeur_independant", "{attendu: conforme}", "aucun résultat"),
        ("auditeur_independant", "{attendu: []}", "aucun résultat"),
        ("surface_totale_ha", "{attendu: 2.31}", "attendu 2.31, obtenu 2.3"),
        ("surface_totale_ha", "{attendu: inconnu}", "obtenu 2.3"),
        ("credits_generables", "{attendu: 0}", "obtenu inconnu ; il manque"),
        ("etat", "{attendu: brouillon, aussi: {verdict: conforme}}", "verdict : attendu conforme"),
        ("etat", "{attendu: brouillon, aussi: {verdikt: conforme}}", "nom inconnu"),
        ("etat", "{attendu: brouillon, avec: {ilots.A.surfase: 1}}", "clé inconnue « surfase »"),
        ("etat", "{attendu: brouillon, faits: {credit_foret: 1}}", "vouliez-vous dire « credits_foret »"),
        ("etat", "{attendu: brouillon, faits: {audit.credits: 1}}", "ne désigne rien"),
        ("etat", "{attendu: brouillon, faits: {bilan: 1}}", "faits"),
        ("collectif_plusieurs_membres", "{attendu: conforme}", "« membres » est exigé"),
    ],
)
def test_a_wrong_test_fails_and_says_why(tmp_path, target, case, reason):
    (failure,) = failures(tmp_path, target, case)
    assert reason in failure


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ("", "ligne 7 : il faut au moins un cas"),
        ("{avec: {nom: x}}", "ligne 8 : il manque la clé « attendu »"),
        ("{attendus: 5}", "ligne 8 : clé inconnue « attendus »"),
        ("{attendu: 1, avec: {ilots.C.id: D}}", "ligne 8 : « ilots.C.id » : « C » désigne un élément absent"),
        ("{attendu: 1, date: demain}", "ligne 8"),
    ],
)
def test_a_malformed_test_is_refused_with_its_line(tmp_path, case, cause):
    with pytest.raises(InputError, match=cause):
        failures(tmp_path, "etat", case)


MOVED = "parametres: {surface_minimale_ha: {valeur: 3}}"


def test_inherited_tests_show_what_a_revision_changes_and_no_longer_prove_it(tmp_path, bascarbone):
    folder = revision(tmp_path, MOVED)
    ran = bascarbone("rules", "test", folder, "--only", "surface_minimale")
    assert (ran.status, "La révision change les résultats de : surface_minimale" in ran.out) == (0, True)
    library = Library([folder])
    problems = untested_rules(library.method("essai"), run_tests(library, "essai", "surface_minimale"))
    (cause,) = (problem.cause for problem in problems if problem.key == "surface_minimale")
    assert cause.startswith(
        "aucun test réussi n'attend « conforme » ni « non_conforme » ; la révision change"
    )


def test_a_revision_s_own_tests_replace_the_inherited_ones_of_that_name(tmp_path):
    own = f"{HEAD}  - {{verifie: surface_minimale, cas: [{{attendu: conforme}}]}}"
    (result,) = run_tests(Library([revision(tmp_path, MOVED, own)]), "essai", "surface_minimale")
    assert (result.case.inherited, len(result.failures)) == (False, 2)


def test_what_a_revision_removes_takes_only_its_own_tests_with_it(tmp_path):
    library = Library(
        [revision(tmp_path, 'regles: {volume_accrus: {supprime: true}}\npieces: {"1": {supprime: true}}')]
    )
    results = run_tests(library, "essai", "1-eligibilite")
    assert {r.case.target for r in results if r.set_aside} == {"volume_accrus"}
    assert len(results) > 20
    assert not any("« 1 »" in line for result in results for line in result.differences)


def test_running_no_test_is_no_success(bascarbone):
    assert bascarbone("rules", "test", "boisement-v2", "--only", "rien-de-tel").status == 1
