"""What an auditor counts in a planting."""

from bascarbone.assessment import Assessment
from bascarbone.documents.fieldwork.forms import FREE_ROWS, Form
from bascarbone.support.errors import InputError


def forms(result: Assessment, _seed: str | None) -> list[Form]:
    stands = [stand.id for block in result.figures.lists["ilots"] for stand in block.lists["peuplements"]]
    if not stands or not all(stands):
        raise InputError.of(
            "décrivez d'abord les peuplements, chacun avec son identifiant", result.dossier.origin
        )
    columns = ("Peuplement", "Placette", "Surface placette (m²)", "Plants vivants", "Recru naturel")
    advice = "Une ligne par placette. Écrivez 0 si aucun plant n'a survécu. Le recru naturel est facultatif."
    return [Form("Comptages", ("comptages",), columns, [None] * FREE_ROWS, columns[0], stands, advice)]
