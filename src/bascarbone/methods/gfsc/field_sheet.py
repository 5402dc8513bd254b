"""What an auditor measures in each stratum."""

from bascarbone.assessment import Assessment
from bascarbone.documents.fieldwork.forms import FREE_ROWS, Form
from bascarbone.methods.gfsc.sampling import samples
from bascarbone.support.errors import InputError

_ROWS_A_PLOT, _ROWS_A_UNIT = 40, 300


def forms(result: Assessment, seed: str | None) -> list[Form]:
    drawn, strata = samples(result, seed), result.figures.lists["strates"]
    if not strata or any(not stratum.id or stratum.id not in drawn for stratum in strata):
        cause = "chaque strate doit avoir son identifiant et un inventaire initial complet ; voir « check »"
        raise InputError.of(cause, result.dossier.origin)
    sheets = []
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
        blank = [None] * FREE_ROWS
        sheets.append(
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
    return sheets
