"""What the Authority has decided moves only by another decision."""

import datetime as dt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bascarbone import refusals
from bascarbone.documents.reports import ReportOptions, report_refusals
from tests.assessment.examples import assessed, example
from tests.documents.reports.reading import FOREST, PLANTING, shown, wording

LATER = dt.date(2027, 6, 1)
LARGER = {"ilots.0.peuplements.0.surface_ha": "9"}
TOO_SMALL = {"ilots.1.peuplements.0.surface_ha": "0.3"}


def story(*later, method=PLANTING, labelled=None, **audit):
    """The example's events, with its audit amended, then `later` ones."""
    *earlier, last = example(method).mapping()["evenements"]
    earlier = [e | {"credits": labelled} if e["type"] == "labellisation" else e for e in earlier]
    return [*earlier, last | audit, *later]


def again(date, method=PLANTING, **changes):
    return story(method=method)[-1] | {"date": date} | changes


def event(code, date, **keys):
    return {"type": code, "date": date, **keys}


def result_of(events, changes=None, method=PLANTING, on=LATER):
    return assessed(method, {"evenements": events, **(changes or {})}, on)


def faults(result):
    return [step.fault for step in result.history.steps if step.fault]


AUDITED = story()[-1]["date"]
TIED = story()[-1]["auditeur"] | {"lien_avec_porteur": True}
THIN = dict.fromkeys(story()[-1]["densites"], 300)
VERIFIED = event("verification", "2027-01-10", credits=1000)
CORRECTED = event("decision_rectificative", "2027-02-01", decision="2027-01-10", credits=800, motif="Erreur.")


def test_a_decided_figure_stays_and_the_difference_is_a_warning():
    result = result_of(story(VERIFIED, labelled=1200), LARGER)
    assert (result.credits.labelled, result.credits.verified, result.verdict) == (1200, 1000, "conforme")
    assert result.decisions[0].recomputed == int(result.credits.net) > 2000
    assert sum(f.rule == "decision_conforme_au_calcul" and f.warns for f in result.findings) == 2


def test_a_decided_figure_outlives_its_audit_and_its_data():
    void = result_of(story(VERIFIED, labelled=1200, auditeur=TIED))
    assert (void.credits.verified, void.decisions[1].recomputed, void.state) == (1000, 0, "verifie")
    unknown = result_of(story(VERIFIED, labelled=1200), {"ilots.0.peuplements.0.table": None})
    assert (unknown.credits.net, unknown.credits.labelled, unknown.credits.verified) == (None, 1200, 1000)


def test_a_corrective_decision_may_itself_be_corrected():
    twice = CORRECTED | {"date": "2027-03-01", "decision": "2027-02-01", "credits": 900}
    result = result_of(story(VERIFIED, CORRECTED, twice, labelled=1200))
    assert [(d.credits, d.in_force) for d in result.decisions] == [
        (1200, True),
        (1000, False),
        (800, False),
        (900, True),
    ]
    assert (result.credits.verified, result.audits[0].decided) == (900, 900)


def test_a_corrected_labelling_bounds_the_audit():
    labelled = next(e["date"] for e in story() if e["type"] == "labellisation")
    result = result_of(story(CORRECTED | {"decision": labelled, "credits": 400}, labelled=1200))
    assert result.credits.labelled == 400
    assert result.audits[0].credits == int(400 * (1 - result.audits[0].discount))


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"motif": None}, "il y manque le motif"),
        ({"credits": None}, "il y manque le nouveau chiffre"),
        ({"decision": "2027-01-11"}, "aucune décision du 11"),
        ({"date": "2027-01-09"}, "aucune décision du 10"),
        ({"audit": "2026-01-01"}, "sur l'audit du 1er"),
    ],
)
def test_a_faulty_correction_has_no_effect(changes, fault):
    result = result_of(story(VERIFIED, CORRECTED | changes))
    assert fault in faults(result)[0]
    assert (result.credits.verified, result.verdict) == (1000, "non_conforme")


def test_an_audit_is_decided_once():
    twice = result_of(story(again("2027-01-05"), VERIFIED, VERIFIED | {"date": "2027-01-11"}))
    assert (twice.credits.verified, faults(twice)) == (1000, ["aucun audit n'attend de décision"])


def test_a_later_audit_is_reported_and_erases_nothing():
    first = result_of(story(densites=THIN)).audits[0].credits
    result = result_of(story(again("2027-01-05"), event("verification", "2027-01-10"), densites=THIN))
    assert [audit.status for audit in result.audits] == ["verifie", "sans_effet"]
    assert (result.credits.verified, result.state, result.provisional) == (first, "verifie", False)
    assert any(f.rule == "un_audit_par_periode" and f.warns for f in result.findings)


def test_an_incomplete_audit_keeps_its_place():
    result = result_of(story(again("2027-01-05"), densites=None))
    assert ([audit.standing for audit in result.audits], result.verdict) == ([True, False], "incomplet")


def test_a_void_audit_meets_no_deadline_and_can_be_redone_after_a_decision():
    assert result_of(story(auditeur=TIED)).deadlines["audit_5_ans"].status == "ouverte"
    decided = [event("verification", "2027-01-02"), again("2027-01-05"), VERIFIED]
    result = result_of(story(*decided, auditeur=TIED))
    assert ([d.credits for d in result.decisions[1:]], result.verdict) == ([0, 1000], "conforme")


def test_the_authority_sets_an_audit_aside_until_it_has_decided():
    aside = event("audit_ecarte", "2027-01-20", audit=AUDITED, motif="Placettes mal placées.")
    alone = result_of(story(aside))
    assert (alone.state, alone.deadlines["audit_5_ans"].status, alone.audits[0].credits) == (
        "labellise",
        "ouverte",
        0,
    )
    assert "cet audit est écarté, pour les motifs suivants. Placettes" in wording(alone, "audit_ecarte")
    assert result_of(story(again("2027-01-05"), aside, densites=THIN)).awaited_audit.rank == 2
    assert "n'attend de décision" in faults(result_of(story(VERIFIED, aside)))[0]


def two_forest_audits(*later):
    second = [event("rapport_suivi", "2035-09-20"), again("2035-10-14", FOREST)]
    return result_of(story(*second, *later, method=FOREST), method=FOREST, on=dt.date(2036, 1, 20))


def test_decisions_take_audits_oldest_first():
    assert (
        "porte sur l'audit du"
        in report_refusals(two_forest_audits(), "reconnaissance", ReportOptions(audit=2))[0]
    )
    result = two_forest_audits(event("verification", "2035-12-15"))
    assert (result.state, result.awaited_audit.rank, result.decisions[1].audit_rank) == ("audite", 2, 1)


def test_two_decisions_of_one_day_are_told_apart_by_their_audit():
    both = [event("verification", "2035-12-15", credits=tonnes) for tonnes in (10, 20)]
    correction = CORRECTED | {"date": "2036-01-05", "decision": "2035-12-15", "credits": 1}
    assert "précisez la date de l'audit" in faults(two_forest_audits(*both, correction))[0]
    assert two_forest_audits(*both, correction | {"audit": "2035-10-14"}).credits.verified == 11


@pytest.mark.parametrize(
    ("events", "changes", "reason"),
    [
        (story(), TOO_SMALL, "L'îlot B couvre"),
        ([e for e in story() if e["type"] != "document_gestion"], {}, "est dépassée"),
    ],
)
def test_no_credit_is_recognised_while_a_blocking_rule_fails(events, changes, reason):
    result = result_of(events, changes)
    assert reason in " ".join(refusals(result.dossier, event("verification", LATER), "autorite"))
    assert reason in " ".join(report_refusals(result, "reconnaissance"))
    uncited = result_of([*events, event("verification", "2027-01-10")], changes)
    assert reason in " ".join(report_refusals(uncited, "reconnaissance"))
    assert "à hauteur de 1 000 tCO₂" in wording(result_of([*events, VERIFIED], changes), "reconnaissance")


def test_letters_and_reports_give_the_decided_figure_and_the_difference():
    result = result_of(story(VERIFIED, CORRECTED, labelled=1200), LARGER)
    today = shown(result.to_label, 0)
    labelling = wording(result, "labellisation")
    assert "estimés à 1 200 tCO₂" in labelling
    assert f"le calcul donne {today} tCO₂" in labelling
    assert "a depuis fixé ce chiffre à 800 tCO₂" in wording(result, "reconnaissance")
    assert "a fixé à 1 000 tCO₂ les crédits reconnus" in wording(result, "rectification")
    assert f"Crédits labellisés 1 200 tCO₂ {today} tCO₂" in wording(result, "suivi")


def test_an_abrogation_has_its_letter_and_needs_reasons():
    assert "motivée" in report_refusals(result_of(story()), "abrogation")[0]
    result = result_of(story(VERIFIED, event("abrogation", "2027-03-01", motif="Défrichement.")))
    text = wording(result, "abrogation", final=True, contact="1 rue Fictive", withdrawn="Le 2 mars.")
    assert all(
        part in text for part in ("est abrogée", "Défrichement.", "1 rue Fictive", "retiré. Le 2 mars.")
    )
    assert "Voies et délais" not in text


_STEPS = st.lists(st.sampled_from(["good", "thin", "tied", "decide", "aside", "report"]), max_size=6)


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(_STEPS, st.sampled_from([None, 300, 5000]))
def test_only_a_decision_adds_credits_and_never_past_those_labelled(steps, labelled):
    events, audited, before = story(labelled=labelled)[:-1], AUDITED, 0
    for rank, step in enumerate(steps, 1):
        day = f"2027-01-{rank:02}"
        audits = {"good": {}, "thin": {"densites": THIN}, "tied": {"auditeur": TIED}}
        if step in audits:
            events, audited = [*events, again(day, **audits[step])], day
        elif step == "aside":
            events = [*events, event("audit_ecarte", day, audit=audited, motif="Essai.")]
        else:
            events = [*events, event("verification" if step == "decide" else "rapport_suivi", day)]
        result = result_of(events)
        assert result.credits.verified == before or (step == "decide" and before == 0)
        before = result.credits.verified
        assert before <= result.credits.labelled
        assert all(audit.admissible and not audit.set_aside for audit in result.audits if audit.decided)
