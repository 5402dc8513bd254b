"""The layout of the wood-products result: table 12.7, the approaches, the interval and the gaps."""

import math
from collections.abc import Sequence

from bascarbone.calculators.coefficients import coefficients
from bascarbone.calculators.hwp import APPROACHES, WoodProducts
from bascarbone.documents.calculators.summary import UNOFFICIAL, Chart, Heading, Section, Summary, Value
from bascarbone.support.french import counted, number, percent

_YEARS_ON_SCREEN = 10
# JSON name: number in table 12.7, and meaning.
_VARIABLES = {
    "1A": ("1A", "stock en usage, bois consommé dans le pays"),
    "1B": ("1B", "stock en décharge, bois consommé dans le pays"),
    "2A": ("2A", "stock en usage, bois récolté dans le pays"),
    "2B": ("2B", "stock en décharge, bois récolté dans le pays"),
    "importations": ("3", "importations"),
    "exportations": ("4", "exportations"),
    "recolte": ("5", "récolte"),
    "emissions_consommation": ("6", "émissions du bois consommé"),
    "emissions_recolte": ("7", "émissions du bois récolté"),
}


def hwp_summary(result: WoodProducts, approach: str) -> Summary:
    """`approach` is the key of the one reported in table 12.7's columns 8 and 9."""
    legend = " ; ".join(f"{label} : {meaning}" for label, meaning in _VARIABLES.values())
    table = Section(
        "Tableau 12.7",
        "Tableau 12.7 : variables 1A à 7 en Gg C par an, contribution (8) en Gg CO₂ par an",
        [Heading("Année"), *(Heading(label, 1) for label, _ in _VARIABLES.values()), Heading("8", 1)],
        _by_year(result, [*_VARIABLES, approach]),
        [
            f"{legend}. De 1A à 2B, ce sont des variations annuelles.",
            f"Approche retenue (9) : {APPROACHES[approach].lower()}.",
        ],
        last=_YEARS_ON_SCREEN,
    )
    approaches = Section(
        "Approches",
        "Contribution selon les quatre approches, en Gg CO₂ par an",
        [Heading("Année"), *(Heading(label, 1) for label in APPROACHES.values())],
        _by_year(result, list(APPROACHES)),
        [
            "Une valeur négative est une absorption. "
            "Par construction, la décomposition simple égale la production."
        ],
        last=_YEARS_ON_SCREEN,
    )
    sections = [table, approaches, *_intervals(result)]
    if result.gaps:
        headings = [Heading("Produit"), Heading("Flux"), Heading("De"), Heading("À")]
        rows = [[gap.produit, gap.flux, str(gap.debut), str(gap.fin)] for gap in result.gaps]
        sections.append(Section("Lacunes", "Lacunes des séries, comptées pour zéro", headings, rows))
    chart = Chart(
        approaches, [1, 2, 3], "Contribution des produits ligneux récoltés", "Gg CO₂ par an", lines=True
    )
    country = result.country or "pays non nommé"
    title = f"Produits ligneux récoltés : {country}, {result.years[0]}-{result.years[-1]}"
    return Summary(title, sections, [*result.warnings, *_parameters(result), UNOFFICIAL], chart)


def _by_year(result: WoodProducts, names: Sequence[str]) -> list[list[Value]]:
    columns = [result.columns[name].tolist() for name in names]
    return [
        [str(year), *(None if math.isnan(value) else value for value in values)]
        for year, *values in zip(result.years, *columns, strict=True)
    ]


def _intervals(result: WoodProducts) -> list[Section]:
    if not result.intervals:
        return []
    labels = {name: f"{label} : {meaning} (Gg C)" for name, (label, meaning) in _VARIABLES.items()}
    labels |= {name: f"{label} (Gg CO₂)" for name, label in APPROACHES.items()}
    rows: list[list[Value]] = [
        [str(year), labels[name], float(result.columns[name][index]), *bounds[:, index].tolist()]
        for index, year in enumerate(result.years)
        for name, bounds in result.intervals.items()
    ]
    headings = [
        Heading("Année"),
        Heading("Grandeur"),
        *(Heading(title, 0) for title in ("Valeur", "Borne basse", "Borne haute")),
    ]
    note = (
        f"{counted(result.draws, 'tirage')} (graine {result.seed}) dans les plages du tableau 12.6, "
        "lues comme des lois normales."
    )
    title = f"Intervalle de Monte-Carlo à {percent(result.confidence)}"
    return [Section("Intervalles", title, headings, rows, [note], last=len(result.intervals))]


def _parameters(result: WoodProducts) -> list[str]:
    used = result.parameters
    products = coefficients("produits-bois")["produits"]
    by_factor: dict[float, list[str]] = {}
    for key, factor in used.facteurs.items():
        by_factor.setdefault(factor, []).append(products[key]["noms"][0].lower())
    factors = " ; ".join(f"{number(factor)} ({', '.join(names)})" for factor, names in by_factor.items())
    return [
        f"Niveau {used.niveau}. Demi-vies : {number(used.demi_vie_bois)} ans pour le bois massif, "
        f"{number(used.demi_vie_papier)} pour le papier. Facteur d'écorce : {number(used.facteur_ecorce)}. "
        f"Croissance avant {result.years[0]} : {percent(used.croissance_avant_1961)} par an ({used.region}).",
        f"Facteurs, en tC par m³ ou par tonne : {factors}.",
        f"Source : {result.source}.",
    ]
