import numpy as np
import pytest

from bascarbone.calculators.coefficients import rule_table, species_row
from bascarbone.calculators.densities import DENSITY_SETS, densities
from bascarbone.calculators.equations import stand_volumes, vallet_equation
from bascarbone.dossier.species import all_species, find_species


def test_a_beech_by_each_equation():
    one = (np.array([0]), np.array([40.0]), np.array([28.0]), np.array([100.0]))
    found = {each.key: each for each in stand_volumes([find_species("Hêtre")], *one)}
    girth, cylinder = 0.4 * np.pi, 100 * 28 * np.pi * 0.2**2

    def emerge(a, b, c):
        return cylinder * (a + b * girth**0.5 / 28 + c * 28 / girth) / (1 - 1.3 / 28) ** 2

    assert {key: each.volume_m3_ha for key, each in found.items()} == pytest.approx(
        {
            "emerge_publie": emerge(0.542, 0.661, -0.002),
            "emerge_precis": emerge(0.54186507, 0.66106715, -0.00150113),
            "emerge_constante": cylinder * 0.515,
            "vallet": 210.6551,  # published by GCubeR
        }
    )
    assert found["vallet"].gap == pytest.approx(210.6551 / emerge(0.542, 0.661, -0.002) - 1, abs=1e-6)


def test_full_precision_rounds_to_the_published_coefficients():
    for species in all_species():
        precise = species_row(rule_table("calculateurs", "emerge_precis"), species)
        published = species_row(rule_table("commun", "emerge"), species)
        assert [round(precise[name], 3) for name in "abc"] == [published[name] for name in "abc"], species.nom


def test_vallet_has_eight_equations():
    assert len(set(map(vallet_equation, all_species()))) == 8
    names = [vallet_equation(find_species(name)) for name in ("Chêne vert", "If", "Pin d'Alep")]
    assert names == ["Autres feuillus", "Épicéa et autres résineux", "Pins"]


def test_densities():
    chosen = [find_species(name) for name in ("Érable sycomore", "Thuya")]
    assert [densities(key, chosen).tolist() for key in DENSITY_SETS] == [
        [0.527, 0.441],
        [0.51, 0.42],
        [0.546, 0.438],
    ]
    assert all((densities(key, all_species()) > 0.3).all() for key in DENSITY_SETS)
