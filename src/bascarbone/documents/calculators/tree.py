"""The layout of the tree, plank and file-of-trees results."""

from collections.abc import Sequence

from bascarbone.calculators.tree import PlankCarbon, Step, TreeCarbon
from bascarbone.calculators.tree_file import RESULTS, TreeFile
from bascarbone.documents.calculators.receipt import doubt_notes, receipt_sections
from bascarbone.documents.calculators.summary import UNOFFICIAL, Chart, Heading, Section, Summary, Value
from bascarbone.support.french import NBSP, number

_GROUPS = {"feuillu": "feuillu", "resineux": "résineux"}
_RESULTS = [
    Heading(title, 3)
    for title in (
        "Volume (m³)",
        "Biomasse aérienne (tMS)",
        "Biomasse totale (tMS)",
        "CO₂ (t)",
        "CO₂ min. (t)",
        "CO₂ max. (t)",
    )
]


def tree_summary(tree: TreeCarbon) -> Summary:
    title = (
        f"{tree.essence} ({_GROUPS[tree.groupe]}), {number(tree.hauteur_m)}{NBSP}m de haut, "
        f"{number(round(tree.circonference_cm, 1))}{NBSP}cm de circonférence"
    )
    return Summary("Carbone d'un arbre", [_steps(title, tree.etapes, tree.fourchette)], _notes(tree.source))


def plank_summary(plank: PlankCarbon) -> Summary:
    loss = (
        f"Avec les pertes au sciage, il a fallu jusqu'à {number(plank.volume_grume_max_m3)}{NBSP}m³ de grume."
    )
    section = _steps(f"{plank.essence} ({_GROUPS[plank.groupe]})", plank.etapes, loss)
    return Summary("Carbone d'une planche", [section], _notes(plank.source))


def file_summary(result: TreeFile) -> Summary:
    trees = result.trees
    sizes = [Heading("Hauteur (m)", 1), Heading("Circonférence (cm)", 0), Heading("Effectif", 0)]
    rows = [list(row.values()) for row in result.rows()]
    each = Section(
        "Arbres",
        "Valeurs pour un arbre de chaque ligne",
        [Heading("Ligne", 0), Heading("Essence"), *sizes, *_RESULTS],
        rows,
        last=0,
    )
    totals: list[list[Value]] = []
    for index, species in enumerate(trees.species):
        stems = trees.count * (trees.species_index == index)
        totals.append(
            [species.nom, float(stems.sum()), *(float(result.results[key] @ stems) for key in RESULTS)]
        )
    headings = [Heading("Essence"), Heading("Tiges", 0), *_RESULTS]
    by_species = Section("Essences", "Par essence", headings, totals)
    whole = Section(
        "Total", "Total", headings, [["Toutes", float(trees.count.sum()), *result.totals.values()]]
    )
    notes = [
        *doubt_notes(trees.receipt),
        "La fourchette applique à chaque arbre la plus large des incertitudes annoncées.",
    ]
    chart = Chart(by_species, [5], "CO₂ stocké par essence", "tCO₂")
    return Summary(
        "Carbone des arbres d'un fichier",
        [by_species, whole, each, *receipt_sections(trees.receipt)],
        [*notes, *_notes(result.source)],
        chart,
    )


def _steps(title: str, steps: Sequence[Step], note: str) -> Section:
    headings = [
        Heading("Étape"),
        Heading("Formule"),
        Heading("Calcul"),
        Heading("Résultat", 4),
        Heading("Unité"),
    ]
    rows: list[list[Value]] = [
        [step.libelle, step.formule, step.calcul, step.valeur, step.unite] for step in steps
    ]
    return Section("Calcul", title, headings, rows, [note])


def _notes(source: str) -> list[str]:
    return [f"Source : {source}.", UNOFFICIAL]
