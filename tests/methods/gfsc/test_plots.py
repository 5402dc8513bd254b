"""Plot weights, and the protocol that an inventory's own file states."""

import math

import numpy as np
import pytest

from bascarbone import assess, load_dossier
from bascarbone.carbon.sampling import half_width, student_quantile
from tests.assessment.examples import TODAY
from tests.dossier.tables.kit import SHARED, shared
from tests.methods.gfsc.made_up import figure, project, stratum

BEECH = {"Hêtre": 0.1}
ONE_TREE = 10_000 / (math.pi * 15**2)


def survey(stems, weights=None, names=None):
    rows = [
        f"{name};Hêtre;60;{count}" + (f";{weights[rank]}" if weights else "")
        for rank, (name, count) in enumerate(zip(names or range(1, len(stems) + 1), stems, strict=True))
    ]
    return "\n".join(
        ["Placette;Essence;Diamètre;Effectif" + (";Poids placette" if weights else ""), *rows]
    ).encode()


def stems_per_ha(result):
    return result.inventories["S1"].stems.sum()


def test_the_weighted_interval():
    values, weights = np.array([10.0, 30, 80]), np.array([6.0, 3, 1])
    variance = 3 / 2 * (36 * 13**2 + 9 * 7**2 + 57**2) / 100
    assert half_width(values, 0.9, weights) == pytest.approx(student_quantile(0.9, 2) * math.sqrt(variance))
    assert half_width(values, 0.9, np.full(3, 7.0)) == pytest.approx(half_width(values, 0.9))


def test_weights_enter_the_mean_and_the_sampling_error():
    result = project(stratum(survey([1, 3, 8], [6, 3, 1]), BEECH))
    error = half_width(np.array([1.0, 3, 8]), 0.9, np.array([6.0, 3, 1])) / 2.3
    assert stems_per_ha(result) == pytest.approx(2.3 * ONE_TREE)
    assert figure(result, "echantillonnage") == pytest.approx(error)
    assert "poids_des_placettes" in {finding.rule for finding in result.findings if finding.to_judge}


def test_equal_weights_change_nothing():
    assert (
        project(stratum(survey([5, 6, 8], [4] * 3), BEECH)).credits
        == project(stratum(survey([5, 6, 8]), BEECH)).credits
    )


def test_a_plot_that_the_file_omits_has_the_mean_weight():
    result = project(stratum(survey([1, 3], [3, 1]), BEECH, inventory={"placettes": 3}))
    assert stems_per_ha(result) == pytest.approx((3 * 1 + 1 * 3) / 6 * ONE_TREE)


@pytest.mark.parametrize("own_weights", [None, [1, 50, 1]])
@pytest.mark.parametrize(
    ("control", "names"), [("complet", ["03", "02", "01"]), ("partiel", ["01", "02", "03"])]
)
def test_an_audit_keeps_each_plot_s_initial_weight(control, names, own_weights):
    initial, weights = ([4, 6, 8], [6, 3, 1]) if control == "complet" else ([4, 6, 8, 20], [6, 3, 1, 9])
    again = survey([{"01": 2, "02": 6, "03": 9}[name] for name in names], own_weights, names)
    audit = {"controle": control, "inventaires": {"S1": "audit.csv"}}
    result = project(stratum(survey(initial, weights), BEECH), audit=audit, files={"audit.csv": again})
    reading = result.figures.lists["audits"][0].lists["releves"][0]
    assert float(reading["volume_m3_ha"] / reading["volume_minimal_m3_ha"]) == pytest.approx(3.9 / (5 * 0.81))


def test_the_shared_file_with_weights():
    protocol = {"fichier": "poids.xlsx", "protocole": {"rayon_m": 10}}
    result = project(stratum(shared("cases/files/poids.xlsx"), BEECH, inventory=protocol))
    assert stems_per_ha(result) == pytest.approx(57.3, abs=0.05)


def test_a_workbook_s_angle_against_the_dossier_s():
    shared("cases/files/angle/dossier.yaml")
    result = assess(load_dossier(SHARED / "cases/files/angle"), TODAY)
    said = {finding.rule: " ".join(finding.message.split()) for finding in result.findings if finding.warns}
    assert "un angle de 3 %" in said["protocole_du_fichier"]
    assert "le fichier un angle de 2 % (feuille Cycles)" in said["protocole_du_fichier"]
    assert "224 des 400" in said["arbres_dans_leur_placette"]
