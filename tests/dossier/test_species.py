import csv

import pytest

from bascarbone.dossier.species import all_species, find_species
from tests.dossier.tables.kit import shared


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("hetre", "Hêtre"),
        (" HÊTRE ", "Hêtre"),
        ("HET", "Hêtre"),
        ("FASY", "Hêtre"),
        ("09", "Hêtre"),
        ("9", "Hêtre"),
        ("Fagus sylvatica L.", "Hêtre"),
        ("Quercus petraea (Matt.) Liebl.", "Chêne sessile"),
        ("Chêne rouvre (sessile)", "Chêne sessile"),
        ("chene", "Chênes indifférenciés"),
        ("Quercus", "Chênes indifférenciés"),
        ("Pin d’Alep", "Pin d'Alep"),
        ("p.s", "Pin sylvestre"),
        ("S.P", "Sapin pectiné"),
        ("Sapin", "Sapin pectiné"),
        ("Abies sp.", "Sapins indifférenciés"),
        ("53CO", "Pin laricio"),
        ("Pinus nigra ssp pallasiana", "Pin de Pallas"),
        ("Conifères (moyenne)", "Résineux divers"),
        ("NR", "Essence indéterminée"),
    ],
)
def test_names_and_codes(text, name):
    assert find_species(text).nom == name


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Duglas", "vouliez-vous dire « Douglas »"),
        ("PIPI", "ambigu .Pin maritime ou Pin pignon"),
        ("", "inconnue"),
        ("0", "inconnue"),
        ("5,1", "inconnue"),
        ("Pin maritime Douglas", "inconnue"),
        ("Fagus sylvatica Quercus robur", "inconnue"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(ValueError, match=message):
        find_species(text)


def test_the_catalogue_is_coherent():
    names = {species.nom for species in all_species()}
    assert len(names) == len(all_species())
    for species in all_species():
        assert find_species(species.nom) is species
        assert not species.latin or find_species(species.latin) is species
        assert species.groupe in ("feuillu", "resineux") or species.nom == "Essence indéterminée"
        assert not species.ensemble or find_species(species.ensemble).groupe == species.groupe


def test_every_psdrf_code_agrees_with_its_label():
    rows = list(csv.DictReader(shared("data/inventories/psdrf-codes-essence.csv").decode().splitlines()))
    disagreeing = [row["code"] for row in rows if find_species(row["code"]) != find_species(row["libelle"])]
    # "Bouleau blanc" is the downy birch in that list, and either birch elsewhere.
    assert disagreeing == ["BOP"]


@pytest.mark.parametrize(
    ("file", "start", "end", "count"),
    [
        ("boisement-v2.txt", "Essence Infradensité (tMS/m3)", "TABLEAU 14.", 66),
        ("boisement-v2.txt", "[sans unité] \nFeuillus", "TABLEAU 15.", 29),
    ],
)
def test_every_name_of_the_methods_tables(file, start, end, count):
    text = shared(f"methods/{file}").decode().replace("\r", "")
    lines = text.partition(start)[2].partition(end)[0].splitlines()[1:]
    names = [line.removeprefix("[…]").rstrip("0123456789,- ") for line in lines]
    assert len([find_species(name) for name in names]) == count
