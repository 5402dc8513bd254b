"""The rule set's long tables against the method's text, and public inventories assessed as strata."""

import csv
import math
import re
from collections import Counter

import pytest

from bascarbone.dossier.species import find_species
from tests.assessment.examples import example
from tests.dossier.tables.kit import shared
from tests.methods.gfsc.made_up import figure, project, stratum, unmet
from tests.methods.gfsc.plain import Tree

BEECH, FIR, SPRUCE = "Hêtre", "Sapin pectiné", "Épicéa commun"
MOUNTAIN = {BEECH: 0.1, FIR: 0.1, SPRUCE: 0.1}


def printed(start, end):
    text = shared("methods/gfsc-v1.txt").decode()
    part = text[text.rindex(start) :]
    return [line.split("\t") for line in part[: part.index(end)].splitlines()]


def number(text):
    return float(text.replace(",", ".").rstrip("%"))


def names():
    return example("gfsc-v1").method.rules.names


def test_annexe_6_row_by_row():
    rows = [row[-4:-1] for row in printed("Annexe 6 : Tables", "Annexe 7") if len(row) > 5][1:]
    ours = [row.result for row in names().tables["tables_imposees"].rows]
    assert [(r["nom"], r["accroissement"] * 100, r["volume_maximal"]) for r in ours] == [
        (name, number(rate), number(volume)) for name, rate, volume in rows
    ]


@pytest.mark.parametrize(
    ("note", "species", "zone"),
    [
        ("le Nord-Est sont", "Chêne sessile", "nord_est"),
        ("le Bassin de la Loire sont", "Chêne sessile", "loire"),
        ("les Alpes du Sud sont", FIR, "alpes_du_sud"),
    ],
)
def test_annexe_6_departments(note, species, zone):
    tables = names().tables
    every = [row.cells[0][0] for row in tables["departements"].rows]
    ours = {code for code in every if tables["zones_des_tables"].look_up(species, code) == zone}
    assert ours == set(re.findall(r"\((\d\d)\)", printed(note, "\n")[0][0]))


def test_annexe_8():
    rows = printed("2024\t1,52", "Après 2050")
    for column, product in enumerate(("sciage", "panneaux", "energie"), 1):
        ours = names().parameters[f"substitution_{product}"].value
        assert list(map(float, ours)) == [number(row[column]) for row in rows]


def test_table_9():
    rows = [row for row in printed("Alisier blanc\t", "Tableau 9") if row[1].startswith("0,")]
    assert len(rows) == 31
    for name, density in rows:
        species = find_species(name.partition(" (")[0])
        assert float(names().tables["infradensites"].look_up(species.nom, species.groupe)) == number(density)


@pytest.mark.parametrize(
    ("start", "end"), [("\tChêne\tHêtre\tFrêne", "Tableau 6"), ("\tDouglas\tÉpicéa", "Tableau 7")]
)
def test_tables_6_and_7(start, end):
    titles, _, *rows = printed(start, end)
    for column, title in list(enumerate(titles))[1:]:
        species = find_species(re.sub(" de (futaie|taillis)", "", title))
        keys = (species.nom, species.genre, species.groupe, "taillis" in title)
        ours = names().tables["hauteurs_par_defaut"].look_up(*keys)
        assert [float(ours[row[0].lower()]) for row in rows] == [number(row[column]) for row in rows]


def assessed(file, risks, altitude, area=52, **inventory):
    content = shared(f"data/inventories/{file}")
    return project(
        stratum(
            content, risks, inventory={"fichier": file, **inventory}, altitude_m=altitude, surface_ha=area
        )
    )


def rows_of(file, delimiter):
    return list(csv.DictReader(shared(f"data/inventories/{file}").decode().splitlines(), delimiter=delimiter))


def test_alpine_plots():
    species, volumes = {"HET": BEECH, "S.P": FIR, "EPC": SPRUCE}, Counter()
    for row in rows_of("alpes-arbres.csv", ";"):
        if row["Cod_ess"] in species and row["OBS_ARBR"].upper() != "MORT":
            diameter = (number(row["Diam 1"]) + number(row["Diam 2"])) / 2
            tree = Tree(0, species[row["Cod_ess"]], diameter, number(row["Dist_arbre"]))
            volumes[tree.harvestable(1200)] += tree.weight(15) / 320 * tree.volume()
    result = assessed("alpes-arbres.csv", MOUNTAIN, 1200)
    assert result.verdict == "conforme"
    assert figure(result, "volume_m3_ha") == pytest.approx(volumes.total())
    assert figure(result, "volume_recoltable_m3_ha") == pytest.approx(volumes[True])


def test_a_census_with_heights_whose_main_species_has_no_table():
    species = {"FASY": BEECH, "ABAL": FIR, "PIAB": SPRUCE}
    rows = [
        r
        for r in rows_of("chablais.csv", ",")
        if r["e"] == "1" and r["s"] in species and number(r["d"]) >= 17.5
    ]
    volume = math.fsum(Tree(0, species[r["s"]], number(r["d"])).volume(number(r["h"])) for r in rows)
    result = assessed("chablais.csv", MOUNTAIN, 1200, 0.25, type="plein", hauteurs="mesurees")
    assert figure(result, "volume_m3_ha") == pytest.approx(volume / 0.25)
    assert unmet(result) == {"surface_minimale", "hors_futaie_resineuse_reguliere"}
    assert {path for f in result.findings if f.awaits_input for path in f.missing} == {
        "strates.0.regeneration.essence"
    }


def test_a_regular_pine_reserve_is_outside_the_method():
    protocol = {"rayon_m": 10, "angle_pct": 3, "angle_des_cm": 30}
    result = assessed("psdrf-mantet.xlsx", {"Pin à crochets": 0.1, FIR: 0.1}, 1800, protocole=protocol)
    blocking = {f.rule for f in result.findings if f.status == "non_conforme" and f.severity == "bloquant"}
    assert blocking == {"hors_futaie_resineuse_reguliere", "recoltable_reguliere"}
