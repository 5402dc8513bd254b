"""The species of each row, by the catalogue or by the codes that the dossier declares."""

from bascarbone.dossier.species import Species, find_species
from bascarbone.dossier.tables.cells import Cell, comparable, text_of
from bascarbone.dossier.tables.table import Table
from bascarbone.support.text import quoted


def species_column(table: Table) -> list[Species | None]:
    """None where the cell is faulty."""
    own = {}
    short_names = not table.source.first_generation
    for code, name in table.source.essences.items():
        try:
            own[comparable(code)] = find_species(name, short_names=short_names)
        except ValueError as error:
            raise table.faults.error(f"codes d'essences, code {quoted(code)} : {error}") from None

    def species_of(cell: Cell) -> Species | None:
        if not (text := text_of(cell)):
            raise ValueError("l'essence manque")
        try:
            return own.get(comparable(text)) or find_species(text, short_names=short_names)
        except ValueError as error:
            raise ValueError(f"{error} ; un code propre au fichier se déclare sous « essences »") from None

    return table.read("essence", species_of, None)
