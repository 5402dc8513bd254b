"""What an auditor counts in a planting."""

from bascarbone.assessment import Assessment
from bascarbone.documents.fieldwork.forms import FREE_ROWS, Form
from bascarbone.support.errors import InputError

_ADVICE = "Une ligne par placette. Écrivez 0 si aucun plant n'a survécu. Le recru naturel est facultatif."
_IN_A_MIXTURE = " Dans un mélange, comptez chaque essence sur les mêmes placettes, sous le même numéro."


def forms(result: Assessment, _seed: str | None) -> list[Form]:
    stands = [stand for block in result.figures.lists["ilots"] for stand in block.lists["peuplements"]]
    ids = [stand.id for stand in stands]
    if not ids or not all(ids):
        raise InputError.of(
            "décrivez d'abord les peuplements, chacun avec son identifiant", result.dossier.origin
        )
    columns = ("Peuplement", "Placette", "Surface placette (m²)", "Plants vivants", "Recru naturel")
    advice = _ADVICE + (_IN_A_MIXTURE if any(stand.data.melange for stand in stands) else "")
    return [Form("Comptages", ("comptages",), columns, [None] * FREE_ROWS, columns[0], ids, advice)]
