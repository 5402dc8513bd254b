"""A project unlike the example, from its dossier to its workbook and reports."""

import datetime as dt
from pathlib import Path

import pytest

from bascarbone.assessment import assess
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.parcels import commune_of
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.yields import read_yield_table
from bascarbone.methods.boisement.plantings import derniere_plantation
from bascarbone.support.errors import InputError
from tests.assessment.examples import example
from tests.documents.reports.reading import wording
from tests.dossier.workbook.kit import outcome, read_back, workbook_of
from tests.methods.boisement.made_up import ON, audit, built, result, stands, with_every_key

TABLES = Path(__file__).parents[4] / "shared" / "cases" / "boisement" / "tables"


@pytest.fixture(scope="module")
def project():
    return result(with_every_key())


def with_file(name, text):
    dossier = example("boisement-v2")
    files = {file: dossier.files.read(file) for file in (*dossier.data_files, *dossier.documents)}
    return MemoryFiles(files | {name: text.encode()})


def failing(found):
    return {finding.rule for finding in found.findings if finding.status == "non_conforme"}


def test_every_key_comes_back_from_the_workbook(project):
    again = read_back(workbook_of(project.dossier), project.dossier.files)
    assert project.verdict == "conforme"
    assert again.mapping() == project.dossier.mapping()
    assert outcome(again) == outcome(project.dossier)


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        (
            "projet",
            ["Alnus subcordata", "Produits de la coupe à 25 ans", "Dordogne · rabais d'incendie : 10 %"],
        ),
        ("suivi", ["Sinistre : sécheresse A2 : 0,8 ha", "Retrait d'une partie de la surface"]),
        ("verification", ["640 mélange : 750 900 pour le mélange Insuffisant", "60 aucun Sans minimum"]),
    ],
)
def test_the_reports_show_them(project, kind, texts):
    page = wording(project, kind)
    assert [text for text in texts if text not in page] == []


def test_the_json_gives_what_is_at_stake(project):
    found = project.to_json()
    larch = found["ilots"][0]["peuplements"][1]
    damage = found["atteintes"][0]
    assert (damage["nature"], damage["le"], damage["surface_ha"]) == ("sinistre", "2022-08-10", 0.8)
    # Half of the larch, which bears the three discounts that are not the fire's.
    assert damage["credits_en_jeu"] == pytest.approx(larch["credits"] / 2 * 0.8 * 0.9 * 0.9, abs=0.1)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda m: m["ilots"][2].update(attenant_a=["Q"]), "« Q » ne désigne aucun îlot"),
        (lambda m: m["evenements"][-1].update(surfaces_ha={"B": 1}), "« B » ne désigne aucun peuplement"),
        (lambda m: stands(m)[0].update(essence="Acacia mangium"), "sous « Essence hors catalogue »"),
        (lambda m: stands(m)[2].update(essence="Charme"), "déjà une essence du catalogue"),
        (lambda m: stands(m)[0]["produits_par_coupe"][0].update(age=26), "aucune coupe .* 26 ans.* 20, 25"),
        (lambda m: stands(m)[0]["produits_par_coupe"][0].update(age=30), "« 30 ans » figure déjà"),
        (lambda m: stands(m)[0]["produits_par_coupe"][0].update(sciage=0.9), "somme des parts"),
    ],
)
def test_slips_are_refused(change, cause):
    change(mapping := with_every_key())
    with pytest.raises(InputError, match=cause):
        built(mapping)


def test_a_mixture_is_counted_on_shared_plots():
    mapping = with_every_key()
    audit(mapping).update(comptages="comptages.csv", densites={"B1": 1000, "C1": 1000})
    rows = "Peuplement;Placette;Surface (m²);Plants vivants\nA1;1;100;8\na1;2;100;6\nA2;2;{};4\nA3;1;100;1"
    readings = result(mapping, with_file("comptages.csv", rows.format(100))).to_json()["audits"][0]["releves"]
    assert [(r["densite"], r["rabais"]) for r in readings[:3]] == [(700, 0), (200, 0), (50, 0)]
    with pytest.raises(InputError, match=r"ligne 4.*placette « 2 » a une autre surface"):
        built(mapping, with_file("comptages.csv", rows.format(50)))


@pytest.mark.parametrize(("chosen", "warned"), [("10", True), ("8", False), ("6", True)])
def test_the_middle_class_is_the_file_s_own(chosen, warned):
    rows = [f"{c},{age},{c * age * age / 50}" for c in (8, 10, 6) for age in (10, 20, 30, 70)]
    mapping = with_every_key()
    stands(mapping)[1]["table"] = {"fichier": "classes.csv", "lignes": {"classe": chosen}}
    found = result(mapping, with_file("classes.csv", "\n".join(["classe,age,volume", *rows])))
    assert ("classe_moyenne" in failing(found)) == warned


def test_a_missing_reference_asks_for_nothing_else():
    mapping = with_every_key()
    del mapping["ilots"][0]["reference"]
    asked = {path for finding in result(mapping).findings if finding.awaits_input for path in finding.missing}
    assert asked == {"ilots.0.reference"}


@pytest.mark.skipif(not TABLES.exists(), reason="the real yield tables are not in ../shared")
@pytest.mark.parametrize("name", ["douglas", "peuplier", "erable"])
def test_two_rows_of_a_real_table_are_no_constant_increment(name):
    rows = read_yield_table((TABLES / f"{name}.csv").read_bytes(), TableSource(fichier=name), name)
    lines = [f"{a:.0f},{v},{t}" for a, v, t in zip(rows.ages, rows.standing, rows.thinned, strict=True)]
    mapping = with_every_key()
    stands(mapping)[1].update(table="deux.csv", revolution_ans=int(rows.ages[-1]))
    for first in lines[:3]:
        dossier = built(mapping, with_file("deux.csv", f"age,volume,eclaircie\n{first}\n{lines[-1]}"))
        assert assess(dossier, ON).verdict == "conforme"


@pytest.mark.parametrize(
    ("history", "last"),
    [
        ("", None),
        ("dr", 1),
        ("dfr", 1),
        ("rf", 1),
        ("frr", 2),
        ("ffrr", 1),
        ("fdr", 2),
        ("frdfr", 3),
        ("rd", None),
    ],
)
def test_the_last_planting_ends_with_its_own_works(history, last):
    """Each letter is a month's event: début, fin or réception."""
    days = [dt.date(2022, month + 1, 1) for month in range(len(history))]
    events = ([day for day, letter in zip(days, history, strict=True) if letter == kind] for kind in "dfr")
    assert derniere_plantation(*events) == (None if last is None else days[last])


def test_a_reference_names_its_commune_or_none():
    references = ["19136 000 ZZ 0012", "2A004000AB0001", "9122 section ZK n° 42", "ZZ 12", "000 ZZ 12"]
    assert [commune_of(reference) for reference in references] == ["19136", "2A004", "09122", None, None]
