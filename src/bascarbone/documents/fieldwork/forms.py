"""The tables that an auditor fills in, under headings that the dossier's readers recognise."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from bascarbone.assessment import Assessment
from bascarbone.documents.reports.draw import Sample, samples
from bascarbone.support.errors import InputError

_ROWS_A_PLOT, _ROWS_A_UNIT, _FREE_ROWS = 40, 300, 600


@dataclass(frozen=True, slots=True)
class Form:
    """One sheet of the workbook. `rows` holds each row's first cell; `choices` are offered in one column.

    `key` is where the dossier's audit names this sheet, as a path of keys.
    """

    name: str
    key: tuple[str, ...]
    columns: Sequence[str]
    rows: Sequence[str | None]
    choices_column: str
    choices: Sequence[str]
    advice: str
    sample: Sample | None = None


def _planting(result: Assessment, _seed: str | None) -> list[Form]:
    stands = [stand.id for block in result.figures.lists["ilots"] for stand in block.lists["peuplements"]]
    if not stands or not all(stands):
        raise InputError.of(
            "décrivez d'abord les peuplements, chacun avec son identifiant", result.dossier.origin
        )
    columns = ("Peuplement", "Placette", "Surface placette (m²)", "Plants vivants", "Recru naturel")
    advice = "Une ligne par placette. Écrivez 0 si aucun plant n'a survécu. Le recru naturel est facultatif."
    return [Form("Comptages", ("comptages",), columns, [None] * _FREE_ROWS, columns[0], stands, advice)]


def _forest(result: Assessment, seed: str | None) -> list[Form]:
    drawn, strata = samples(result, seed), result.figures.lists["strates"]
    if not strata or any(not stratum.id or stratum.id not in drawn for stratum in strata):
        cause = "chaque strate doit avoir son identifiant et un inventaire initial complet ; voir « check »"
        raise InputError.of(cause, result.dossier.origin)
    forms = []
    for index, stratum in enumerate(strata):
        sample, inventory = drawn[stratum.id], stratum.data.inventaire
        columns = ["Unité de gestion" if sample.census else "Placette", "Essence", "Diamètre (cm)"]
        columns += ["Effectif"] if sample.census else ["Distance (m)", "Pente (%)"]
        columns += [] if sample.census or inventory.protocole else ["Surface placette (m²)"]
        columns += ["Hauteur (m)"] if inventory.hauteurs == "mesurees" else []
        # A name written in advance counts as visited: none is, where the auditor may stop early.
        names = [] if sample.open_ended else sample.names
        rows = [name for name in names for _ in range(_ROWS_A_UNIT if sample.census else _ROWS_A_PLOT)]
        species = [one.nom for one in result.dossier.tables[f"strates.{index}.inventaire"].species]
        advice = (
            "Une ligne par arbre vivant ; insérez des lignes au besoin. Écrivez « oui » sous Taillis "
            "pour un brin de taillis. "
            "Une placette ou une unité dont les lignes restent vides compte comme sans arbre."
        )
        key = ("inventaires", stratum.id)
        blank = [None] * _FREE_ROWS
        forms.append(
            Form(
                f"Strate {stratum.id}",
                key,
                [*columns, "Taillis"],
                rows or blank,
                "Essence",
                species,
                advice,
                sample,
            )
        )
    return forms


# By the `modele` of a rule set.
FORMS: dict[str, Callable[[Assessment, str | None], list[Form]]] = {"boisement": _planting, "gfsc": _forest}
