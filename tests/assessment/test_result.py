import builtins
import datetime as dt
import json
from decimal import Decimal
from pathlib import Path

import pytest

from bascarbone.assessment import assess, build_dossier
from tests.assessment.examples import TODAY, assessed, changed, example

METHODS = ["boisement-v2", "gfsc-v1"]
AFTER_THE_AUDITS = dt.date(2030, 12, 1)


def leaves(tree, path=()):
    if isinstance(tree, dict | list):
        for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from leaves(value, (*path, str(key)))
    else:
        yield path


@pytest.mark.parametrize("method", METHODS)
def test_examples_are_in_order(method):
    assert assessed(method).verdict == assessed(method, on=AFTER_THE_AUDITS).verdict == "conforme"


@pytest.mark.parametrize("method", METHODS)
def test_a_dossier_written_back_gives_the_same_result(method):
    again = build_dossier(json.loads(json.dumps(example(method).mapping())), example(method).files)
    assert assess(again, AFTER_THE_AUDITS).to_json() == assess(example(method), AFTER_THE_AUDITS).to_json()


@pytest.mark.parametrize("method", METHODS)
def test_assess_opens_no_file(method, monkeypatch):
    dossier = example(method)
    expected = assess(dossier, TODAY).credits
    for owner, name in ((builtins, "open"), (Path, "open"), (Path, "stat")):
        monkeypatch.setattr(owner, name, None)
    credits = assess(dossier, TODAY).credits
    monkeypatch.undo()
    assert credits == expected


@pytest.mark.parametrize("method", METHODS)
def test_a_removed_value_is_named_or_changes_no_tonne(method):
    """No absent input is taken for zero or for no."""
    whole = assessed(method, on=AFTER_THE_AUDITS)
    paths = [
        ".".join(path) for path in leaves(example(method).mapping()) if not any("." in key for key in path)
    ]
    fixed = {
        "format",
        "methode",
        *(p for p in paths if p.startswith("evenements") and p.endswith((".type", ".date"))),
    }
    for path in sorted(set(paths) - fixed):
        if path.startswith("cobenefices.criteres") or ".parcelles." in path or path.endswith(".id"):
            continue
        result = assessed(method, {path: None}, AFTER_THE_AUDITS)
        if result.verdict == "conforme":
            assert (result.credits, result.audits[0].credits) == (whole.credits, whole.audits[0].credits), (
                path
            )
        elif path.startswith("pieces") and path.endswith("fichier"):
            assert result.documents[path.split(".")[1]].status == "manquante"
        else:
            assert result.verdict == "incomplet", path
            assert path in [missing.path for missing in result.missing_inputs]


def test_only_the_inputs_that_could_change_a_finding_are_asked():
    result = assessed(
        "boisement-v2",
        {
            "ilots.0.volume_accrus_m3_ha": None,
            "options.produits": False,
            "ilots.0.peuplements.0.produits": None,
        },
    )
    assert [(m.path, m.label, m.section) for m in result.missing_inputs] == [
        ("ilots.0.volume_accrus_m3_ha", "Volume des accrus (îlot A)", "1.1")
    ]


def test_a_failing_finding_gives_its_clause_values_and_remedy():
    result = assessed("boisement-v2", {"ilots.1.peuplements.0.surface_ha": "0,49"}).to_json()
    (finding,) = [
        f for f in result["constats"] if f["statut"] == "non_conforme" and f["gravite"] == "bloquant"
    ]
    assert finding["section"] == "1.1"
    assert finding["message"] == "L'îlot B couvre 0,49 ha ; il en faut au moins 0,5."
    assert finding["valeurs"] == {
        "ilot.surface_d_un_tenant_ha": 0.49,
        "ilot.surface_ha": 0.49,
        "surface_minimale_ha": 0.5,
    }
    assert finding["remede"] in result["a_faire"][0]["texte"]


def test_areas_add_up_exactly():
    areas = {"ilots.0.peuplements.0.surface_ha": 0.17, "ilots.0.peuplements.1.surface_ha": 0.33}
    assert assessed("boisement-v2", areas).figures.lists["ilots"][0]["surface_ha"] == Decimal("0.5")


def test_the_discounts_lead_from_gross_to_net():
    result = assessed("boisement-v2", {"options.classe_fertilite": "moyenne"})
    removed = sum(discount.removed for discount in result.discounts.values())
    assert result.credits.net == pytest.approx(result.credits.gross * Decimal("0.648"))
    assert result.credits.gross - removed == pytest.approx(result.credits.net)


def test_an_avoidable_discount_costs_what_avoiding_it_gains():
    without, with_analysis = (
        assessed("boisement-v2"),
        assessed("boisement-v2", {"options.analyse_economique": True}),
    )
    gain = without.discounts["analyse_economique"].gain
    assert gain == pytest.approx(with_analysis.credits.net - without.credits.net)
    assert [code for code, discount in without.discounts.items() if discount.advice] == ["analyse_economique"]


def test_cobenefits_are_scored_by_category_with_capped_extras():
    extras = [{"categorie": "sols", "intitule": title} for title in "abc"]
    result = assessed("boisement-v2", {"cobenefices.supplementaires": extras})
    scores = {score.code: (score.points, score.maximum) for score in result.cobenefits}
    assert scores == {"socio_economique": (8, 24), "sols": (6, 6), "biodiversite": (7, 8), "eau": (None, 12)}
    assert [finding.rule for finding in result.findings if finding.blocks] == ["cobenefices_supplementaires"]


def test_an_audit_withdraws_a_cobenefit():
    result = assessed(
        "boisement-v2", {"evenements.9.cobenefices_constates": {"4": "non", "1": "de_50_a_100_km"}}
    )
    assert (result.cobenefits[0].points, result.audits[0].cobenefits[0].points) == (8, 2)


def test_a_refused_document_is_not_in_order():
    result = assessed("boisement-v2", {"pieces.1.refus": "Illisible"})
    assert (result.verdict, result.documents["1"].status) == ("incomplet", "manquante")
    assert "Illisible" in result.next_steps[0].text


def test_only_the_readings_relied_on_are_listed():
    def readings(changes):
        return {reading.id: reading.confirmed for reading in assessed("boisement-v2", changes).readings}

    assert readings({})["vitesse_du_sol"] is False
    assert "vitesse_du_sol" not in readings({"ilots.1.reference": "prairie"})


def test_credits_stay_provisional_until_the_decision():
    recorded = example("boisement-v2").mapping()["evenements"]
    dossier = changed(
        "boisement-v2", {"evenements": [*recorded, {"type": "verification", "date": "2026-09-01"}]}
    )
    before, after = assess(dossier, dt.date(2026, 8, 31)), assess(dossier, dt.date(2026, 9, 1))
    assert (before.provisional, before.credits.verified) == (True, 0)
    assert (after.provisional, after.credits.verified) == (False, after.audits[0].credits)


def test_a_result_prints_without_unfolding_its_rule_set():
    assert len(repr(vars(assessed("gfsc-v1")))) < 200_000


def test_a_missing_audit_figure_is_asked_for_in_plain_words():
    (density,) = assessed("boisement-v2", {"evenements.9.densites.A2": None}).missing_inputs
    assert density.label == "Plants vivants à l'hectare pour A2 (événement du 9\u00a0juin 2026)"
    evidence = {"produits": "pieces/calcul.pdf", "PS.2": "pieces/calcul.pdf", "PS.3": "pieces/calcul.pdf"}
    (proof,) = assessed("gfsc-v1", {"evenements.6.justificatifs": evidence}, AFTER_THE_AUDITS).missing_inputs
    assert proof.label.startswith("SE.3, Certification forestière (justificatifs de cet audit")


@pytest.mark.parametrize("linked", [False, True])
def test_the_authority_is_asked_to_decide_on_an_admissible_audit_only(linked):
    result = assessed("boisement-v2", {"evenements.9.auditeur.lien_avec_porteur": linked})
    assert any(step.owner == "autorite" for step in result.next_steps) is not linked
