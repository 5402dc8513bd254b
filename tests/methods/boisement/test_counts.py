from decimal import Decimal

import pytest

from bascarbone.methods.boisement.counts import PlantCount
from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import counts

HEAD = "Peuplement;Placette;Surface (m²);Plants vivants;Plants du recru\n"


def test_counts():
    assert counts(HEAD + "P1;1;100;11;\n;2;2 ares;0;3\nP2;1;50,5;6;0\nTotal;;350;17;3") == (
        PlantCount("P1", "1", Decimal(100), 11, None, "ligne 2"),
        PlantCount("P1", "2", Decimal(200), 0, 3, "ligne 3"),
        PlantCount("P2", "1", Decimal("50.5"), 6, 0, "ligne 4"),
    )


def test_a_radius():
    (count,) = counts("Placette,Rayon (m),Nombre de plants vivants\nA,10,30")
    assert (count.stand, round(count.area_m2, 2)) == ("", Decimal("314.16"))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("P1;1;100;;", "ligne 2 : .*manquante"),
        ("P1;1;100;2,5;", "nombre de plants"),
        ("P1;1;0,01;9;", "pas vraisemblable"),
        ("P1;1;100;9;\nP1;01;100;8;", "ligne 3 : .*déjà à la ligne 2"),
        (";1;100;9;", "Peuplement » : valeur manquante"),
    ],
)
def test_refusals(rows, message):
    with pytest.raises(InputError, match=message):
        counts(HEAD + rows)
