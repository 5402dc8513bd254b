"""The carbon of one tree or one plank, step by step, as in the KEBBE worksheet."""

import math
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.inputs import Inputs
from bascarbone.carbon.arrays import Floats
from bascarbone.carbon.biomass import co2
from bascarbone.carbon.volume import BREAST_HEIGHT_M, form_factor_volume
from bascarbone.dossier.species import Species
from bascarbone.dossier.tables.layout import CENTIMETRES, METRES
from bascarbone.support.french import NBSP, number, percent

# Bounds past which a value is a slip of unit.
_HEIGHT_M, _GIRTH_CM, _DIAMETER_CM = (BREAST_HEIGHT_M, 80), (6, 1_900), (2, 600)
_LENGTH_M, _WIDTH_CM, _THICKNESS_CM = (0.05, 50), (0.5, 300), (0.1, 100)


@dataclass(frozen=True, slots=True)
class Step:
    """One line of the working, in French."""

    libelle: str
    formule: str
    calcul: str
    valeur: float
    unite: str


@dataclass(frozen=True, slots=True)
class TreeCarbon:
    """`co2_min_t` and `co2_max_t` apply the wider of the two `incertitude` rates that the source states."""

    essence: str
    groupe: str
    hauteur_m: float
    circonference_cm: float
    volume_m3: float
    biomasse_aerienne_tms: float
    biomasse_totale_tms: float
    co2_t: float
    incertitude: tuple[float, float]
    co2_min_t: float
    co2_max_t: float
    etapes: tuple[Step, ...]
    source: str

    @property
    def fourchette(self) -> str:
        low, high = map(percent, self.incertitude)
        return (
            f"La source annonce une incertitude de ±{NBSP}{low} à ±{NBSP}{high} : "
            f"au plus large, de {number(self.co2_min_t, 3)} à {number(self.co2_max_t, 3)}{NBSP}tCO₂."
        )

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


@dataclass(frozen=True, slots=True)
class PlankCarbon:
    """`volume_grume_max_m3` is the log it may take to saw the plank."""

    essence: str
    groupe: str
    volume_m3: float
    biomasse_tms: float
    co2_t: float
    volume_grume_max_m3: float
    etapes: tuple[Step, ...]
    source: str

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def worksheet(group: str, height_m: Floats, girth_m: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """Volume (m³), aerial and total dry matter (t) and CO₂ (t) of trees of one group."""
    data = coefficients("arbre")
    volume = form_factor_volume(girth_m, height_m, data["facteur_forme"])
    aerial = volume * data["groupes"][group]["infradensite"]
    total = aerial * data["groupes"][group]["expansion_racines"]
    return volume, aerial, total, co2(total, data["taux_carbone"])


def tree_carbon(
    species: Species | str,
    height_m: float | str,
    girth_cm: float | str = "",
    *,
    diameter_cm: float | str = "",
) -> TreeCarbon:
    """Takes numbers or French text ("25,5", "1,10 m"), and the girth or else the diameter at 1.30 m.

    Raises InputError; each problem's key is essence, hauteur, circonference or diametre.
    """
    inputs = Inputs()
    tree = inputs.species(species)
    height = inputs.number("hauteur", height_m, *_HEIGHT_M, METRES)
    if diameter_cm == "":
        girth = inputs.number("circonference", girth_cm, *_GIRTH_CM, CENTIMETRES)
    else:
        girth = math.pi * inputs.number("diametre", diameter_cm, *_DIAMETER_CM, CENTIMETRES)
        if girth_cm != "":
            inputs.refuse("diametre", "donnez le diamètre ou la circonférence, pas les deux")
    inputs.check()
    data = coefficients("arbre")
    group = data["groupes"][tree.groupe]
    volume, aerial, total, gas = map(float, worksheet(tree.groupe, np.array(height), np.array(girth / 100)))
    shape = f"{number(data['facteur_forme'])} × {number(height)} × {number(girth / 100)}² / 4π"
    roots = _product(aerial, group["expansion_racines"])
    steps = (
        Step("Volume aérien", "facteur de forme × hauteur × circonférence² / 4π", shape, volume, "m³"),
        Step(
            "Biomasse aérienne",
            "volume × infradensité",
            _product(volume, group["infradensite"]),
            aerial,
            "tMS",
        ),
        Step("Biomasse totale", "biomasse aérienne × expansion des racines", roots, total, "tMS"),
        _co2_step(total, gas),
    )
    low, high = group["incertitude"]
    measures = (height, girth, volume, aerial, total, gas)
    return TreeCarbon(
        tree.nom,
        tree.groupe,
        *measures,
        (low, high),
        gas * (1 - high),
        gas * (1 + high),
        steps,
        data["source"],
    )


def plank_carbon(
    species: Species | str, length_m: float | str, width_cm: float | str, thickness_cm: float | str
) -> PlankCarbon:
    """Raises InputError; each problem's key is essence, longueur, largeur or epaisseur."""
    inputs = Inputs()
    wood = inputs.species(species)
    sizes = (
        inputs.number("longueur", length_m, *_LENGTH_M, METRES),
        inputs.number("largeur", width_cm, *_WIDTH_CM, CENTIMETRES) / 100,
        inputs.number("epaisseur", thickness_cm, *_THICKNESS_CM, CENTIMETRES) / 100,
    )
    inputs.check()
    data = coefficients("arbre")
    volume, density = math.prod(sizes), data["groupes"][wood.groupe]["infradensite"]
    mass = volume * density
    gas = float(co2(np.array(mass), data["taux_carbone"]))
    steps = (
        Step("Volume", "longueur × largeur × épaisseur", _product(*sizes), volume, "m³"),
        Step("Biomasse", "volume × infradensité", _product(volume, density), mass, "tMS"),
        _co2_step(mass, gas),
    )
    log = volume / (1 - data["perte_sciage_maximale"])
    return PlankCarbon(wood.nom, wood.groupe, volume, mass, gas, log, steps, data["source"])


def _co2_step(dry_matter: float, gas: float) -> Step:
    working = f"{_product(dry_matter, coefficients('arbre')['taux_carbone'])} × 44/12"
    return Step("CO₂ stocké", "biomasse × taux de carbone × 44/12", working, gas, "tCO₂")


def _product(*factors: float) -> str:
    return " × ".join(map(number, factors))
