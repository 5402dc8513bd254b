"""Every verified tonne is held or retired exactly once."""

import datetime as dt
import io
import json

import openpyxl
import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bascarbone import Library, assess
from bascarbone.assessment.ledger.discretion import discreet
from bascarbone.assessment.ledger.serials import Serials
from bascarbone.documents.reports import ReportOptions, report_refusals
from bascarbone.documents.workbooks.conversion import save_as
from bascarbone.documents.workbooks.declarations import declarations_of, declarations_workbook
from tests.assessment.test_decisions import CORRECTED, THIN, VERIFIED, event, result_of, story
from tests.documents.reports.reading import pdf_of, wording

ALPHA, BETA = "Société Alpha (fictive)", "Société Bêta (fictive)"


def assigned(credits, to=ALPHA, date="2027-01-15", **keys):
    return event("cession", date, beneficiaire=to, credits=credits, **keys)


def retired(credits, by=ALPHA, date="2027-01-20"):
    return event("retrait", date, beneficiaire=by, credits=credits, annee=2026)


def promised(credits, to=ALPHA, date="2022-06-01"):
    return event("financement", date, beneficiaire=to, credits=credits, deficit_a_la_charge="porteur")


def after(*later):
    return result_of(story(VERIFIED, *later, labelled=1200))


def shortfalls(result):
    return [(short.account.name, short.credits, short.cause) for short in result.ledger.shortfalls]


def test_tonnes_keep_their_numbers_from_hand_to_hand():
    book = after(assigned(300), assigned(100, BETA, cedant=ALPHA.upper()), retired(50)).to_json()["registre"]
    assert (book["disponibles"], book["numeros_disponibles"]) == (700, [[301, 1000]])
    assert book["soldes"][BETA]["numeros_detenus"] == [[1, 100]]
    assert (book["soldes"][ALPHA]["numeros_retires"], book["soldes"][ALPHA]["detenus"]) == ([[101, 150]], 150)


@pytest.mark.parametrize(
    "faulty",
    [
        assigned(701, BETA, "2027-01-25"),
        assigned(1, BETA, "2027-01-25", cedant=ALPHA),
        assigned(1, BETA, "2027-01-09"),
        assigned(0, BETA),
        assigned(1, BETA, cedant=BETA),
        retired(1, date="2027-01-25"),
        retired(1, BETA),
    ],
)
def test_a_movement_that_is_not_covered_fails_and_moves_nothing(faulty):
    sound = [assigned(300, declaree_le="2027-01-16"), retired(300)]
    before, result = after(*sound).to_json()["registre"], after(*sound, faulty)
    assert {finding.section for finding in result.findings if finding.blocks} == {"art. 26"}
    assert all(result.to_json()["registre"][key] == before[key] for key in ("disponibles", "soldes"))


def test_each_assignment_has_its_own_deadline():
    result = after(assigned(1, date="2027-01-31"), assigned(1, BETA, "2027-04-02", declaree_le="2027-04-09"))
    first, second = map(result.declaration_of, result.ledger.movements)
    assert (first.limit, first.status) == (dt.date(2027, 4, 30), "depassee")
    assert (second.limit, second.status) == (dt.date(2027, 7, 2), "tenue")


def test_a_poor_audit_leaves_the_last_promise_short():
    result = result_of(story(promised(500), promised(600, BETA), labelled=1200, densites=THIN))
    given_by_audit = result.audits[0].credits
    assert given_by_audit < 500
    assert shortfalls(result) == [(ALPHA, 500 - given_by_audit, "promesse"), (BETA, 600, "promesse")]


def test_a_correction_takes_the_holders_tonnes_then_the_last_assigned():
    result = after(assigned(500), assigned(400, BETA), CORRECTED)
    assert (result.ledger.available, shortfalls(result)) == (0, [(BETA, 100, "annulation")])
    assert "a depuis annulé 100 tCO₂" in wording(result, "cession", event=2)


def test_a_correction_never_takes_a_retired_tonne():
    result = after(assigned(1000), retired(1000), CORRECTED)
    assert (result.ledger.retired, shortfalls(result)[0][1:]) == (1000, (200, "decouvert"))


def test_an_attestation_needs_a_movement_that_took_effect():
    assert report_refusals(after(), "cession")
    assert report_refusals(after(assigned(1001)), "cession")
    assert report_refusals(after(assigned(1)), "cession", ReportOptions(event=2))
    assert "au titre de l'année 2026" in wording(after(assigned(9), retired(9)), "retrait")


SECRET = assigned(10, BETA, anonyme=True, prix_unitaire_eur="47.13", part_porteur_eur="31.07")


def test_an_attestation_carries_no_other_contracts_name_or_price():
    pdf = pdf_of(after(SECRET, assigned(20, prix_unitaire_eur="52.5")), "cession", event=2)
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    carried = b"".join(b"".join(files) for files in reader.attachments.values()).decode(errors="replace")
    assert "52.5" in carried
    assert [word for word in ("Bêta", "47.13", "31.07") if word in carried] == []


def test_the_workbook_of_declarations_keeps_names_as_text():
    result = after(SECRET, assigned(20, "=1+1"))
    content = declarations_workbook([declarations_of(result, "essai")], result.on)
    rows = list(openpyxl.load_workbook(io.BytesIO(content))["Cessions"].iter_rows())
    assert {BETA, 47.13, 31.07, "à compléter"} <= {cell.value for row in rows for cell in row}
    assert [cell.data_type for row in rows for cell in row if cell.value == "=1+1"] == ["s"]


def test_the_command_reads_the_same_ledger_from_a_workbook(bascarbone, tmp_path):
    result = after(promised(100), SECRET, assigned(20, usage="compensation_volontaire"), retired(5))
    save_as(result.dossier, tmp_path / "dossier.xlsx", Library.of())
    ran = bascarbone("ledger", tmp_path / "dossier.xlsx", "--on", result.on, "--json")
    assert json.loads(ran.out)["registre"] == result.to_json()["registre"]


_SETS = st.sets(st.integers(1, 30))


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(_SETS, _SETS, st.integers(0, 35))
def test_serials_behave_as_sets(a, b, count):
    def of(numbers):
        return Serials.of(range(n, n + 1) for n in numbers)

    assert (of(a) & of(b), of(a) - of(b), of(a) | of(b - a)) == (of(a & b), of(a - b), of(a | b))
    assert of(a).lowest(count) == of(sorted(a)[:count])
    assert of(a).highest(count) == of(sorted(a, reverse=True)[:count])


_STEP = st.tuples(
    st.sampled_from(["cession", "cession", "retrait", "financement", "decision_rectificative"]),
    st.sampled_from([None, ALPHA, BETA]),
    st.sampled_from([ALPHA, BETA]),
    st.sampled_from([1, 200, 500, 800, 1000, 1100]),
)


@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(st.lists(_STEP, min_size=3, max_size=7))
def test_every_verified_tonne_is_held_or_retired_once(steps):
    events, decided, gone = [], VERIFIED["date"], set()
    for rank, (code, giver, receiver, credits) in enumerate(steps, 11):
        day = f"2027-01-{rank}"
        events.append(
            {
                "cession": assigned(credits, receiver, day, cedant=giver, anonyme=receiver == BETA),
                "retrait": retired(credits, giver, day),
                "financement": promised(credits, receiver, day),
                "decision_rectificative": CORRECTED | {"date": day, "decision": decided, "credits": credits},
            }[code]
        )
        decided = day if code == "decision_rectificative" else decided
        result = after(*events)
        accounts = result.ledger.accounts
        numbers = [n for a in accounts for run in (*a.held.runs, *a.retired.runs) for n in run]
        overdrawn = sum(short.credits for short in result.ledger.shortfalls if short.cause == "decouvert")
        assert len(set(numbers)) == len(numbers) == result.credits.verified + overdrawn
        now_gone = {(a.name, n) for a in accounts for run in a.retired.runs for n in run}
        assert gone <= now_gone
        gone = now_gone
    masked = assess(discreet(result.dossier), result.on).ledger.accounts
    assert [(a.held, a.retired) for a in masked] == [(a.held, a.retired) for a in accounts]
