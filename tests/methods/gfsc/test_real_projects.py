"""Places, uncertainties and withdrawals, from the dossier to its workbook and reports."""

import datetime as dt
import re
from decimal import Decimal
from functools import cache

import pytest

from bascarbone import InputError, Library, ReportOptions, assess, load_dossier
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.workbooks.conversion import save_as
from tests.assessment.examples import changed, example

DAY = dt.date(2030, 12, 1)
LAND = [
    {"type": "changement_proprietaire", "date": dt.date(2028, 3, 1), "surfaces_ha": {"S2": 11}},
    {"type": "retrait_surface", "date": dt.date(2029, 5, 10), "surfaces_ha": {"S1": 2.6}, "motif": "<Route>"},
]


def scattered(land=LAND):
    return changed(
        "gfsc-v1",
        {
            "strates.1.parcelles": ["ZZ 201"],
            "strates.1.localisation": {"departement": "24", "commune": "24520"},
            "strates.1.incendie": {"plan": True, "classe": "eleve"},
            "strates.0.essences.0.incertitudes": {"cubage": 0.12, "source": "Tarif fictif"},
            "options.incertitudes_sources": {"infradensite": 0.06, "racines": 0.1, "source": "Étude fictive"},
            "pieces.5": "pieces/gestion.pdf",
            "evenements": [*example("gfsc-v1").mapping()["evenements"], *land],
        },
    )


@cache
def result():
    return assess(scattered(), DAY)


def printed(assessment, kind):
    options = ReportOptions()
    html = report_html(assessment, kind, options, record_of(assessment, kind, options).provenance)
    return re.sub(r"\s+", " ", re.sub("<[^>]+>", " ", html))


def test_a_short_reference_is_in_the_stratum_s_own_commune():
    assert result().dossier.parcel_keys[-1] == "24520 000 ZZ 0201"
    assert result().verdict == "conforme"
    assert result().figures.lists["strates"][1]["table_imposee"] == "Chêne sp. - Hamilton - F2 (yield 6)"


def test_the_tonnes_at_stake_are_the_stratum_s_share():
    lists = result().figures.lists
    first, second = (s["credits"] * (1 - s["risque_incendie"]) for s in lists["strates"])
    share = result().credits.net / (first + second)
    assert lists["changements_proprietaire"][0]["credits_en_jeu"] == pytest.approx(share * second / 2)
    assert lists["retraits_surface"][0]["credits_en_jeu"] == pytest.approx(share * first * Decimal("0.05"))
    assert result().audits[0].credits == assess(scattered([]), DAY).audits[0].credits


@pytest.mark.parametrize(("areas", "cause"), [({"S9": 1}, "aucune strate"), ({"S2": 23}, "dépasse")])
def test_land_outside_the_strata_is_refused(areas, cause):
    with pytest.raises(InputError, match=cause):
        scattered([LAND[1] | {"surfaces_ha": areas}])


def test_the_workbook_keeps_every_key(tmp_path):
    save_as(result().dossier, tmp_path / "dossier.xlsx", Library())
    again = load_dossier(tmp_path / "dossier.xlsx")
    assert again.mapping() == result().dossier.mapping()
    assert assess(again, DAY).credits == result().credits


@pytest.mark.parametrize("kind", ["projet", "suivi", "verification"])
def test_reports_show_the_land_at_stake(kind):
    text = printed(result(), kind)
    at_stake = round(result().figures.lists["retraits_surface"][0]["credits_en_jeu"])
    assert f"Retrait de surface du 10 mai 2029 &lt;Route&gt; S1 : 2,6 ha 2,6 ha {at_stake} tCO₂" in text


def test_the_project_report_shows_places_and_sources():
    text = printed(result(), "projet")
    for said in ("département 24", "commune principale : Élevé", "Tarif fictif", "Étude fictive"):
        assert said in text


def test_the_verification_report_starts_from_a_lower_labelled_figure():
    lower = assess(changed("gfsc-v1", {"evenements.2.credits": 803}), DAY)
    assert "inférieurs au calcul 803 tCO₂" in printed(lower, "verification")
    assert "inférieurs au calcul" not in printed(result(), "verification")
