"""A fact read before the stage that adds it is caught when the rule set loads."""

import pytest

from bascarbone import InputError, Library
from bascarbone.assessment import assess, load_dossier
from tests.assessment.examples import TODAY
from tests.authoring.kit import BOISEMENT, revision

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


def test_a_list_of_events_is_named_by_its_text_even_if_that_is_a_number(tmp_path):
    library = Library.of(revision(tmp_path, "evenements: {travaux: {liste: 2030}}"))
    facts = assess(load_dossier(BOISEMENT, library, method="essai"), TODAY).evaluation.facts
    assert {event["type"] for event in facts["2030"]} == {"travaux"}
