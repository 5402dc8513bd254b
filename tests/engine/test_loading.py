import pytest

from bascarbone.support.errors import InputError
from tests.engine.kit import load, run

BASE = """
    parametres:
      seuil: {titre: Seuil, section: "1", valeur: 0.5, unite: "%"}
    tables:
      prix:
        titre: Prix
        section: "1"
        cles: {fruit: texte}
        colonnes: {prix: nombre}
        lignes:
          - [[pomme, poire], 1]
          - [prune, 2]
    valeurs:
      double: {titre: Double, section: "1", vaut: 2 * seuil * prix(fruit)}
"""


def faults(*layers):
    with pytest.raises(InputError) as raised:
        load(*layers)
    return [str(problem) for problem in raised.value.problems]


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("x > seuill", "vouliez-vous dire « seuil »"),
        ("x + 1", "il faut une condition"),
        ("x > jour", "il faut un nombre"),
        ('fruit == "pome"', "vouliez-vous dire « pomme »"),
        ('fruit < "pomme"', "seuls == et !="),
        ("x > 0,5", "avec un point"),
        ("x > 20 %", "en fraction"),
        ("p et q", "and, or et not"),
        ("x = 1", "s'écrit =="),
        ("x > 2024-10-10", "serait une soustraction"),
        ("prix() > 1", "attend : fruit"),
        ("renseigne()", "au moins un argument"),
        ("distincts(arbres) > 1", "attend une liste de nombres"),
        ("existe(a.agee > 1 for a in arbres)", "vouliez-vous dire « age »"),
        ("x.__class__ == 1", "n'a pas de champ"),
        ("open(fruit)", "fonction ou table inconnue"),
        ("(lambda: p)()", "n'est pas admise"),
        ("not " * 200 + "p", "trop imbriquée"),
    ],
)
def test_a_faulty_expression_is_refused_with_its_file_and_line(expression, cause):
    rule = f"""
        regles:
          - id: essai
            section: "1"
            exige: >-
              {expression}
            gravite: bloquant
            message: Non.
            remede: Si.
    """
    (fault,) = faults(BASE, rule)
    assert fault.startswith("2.yaml, ligne 4, essai : ")
    assert cause in fault


def test_every_fault_is_reported_at_once_and_only_once():
    found = faults("""
        parametres:
          seuil: {titre: Seuil, valeur: 1}
        valeurs:
          a: {titre: A, section: "1", vaut: b}
          b: {titre: B, section: "1", vaut: a}
          c: {titre: C, section: "1", vaut: seuil}
          d: {titre: D, section: "1", vaux: 1}
    """)
    assert found == [
        "1.yaml, ligne 2, seuil : il manque la clé « section »",
        "1.yaml, ligne 4, a : définition circulaire : a, b",
        "1.yaml, ligne 7, d : clé inconnue « vaux » ; vouliez-vous dire « vaut » ?",
    ]


@pytest.mark.parametrize(
    ("revision", "fruit", "expected"),
    [
        ("parametres: {seuil: {valeur: 1.5}}", "prune", 6),
        ("valeurs: {double: {selon: [{si: faux, vaut: 1}, {vaut: 7}]}}", "prune", 7),
        ("tables: {prix: {remplace: {fruit: poire}, lignes: [[poire, 9]]}}", "poire", 9),
        ("tables: {prix: {remplace: {fruit: poire}, lignes: [[poire, 9]]}}", "pomme", 1),
        ("tables: {prix: {remplace: {fruit: poire}}}", "poire", set()),
        ("tables: {prix: {ajoute: [[prune, 5]]}}", "prune", 5),
        ("tables: {prix: {ajoute: [[prune, 5]]}}", "pomme", 1),
        ("tables: {prix: {lignes: [[prune, 5]]}}", "pomme", set()),
    ],
)
def test_a_revision_overrides_key_by_key(revision, fruit, expected):
    assert run("double", load(BASE, revision), fruit=fruit) == expected


@pytest.mark.parametrize(
    ("revision", "fault"),
    [
        (
            "parametres: {seuill: {valeur: 1}}",
            "2.yaml, ligne 1, seuill : « seuill » n'existe pas encore ; vouliez",
        ),
        ("parametres:\n  seuil:\n    valeur: 0,6", "2.yaml, ligne 3, seuil : « 0,6 » n'est pas un nombre"),
        (
            "parametres: {seuil: {valeur: 20}}",
            "2.yaml, ligne 1, seuil : un pourcentage s'écrit en fraction : 0.2",
        ),
        ("parametres: {seuil: {supprime: true}}", "1.yaml, ligne 13, double : nom inconnu : « seuil »"),
        (
            "parametres: {seuil: {supprime: true, valeur: 1}}",
            "2.yaml, ligne 1, seuil : écrivez « supprime: true »",
        ),
        (
            "tables: {prix: {remplace: {fruit: prunne}}}",
            "2.yaml, ligne 1, prix : aucune ligne à remplacer ; vouliez",
        ),
        ("tables: {prix: {remplace: {}}}", "2.yaml, ligne 1, prix : aucune ligne à remplacer"),
        (
            "tables:\n  prix:\n    ajoute:\n      - [prune, 1]\n      - [poire]",
            "2.yaml, ligne 5, prix : chaque ligne",
        ),
        ("regle: {}", "2.yaml, ligne 1, regle : rubrique inconnue ; vouliez-vous dire « regles »"),
    ],
)
def test_a_revision_that_could_be_misread_is_refused(revision, fault):
    (found,) = faults(BASE, revision)
    assert found.startswith(fault)


def test_a_row_keeps_its_place_through_revisions():
    table = load(
        BASE, "tables: {prix: {ajoute: [[poire, 5]]}}", "tables: {prix: {remplace: {fruit: pomme}}}"
    ).names.tables["prix"]
    places = [(p.file, p.place) for p in (table.row_problem(row, "") for row in range(len(table.rows)))]
    assert places == [("2.yaml", "ligne 1"), ("1.yaml", "ligne 10"), ("1.yaml", "ligne 11")]


def test_the_digest_follows_the_content_and_not_the_layout():
    digest = load(BASE).names.sources.digest
    assert load(f"{BASE}    # Une remarque.\n").names.sources.digest == digest
    assert load(BASE, "parametres: {seuil: {valeur: 0.6}}").names.sources.digest != digest
