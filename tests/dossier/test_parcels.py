import pytest

from bascarbone.dossier.parcels import parcel_key


@pytest.mark.parametrize(
    "written", ["19136 000 ZZ 0012", "19136000ZZ0012", "19136-zz-12", "ZZ 12", "zz12", "000 ZZ 12"]
)
def test_spellings_of_one_parcel_compare_equal(written):
    assert parcel_key(written, "19136") == "19136 000 ZZ 0012"


def test_different_parcels_stay_apart():
    written = ["19136 000 ZZ 0012", "19136 001 ZZ 0012", "19137 ZZ 12", "Z 12", "ZZ 120", "Le Grand Pré"]
    assert len({parcel_key(reference, "19136") for reference in written}) == len(written)


def test_a_commune_that_lost_its_zero_is_the_same():
    assert parcel_key("1053 B 7") == parcel_key("010530000B0007") == "01053 000 0B 0007"
