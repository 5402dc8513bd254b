import pytest

from bascarbone.assessment import Library
from bascarbone.authoring.checks import required_outcomes, static_problems
from tests.authoring.kit import revision

TABLE = """
tables:
  essai: {titre: Essai, section: "1", colonnes: {n: nombre}, %s}
valeurs:
  lue: {titre: Lue, section: "1", publie: true, vaut: 'essai(%s)'}
"""
AREA, OWNER = "surface_totale_ha", "porteur.propriete"


def problems(tmp_path, rules):
    return [str(p) for p in static_problems(Library([revision(tmp_path, rules)]).method("essai"))]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        (
            TABLE % ("cles: {s: nombre}, lignes: [[{sous: 5}, 1], [{plus_de: 5}, 2]]", AREA),
            "aucune ligne pour s = 5",
        ),
        (
            TABLE % ("cles: {s: nombre}, lignes: [[{des: 0, jusqu_a: 5}, 1]]", AREA),
            "aucune ligne pour s >\u00a05",
        ),
        (
            TABLE % ("cles: {s: nombre}, lignes: [[{jusqu_a: 5}, 1], [{des: 5}, 2]]", AREA),
            "en recouvre une autre",
        ),
        (
            TABLE % ("cles: {p: texte}, lignes: [[[privee, etat], 1]]", OWNER),
            "aucune ligne pour p « collectivite »",
        ),
        (TABLE % ("cles: {p: texte}, sinon: 0, lignes: [[prive, 1]]", OWNER), "vouliez-vous dire « privee »"),
        (TABLE % ("cles: {b: booleen}, lignes: [[true, 1]]", "outre_mer"), "aucune ligne pour b non"),
        (
            TABLE % ('cles: {p: texte}, par_priorite: true, lignes: [["*", 1], [etat, 2]]', OWNER),
            "ne sert jamais",
        ),
        (
            'tables: {densite_regionale: {ajoute: [[Bretange, "*", "*", 1]]}}',
            "vouliez-vous dire « Bretagne »",
        ),
        (
            'tables: {densite_regionale: {ajoute: [[Corse, "*", résineux, 1]]}}',
            "vouliez-vous dire « resineux »",
        ),
        (
            'parametres: {oublie: {titre: Oublié, section: "1", valeur: 1}}',
            "oublie : rien n'utilise ce paramètre",
        ),
        ('valeurs: {oubliee: {titre: Oubliée, section: "1", vaut: 1}}', "rien n'utilise cette valeur"),
        ("entrees: {pente: {titre: Pente, type: nombre}}", "rien n'utilise cette donnée"),
        ("etats: {suspendu: {libelle: Suspendu}}", "suspendu : aucune suite d'événements ne mène à cet état"),
        (
            "etats: {gele: {libelle: Gelé}}\n"
            'evenements: {gel: {libelle: Gel, section: "1", roles: [autorite], vers: gele}}',
            "rien ne fait sortir",
        ),
    ],
)
def test_each_kind_of_defect_is_found_where_it_is_written(tmp_path, rules, cause):
    (problem,) = problems(tmp_path, rules)
    assert "regles.yaml, ligne " in problem
    assert cause in problem


def test_a_gap_may_be_declared(tmp_path):
    assert problems(tmp_path, TABLE % ("cles: {p: texte}, partielle: true, lignes: [[etat, 1]]", OWNER)) == []


@pytest.mark.parametrize(
    ("rule", "outcomes"),
    [
        ("surface_minimale", ["conforme", "non_conforme"]),
        ("identification", ["conforme", "inconnu"]),
        ("cobenefices_supplementaires_decrits", ["conforme", "inconnu"]),
        ("cobenefices_justifies", ["inconnu", "sans_objet"]),
    ],
)
def test_a_rule_that_cannot_fail_is_asked_for_what_it_can_reach(rule, outcomes):
    assert required_outcomes(Library.of().method("boisement-v2").rules.rules[rule]) == outcomes


def test_a_rule_tested_on_one_side_only_is_reported(tmp_path, bascarbone, monkeypatch):
    rule = 'regles: {nommee: {section: "1", exige: nom != "x", gravite: bloquant, message: M., remede: R.}}'
    tests = """
        date: 2026-01-01
        tests: [{verifie: nommee, avec: {nom: y}, cas: [{attendu: conforme}, {attendu: non_conforme}]}]
    """
    folder = revision(tmp_path, rule, tests)
    monkeypatch.setattr(Library, "generations", lambda self, name: [[folder]])
    ran = bascarbone("rules", "check", folder)
    assert ran.status == 1
    assert "nommee : aucun test réussi n'attend « non_conforme »\n" in ran.out
    assert "essai.yaml, ligne 2 : test en échec : nommee : attendu non_conforme, obtenu conforme" in ran.out
