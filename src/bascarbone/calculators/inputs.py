"""The values that a user types for a calculator, as numbers or as French text."""

import math

from bascarbone.dossier.species import Species, find_species
from bascarbone.dossier.tables.cells import Units, quantity
from bascarbone.dossier.tables.layout import ONE
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import number
from bascarbone.support.text import quoted

UNDETERMINED = (
    "une essence indéterminée n'a pas de coefficients ; indiquez au moins « feuillu » ou « résineux »"
)


class Inputs:
    """Gathers every fault, each under its key, until `check`."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def species(self, value: Species | str) -> Species:
        try:
            species = find_species(value) if isinstance(value, str) else value
            if not species.groupe:
                raise ValueError(UNDETERMINED)
        except ValueError as error:
            self.refuse("essence", str(error) if value else "valeur manquante")
            return Species("", "", "", "")
        return species

    def number(self, key: str, value: float | str, lowest: float, highest: float, units: Units) -> float:
        """In the first of `units`, if there is any."""
        try:
            read = quantity(value, units, ONE, ",")
            if read is None:
                raise ValueError("valeur manquante")
            if not lowest <= float(read) <= highest:
                span = f"{number(lowest)} à {number(highest)} {next(iter(units), '')}".strip()
                raise ValueError(f"{quoted(value)} est hors de la plage admise ({span})")
        except ValueError as error:
            self.refuse(key, str(error))
            return math.nan
        return float(read)

    def refuse(self, key: str, cause: str) -> None:
        self.problems.append(Problem(cause, key=key))

    def check(self) -> None:
        if self.problems:
            raise InputError(self.problems)
