from decimal import Decimal

import pytest

from bascarbone.dossier.kinds import quantity
from bascarbone.dossier.species import all_species, find_species
from bascarbone.support.structs import replace


def test_a_copy_with_other_bounds_reads_afresh():
    free = quantity("ha")
    assert free.read("12") == 12
    bounded = replace(free, parse=quantity("ha", up_to=10).parse)
    for _ in range(2):
        with pytest.raises(ValueError, match="au plus 10 ha"):
            bounded.read("12")


def test_a_remembered_text_is_not_taken_for_a_number_or_a_flag():
    kind = quantity()
    assert [str(kind.read(value)) for value in ("1", 1, Decimal("1.0"), "1,0")] == ["1", "1", "1.0", "1.0"]
    with pytest.raises(ValueError, match="n'est pas un nombre"):
        kind.read(True)


def test_a_species_is_the_same_by_its_exact_name_as_through_the_index():
    assert all(find_species(one.nom) == find_species(one.nom.upper()) == one for one in all_species())
