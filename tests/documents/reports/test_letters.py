import datetime as dt

import pytest

from bascarbone.documents.reports import report_refusals, requested_items
from tests.assessment.examples import assessed, events, example
from tests.documents.reports.reading import AFTER_AUDIT, FOREST, PLANTING, audited, shown, wording

TOO_SMALL = {"ilots.1.peuplements.0.surface_ha": "0.3", "pieces.6": None}


def filed(changes=None, **later):
    history = events(notification="2020-09-07", depot="2020-11-16", **later)
    return assessed(PLANTING, {"evenements": history, **(changes or {})}, dt.date(2020, 12, 20))


def test_the_acknowledgement_answers_the_latest_step():
    text = wording(filed(), "accuse_reception", author="DREAL fictive", reference="F-12")
    assert "de votre demande de labellisation, en date du 16 novembre 2020" in text
    assert "au plus tard le 16 janvier 2021" in text
    assert "DREAL fictive Référence : F-12" in text
    assert "de la notification" in wording(assessed(FOREST, on=dt.date(2025, 7, 1)), "accuse_reception")


def test_a_rejection_gives_the_faults_and_not_their_remedies():
    faults = {**TOO_SMALL, "options.classe_fertilite": None}
    text = wording(filed(faults), "rejet")
    assert "L'îlot B couvre 0,3 ha ; il en faut au moins 0,5. (§ 1.1)" in text
    assert "Donnée manquante : « Classe de fertilité" in text
    assert "Fait défaut : pièce 6" in text
    assert not any(remedy in text for remedy in ("Agrandir", "Renseigner", "À fournir"))
    assert "L'îlot B" not in wording(filed(faults), "rejet", message="Mes propres motifs.")


def test_a_rejection_does_not_repeat_its_recorded_reason():
    history = events(notification="2020-09-07", depot="2020-11-16", rejet="2020-12-01")
    history[-1]["motif"] = requested_items(filed(TOO_SMALL))[0]
    text = wording(filed({**TOO_SMALL, "evenements": history}), "rejet")
    assert (text.count("L'îlot B couvre"), text.count("pièce 6")) == (1, 1)


def test_a_request_is_drafted_from_the_failing_findings():
    result, kind = filed(TOO_SMALL), "demande_complements"
    text = wording(result, kind)
    assert len(requested_items(result)) == 2
    assert all(" ".join(item.split()) in text for item in requested_items(result))
    assert "L'îlot B couvre 0,3 ha" in text
    assert "L'îlot B" not in wording(result, kind, message="Mes propres motifs.")


def test_a_decision_has_a_place_for_appeal_routes_and_invents_none():
    assert "Voies et délais de recours À compléter par l'Autorité." in wording(filed(), "labellisation")
    assert "recours Texte du service." in wording(filed(TOO_SMALL), "rejet", appeal="Texte du service.")


def test_the_labelling_letter_marks_its_credits_provisional():
    result = filed(labellisation="2020-12-18")
    text = wording(result, "labellisation")
    assert "par décision du 18 décembre 2020" in text
    assert f"estimés à {shown(int(result.credits.net), 0)} tCO₂" in text
    assert result.provisional_notice in text


@pytest.mark.parametrize("method", [PLANTING, FOREST])
def test_credits_are_recognised_just_before_or_after_the_decision_is_recorded(method):
    credits = f"reconnus à hauteur de {shown(audited(method).audits[0].credits, 0)} tCO₂"
    assert f"{credits}." in wording(audited(method), "reconnaissance")
    history = example(method).mapping()["evenements"] + events(verification="2030-11-04")
    decided = assessed(method, {"evenements": history}, AFTER_AUDIT)
    assert f"{credits} par décision du 4 novembre 2030" in wording(decided, "reconnaissance")


@pytest.mark.parametrize(
    ("result", "kind", "reason"),
    [
        (lambda: assessed(PLANTING, {"evenements": None}), "accuse_reception", "ni notifié ni déposé"),
        (lambda: filed(TOO_SMALL), "labellisation", "enfreint la méthode"),
        (lambda: filed(rejet="2020-12-01"), "labellisation", "Rejeté"),
        (lambda: filed(labellisation="2020-12-01"), "rejet", "Labellisé"),
        (filed, "rejet", "rédigez le motif"),
        (filed, "demande_complements", "rédigez le motif"),
        (filed, "reconnaissance", "aucun audit"),
        (
            lambda: audited(PLANTING, **{"auditeur.lien_avec_porteur": True}),
            "reconnaissance",
            "lié au porteur",
        ),
    ],
)
def test_a_letter_that_the_dossier_does_not_support_is_refused(result, kind, reason):
    assert reason in " ".join(report_refusals(result(), kind))
