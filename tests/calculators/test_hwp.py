import io
import math
import zipfile

import openpyxl
import pytest

from bascarbone.calculators.faostat import read_faostat
from bascarbone.calculators.hwp import wood_products
from bascarbone.calculators.hwp_settings import HwpOptions
from bascarbone.support.errors import InputError
from tests.calculators.commands import output, refusal, result, written
from tests.dossier.tables.kit import shared

YEARS = (1961, 1962, 1963)
# A made-up country with the same figures every year.
SERIES = [
    (1865, "Industrial roundwood", "Production", "m3", 4_000_000),
    (1865, "Industrial roundwood", "Import quantity", "m3", 1_000_000),
    (1861, "Roundwood", "Import quantity", "m3", 1_000_000),
    (1864, "Wood fuel", "Production", "m3", 1_000_000),
    (1872, "Sawnwood", "Production", "m3", 2_000_000),
    (1872, "Sawnwood", "Export quantity", "m3", 400_000),
    (1872, "Sawnwood", "Export value", "1000 USD", 77),
    (1873, "Wood-based panels", "Production", "m3", 0),
    (1876, "Paper and paperboard", "Production", "t", 100_000),
]


def wide(*countries):
    rows = [
        f"{area},{code},{item},{element},{unit}" + f",{value},A" * 3
        for area in countries
        for code, item, element, unit, value in SERIES
    ]
    return "\n".join(["Area,Item Code,Item,Element,Unit," + ",".join(f"Y{y},Y{y}F" for y in YEARS), *rows])


def long(years=YEARS):
    rows = [
        f"Fictivie;{item};{element};{year};{unit};{value}"
        for year in years
        for _, item, element, unit, value in SERIES
    ]
    return "\n".join(["Zone;Produit;Élément;Année;Unité;Valeur", *rows])


def computed(text, **options):
    return wood_products(read_faostat(text.encode(), "t"), HwpOptions(**{"draws": 0, **options}))


def change_in_1961(inflow, half_life, growth=0.0148):
    """Eq. 12.1 and 12.6, year by year."""
    k, stock, before = math.log(2) / half_life, 0, 0
    for year in range(1900, 1962):
        before = stock
        stock = math.exp(-k) * stock + (1 - math.exp(-k)) / k * inflow * math.exp(growth * (year - 1961))
    return stock - before


def test_france():
    series = read_faostat(shared("data/faostat/france-1961-2023.csv"), "t")
    found = wood_products(series, HwpOptions(draws=0)).to_json()
    keys = ("1A", "2A", "importations", "exportations", "recolte")
    assert [round(found["annees"]["1990"][key], 1) for key in keys] == [
        2037.9,
        2216.3,
        4328.5,
        3242.0,
        16241.4,
    ]
    assert [round(found["annees"]["2020"][key], 1) for key in keys] == [
        -410.5,
        -1029.1,
        5317.5,
        4919.8,
        11356.7,
    ]
    assert {"produit": "Pâte de bois", "flux": "exportations", "debut": 1961, "fin": 1967} in found["lacunes"]
    with_pulp = wood_products(series, HwpOptions(draws=0, recycled_pulp=True)).to_json()
    assert round(with_pulp["annees"]["2020"]["2A"], 1) == -1007.0


def test_every_variable_by_hand():
    year = computed(wide("Fictivie"), landfills={1961: 50}).to_json()["annees"]["1961"]
    consumed = change_in_1961(360, 30) + change_in_1961(45, 2)
    domestic = 0.8 * (change_in_1961(450, 30) + change_in_1961(45, 2))
    harvest = 900 * 1.13 + 225
    assert year.pop("contributions") == pytest.approx(
        {
            "variation_des_stocks": -44 / 12 * (consumed + 50),
            "flux_atmospherique": -44 / 12 * (consumed + 50 + 90 - 225),
            "production": -44 / 12 * (domestic + 40),
            "decomposition_simple": -44 / 12 * (domestic + 40),
        }
    )
    assert year.pop("intervalles") == {}
    assert year == pytest.approx(
        {
            "1A": consumed,
            "1B": 50,
            "2A": domestic,
            "2B": 40,
            "importations": 225,
            "exportations": 90,
            "recolte": harvest,
        }
        | {
            "emissions_consommation": harvest + 135 - consumed - 50,
            "emissions_recolte": harvest - domestic - 40,
        }
    )


def test_long_wide_and_zipped_files_agree():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("Forestry_E_Flags.csv", "Flag,Description")
        archive.writestr("Forestry_E_All_Data.csv", wide("Fictivie"))
    files = (wide("Fictivie").encode(), long().encode(), stream.getvalue())
    first, *others = (read_faostat(content, "t") for content in files)
    assert others == [first, first]


def test_tier_two():
    found = computed(long(), region="asie", wood_half_life="35 ans", factors={"sciages": "0,25", "d": 0.4})
    assert found.parameters.niveau == 2
    assert found.columns["1A"][0] == pytest.approx(
        change_in_1961(400, 35, 0.0217) + change_in_1961(40, 2, 0.0217)
    )


def test_gaps_and_late_series_are_reported():
    found = computed(long((1993, 1995)))
    assert ("Sciages", "production", 1994, 1994) in [(g.produit, g.flux, g.debut, g.fin) for g in found.gaps]
    assert found.columns["recolte"][1] == 0
    assert any("commencent en 1993" in warning for warning in found.warnings)


def test_the_interval_is_seeded_and_as_wide_as_table_12_6():
    first, again, other = (
        computed(long(), draws=500, seed=seed).intervals["exportations"][:, 0] for seed in (1, 1, 2)
    )
    assert first.tolist() == again.tolist() != other.tolist()
    assert (first[1] - first[0]) / 2 / 90 == pytest.approx(math.hypot(0.15, 0.25, 0.10), rel=0.15)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (wide("Fictivie").replace("1873", "9"), "Panneaux à base de bois"),
        (wide("Fictivie").replace("Production,t", "Production,m3"), "se compte en t"),
        (wide("Fictivie", "Fictivie"), "déjà une valeur"),
        (wide("Fictivie").replace(",400000", ",-4"), "négative"),
        (wide("Fictivie").replace("Y19", "X"), "il manque les années"),
        (wide("Fictivie").replace("Import quantity,m3,1000000", "Export quantity,m3,9000000"), "en 1961"),
        (long((61,)), "pas une année"),
    ],
    ids=lambda value: value[-20:],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        computed(text)


def test_the_command(capsys, tmp_path):
    file = written(tmp_path, wide("Fictivie", "=Ailleurs"))
    assert "plusieurs pays" in refusal(capsys, "hwp", file)
    assert "« Fictivie » ?" in refusal(capsys, "hwp", file, "--pays", "Fictivi")
    assert "--region : « Lune »" in refusal(capsys, "hwp", file, "--pays", "fictivie", "--region", "Lune")
    landfills = written(tmp_path, "Année;1B (Gg C)\n1962;50", "decharges.csv")
    arguments = ("hwp", file, "--pays", "ailleurs", "--tirages", 100, "--decharges", landfills)
    years = result(capsys, *arguments)["annees"]
    assert [years[str(year)]["2B"] for year in YEARS] == [None, 40, None]
    assert "Tableau 12.7" in output(
        capsys, *arguments, "-o", tmp_path / "a.xlsx", "--chart", tmp_path / "a.svg"
    )
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["Tableau 12.7"]
    assert (sheet["A5"].value, sheet["B5"].value) == ("1962", pytest.approx(years["1962"]["1A"]))
