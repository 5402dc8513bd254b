import datetime as dt
import random
from decimal import Decimal

import pytest

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.kinds import quantity
from bascarbone.dossier.references.commune_search import Undecided, find_commune, suggestions
from bascarbone.dossier.references.communes import Commune, by_code, by_postal_code, table
from bascarbone.support.errors import InputError


def located(**location):
    return build_dossier({"methode": "boisement-v2", "localisation": location})


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("Ahun", "23001"),
        ("  ahun ", "23001"),
        ("23001", "23001"),
        ("23150 Ahun", "23001"),
        ("Ahun (23150)", "23001"),
        ("Peyrabout (23150)", "23150"),
        ("St Yrieix la Perche", "87187"),
        ("Souterraine", "23176"),
        ("Saint-Denis (974)", "97411"),
        ("Saint-Denis, Gard", "30247"),
        ("Ajaccio 2a", "2A004"),
        ("Oeuilly (51)", "51410"),
        ("Paris 1er arrondissement", "75101"),
        ("Y", "80829"),
        ("Champtoceaux", "49126"),
        ("Champtoceaux (49069)", "49069"),
        ("19000", None),
        ("23150", None),
        ("Saint-Denis", None),
        ("Ahun (87)", None),
        ("99999", None),
        ("", None),
    ],
)
def test_a_commune_is_found_or_left_undecided(typed, code):
    if code:
        assert find_commune(typed).code == code
    else:
        with pytest.raises(Undecided):
            find_commune(typed)


def test_every_label_reads_back_as_its_commune():
    lines = [line for line in table().splitlines() if not line.startswith(b"#")]
    for commune in map(Commune.of, random.Random(1).sample(lines, 400)):
        assert find_commune(commune.label).code == commune.code


def test_suggestions_read_back():
    assert "Ahun (23001)" in suggestions("ahu")
    assert {"Ahun (23001)", "Peyrabout (23150)"} <= set(suggestions("23150"))
    assert "Guéret (23096)" in suggestions("Guerret")
    for typed in ("champtoc", "saint d", "23150", "le m"):
        for label in suggestions(typed):
            assert label.endswith(f"({find_commune(label).code})")


def test_a_name_brings_its_code_and_department():
    assert located(commune="Ahun").mapping()["localisation"] == {
        "departement": "23",
        "commune": "23001",
        "nom_commune": "Ahun",
    }
    assert located(commune="Saint-Denis", departement="La Réunion").data.localisation.commune == "97411"
    assert located(departement="cote d'or").data.localisation.departement == "21"


def test_a_code_is_kept_as_written_and_gives_the_region():
    dossier = located(commune="23150")
    assert dossier.mapping()["localisation"] == {"commune": "23150"}
    result = assess(dossier, dt.date(2024, 1, 1))
    assert result.region == "Nouvelle-Aquitaine"
    (warning,) = (finding.message for finding in result.findings if finding.warns)
    assert "Peyrabout" in warning and "Ahun (23001)" in warning


@pytest.mark.parametrize(
    ("location", "cause"),
    [
        ({"commune": "Ahhun"}, "vouliez-vous dire « Ahun (23001) »"),
        ({"commune": "Saint-Denis"}, "« Saint-Denis (30247) »"),
        ({"departement": "Creuze"}, "vouliez-vous dire « Creuse »"),
    ],
)
def test_a_doubtful_place_is_refused_once(location, cause):
    with pytest.raises(InputError) as refused:
        located(**location)
    (problem,) = refused.value.problems
    assert cause in problem.cause


@pytest.mark.parametrize(
    ("unit", "typed", "value"),
    [
        ("ha", "1 ha 50", "1.5"),
        ("ha", "1ha05", "1.05"),
        ("ha", "2 ha 5 a 30 ca", "2.053"),
        ("ha", "1 ha 50 a 25", "1.5025"),
        ("ha", "75 ares", "0.75"),
        ("ha", "15 000 m²", "1.5"),
        ("ha", "6 hectares", "6"),
        ("ha", "1 ha 5", None),
        ("ha", "1 ha 150 a", None),
        ("ha", "1,5 ha 20", None),
        ("€/m³", "70 €", "70"),
        ("€/m³", "70 euros le m3", "70"),
        ("€/m³", "70,50 € / m³", "70.5"),
        ("€/m³", "70 €/ha", None),
        ("€/ha", "4 500 € par hectare", "4500"),
        ("€", "4 500 €/ha", None),
        ("m³/ha", "70 €", None),
    ],
)
def test_amounts(unit, typed, value):
    if value:
        assert quantity(unit).read(typed) == Decimal(value)
    else:
        with pytest.raises(ValueError, match="«"):
            quantity(unit).read(typed)


def test_a_section_and_a_number_are_a_parcel_of_the_commune():
    blocks = [{"parcelles": ["ZK 42"]}, {"parcelles": ["23001 000 ZK 0042"]}]
    dossier = build_dossier({"methode": "boisement-v2", "localisation": {"commune": "Ahun"}, "ilots": blocks})
    assert dossier.parcel_keys == ["23001 000 ZK 0042"] * 2


def test_each_code_finds_its_own_lines_from_the_first_to_the_last():
    expected = {}
    for commune in (Commune.of(line) for line in table().splitlines() if not line.startswith(b"#")):
        expected.setdefault(commune.code, []).append(commune)
    assert {code: list(by_code(code)) for code in expected} == expected
    assert [by_code(code) for code in ("00000", "99999", "0100", "", "# code")] == [()] * 5
    assert [commune.code for commune in by_postal_code("01000")] == ["01053", "01344"]
    assert by_postal_code("99999") == ()
