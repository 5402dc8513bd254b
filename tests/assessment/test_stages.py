"""A fact read before the stage that adds it is caught when the rule set loads."""

import pytest

from bascarbone import InputError, Library
from tests.authoring.kit import revision

RULE = """
    valeurs:
      sans_faute: {titre: Essai, section: "1", vaut: bilan.echecs == 0}
    regles:
      - {id: essai, titre: Essai, section: "1", gravite: bloquant, message: Non., remede: Voir.,
         %s}
"""


@pytest.mark.parametrize(
    ("rules", "line", "fact", "stage"),
    [
        (RULE % "exige: sans_faute", 5, "bilan", "du verdict"),
        (
            RULE % "groupe: audit, pour_chaque: audit, exige: audit.credits > 0",
            5,
            "audit.retenu",
            "audits",
        ),
        (
            "echeances:\n  fin_projet:\n    si: echeances.instruction.statut == 'tenue'",
            3,
            "echeances",
            "échéances",
        ),
        ("echeances:\n  fin_projet:\n    limite: {ans: credits_verifies}", 3, "decisions", "échéances"),
        ("pieces:\n  '1':\n    due_si: bilan.verdict == 'conforme'", 3, "bilan", "du verdict"),
        ("passages:\n  fin_engagement:\n    si: bilan.echecs == 0", 3, "bilan", "du registre"),
    ],
)
def test_a_premature_read_names_its_line_and_its_fact(tmp_path, rules, line, fact, stage):
    with pytest.raises(InputError) as refused:
        Library([revision(tmp_path, rules)]).method("essai")
    (problem,) = refused.value.problems
    assert (problem.file.endswith("regles.yaml"), problem.place) == (True, f"ligne {line}")
    assert f"« {fact} »" in problem.cause
    assert problem.cause.endswith(stage)


def test_a_later_stage_may_read_an_earlier_one(tmp_path):
    rules = RULE % "pour_chaque: audit, exige: audit.recevable and audit.echeance != ''"
    assert "essai" in Library([revision(tmp_path, rules)]).method("essai").rules.rules
