import gzip
import random
import subprocess
import sys

import pytest
import shapely

from bascarbone.assessment import assess, load_dossier
from bascarbone.documents.maps.export import outlines_geojson
from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from tests.assessment.examples import TODAY, copied, example
from tests.dossier.outlines.kit import (
    ORIGINS,
    geojson,
    geopackage,
    kml,
    measured,
    parcel,
    planted,
    shapefile_parts,
    square,
    zipped,
)

HECTARE = pytest.approx(1, abs=0.002)
TWO = [parcel(1), parcel(2)]
PROJECTED = [parcel(1, square(to=2154)), parcel(2, square(100, to=2154))]
FORMATS = {
    "geojson": lambda: geojson(TWO),
    "utf-16": lambda: geojson(TWO).decode().encode("utf-16"),
    "gzip": lambda: gzip.compress(geojson(TWO)),
    "lambert": lambda: geojson(PROJECTED, 2154),
    "mercator": lambda: geojson([parcel(n, square(100 * (n - 1), to=3857)) for n in (1, 2)], 3857),
    "shapefile": lambda: zipped(**shapefile_parts(PROJECTED, 2154)),
    "kml": lambda: kml(TWO),
    "kmz": lambda: zipped(kml=kml(TWO)),
    "geopackage": lambda: geopackage(PROJECTED, 2154),
}


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_gives_the_same_area(name):
    # Lambert-93 shortens lengths by 0.95 per mille at its origin.
    assert measured(FORMATS[name](), ["ZZ 1", "ZZ 2"]) == [pytest.approx(2 / 0.999052**2, abs=0.0001)]


@pytest.mark.parametrize("plane", sorted(set(ORIGINS) - {2154}))
def test_overseas_projections(plane):
    features = [parcel(1, square(plane=plane, to=plane))]
    assert measured(zipped(**shapefile_parts(features, plane))) == [HECTARE]


@pytest.mark.parametrize(
    ("written", "cited"),
    [
        ({"IDU": "23096000ZZ0001"}, "section ZZ n° 1"),
        ({"id": "23096 ZZ 1"}, "23096000ZZ0001"),
        ({"id": "23096ZZ1"}, "ZZ 0001"),
        ({"id": "230960000A0001"}, "A 1"),
        ({"idu": "1004000AB0012"}, "01004 AB 12"),
        ({"idu": "2A004000AB0012"}, "2A004 AB 12"),
        ({"id": 7, "commune": 1004, "section": "B", "numero": 12.0}, "01004 000 0B 0012"),
        ({"code_dep": "974", "code_com": "11", "section": "AB", "numero": "0012"}, "97411 AB 12"),
        ({"code_insee": "67482", "section": 5, "numero": 12}, "67482 000 05 0012"),
        ({"commune": "23096", "prefixe": "123", "section": "ZZ", "numero": "1"}, "23096 123 ZZ 0001"),
        ({"Commune": "Guéret", "Section": "zz", "Numéro": "1"}, "ZZ 1"),
        ({"id": "A"}, "ZZ 1"),
        ({"Name": "Îlot a"}, "ZZ 1"),
        ({"id": "A1"}, "ZZ 1"),
    ],
)
def test_spellings_of_an_id(written, cited):
    other = {"id": "19136000ZZ0001"}, square(500, width=300)
    assert measured(geojson([other, (written, square())]), [cited]) == [HECTARE]


def test_a_parcel_of_another_commune_or_prefix_is_not_taken():
    features = [({"id": name}, square()) for name in ("19136000ZZ0001", "23096123ZZ0001")]
    assert measured(geojson(features)) == [None]


def test_an_own_outline_prevails_and_holes_are_left_out():
    own = {"ilot": "A"}, square(width=200) - square(50, 25, 100, 50)
    assert measured(geojson([*TWO, own]), ["ZZ 1", "ZZ 2"]) == [pytest.approx(1.5, abs=0.004)]


CORNERS = list(square().exterior.coords)
BOW_TIE = shapely.Polygon([CORNERS[rank] for rank in (0, 2, 1, 3)])


def swapped(shape):
    return shapely.transform(shape, lambda points: points[:, ::-1])


def without(kind):
    return zipped(**{key: part for key, part in shapefile_parts(PROJECTED, 2154).items() if key != kind})


FAULTS = [
    ("introuvable ou vide", lambda: b""),
    ("aucun contour", lambda: geojson([])),
    ("que des points", lambda: geojson([parcel(1, square().centroid)])),
    ("que des points", lambda: zipped(**shapefile_parts([parcel(1, square().centroid)], 4326))),
    ("objet 1 .*un point ou une ligne", lambda: geojson([parcel(1, square().exterior.centroid), parcel(2)])),
    ("projection manque", lambda: geojson(PROJECTED)),
    ("projection manque", lambda: geojson(PROJECTED[1:])),
    ("ne dit pas sa projection", lambda: without("prj")),
    ("ne dit pas sa projection", lambda: geopackage(PROJECTED, 0)),
    ("99999.* est inconnue", lambda: geojson(PROJECTED, 99999)),
    ("hors de France", lambda: geojson(TWO, 2154)),
    ("axes sont inversés", lambda: geojson([parcel(1, swapped(square()))])),
    ("axes sont inversés", lambda: geojson([parcel(1, swapped(square(to=2154)))], 2154)),
    ("ZZ 0001.*se recoupe lui-même .latitude 46,500", lambda: geojson([parcel(1, BOW_TIE)])),
    ("plus de 50 km", lambda: geojson([parcel(1, square(width=60_000))])),
    ("manque le fichier .dbf", lambda: without("dbf")),
    ("ne se lit pas seul", lambda: shapefile_parts(PROJECTED, 2154)["shp"]),
    ("pas un fichier de contours", lambda: b"parcelle;surface\nZZ 1;2"),
    ("endommagé", lambda: b'<!DOCTYPE kml [<!ENTITY a "b">]><kml>&a;</kml>'),
    (
        "plusieurs communes",
        lambda: geojson(
            [({"commune": name, "section": "ZZ", "numero": 1}, square()) for name in ("Ahun", "Ars")]
        ),
    ),
]


@pytest.mark.parametrize(("cause", "content"), FAULTS)
def test_a_fault_names_its_file_and_cause(cause, content):
    with pytest.raises(InputError, match=cause) as refusal:
        planted(content())
    assert "contours" in str(refusal.value)


@pytest.mark.parametrize(
    ("limit", "cause"),
    [("BYTES", "décompressé"), ("FEATURES", "1 objets admis"), ("POINTS", "sommets admis")],
)
def test_limits(monkeypatch, limit, cause):
    monkeypatch.setattr(limits, f"OUTLINE_{limit}", 1)
    with pytest.raises(InputError, match=cause):
        planted(gzip.compress(geojson([parcel(1, note=limit), parcel(2)])))


def test_a_faulty_outline_that_the_dossier_does_not_use_is_no_obstacle():
    assert measured(geojson([parcel(1), parcel(2, BOW_TIE)])) == [HECTARE]


@pytest.mark.parametrize("name", ["geojson", "gzip", "shapefile", "kml", "geopackage"])
def test_a_damaged_file_is_read_or_refused_and_never_crashes(name):
    chance, refused = random.Random(name), 0
    parts = shapefile_parts(PROJECTED, 2154)
    for _ in range(25):
        kind = chance.choice(("shp", "dbf"))
        content = bytearray(parts[kind] if name == "shapefile" else FORMATS[name]())
        content[chance.randrange(len(content))] = chance.randrange(256)
        content = bytes(content[: chance.choice((None, None, chance.randrange(len(content))))])
        try:
            planted(zipped(**parts | {kind: content}) if name == "shapefile" else content)
        except InputError:
            refused += 1
    assert refused


@pytest.mark.parametrize("seed", range(12))
def test_the_extract_and_the_export_measure_as_the_file_does(seed):
    chance = random.Random(seed)
    features = [
        parcel(n, square(90 * n, chance.uniform(0, 150), to=2154), nom="Un voisin") for n in range(1, 7)
    ]
    features += [({"id": name}, square(chance.uniform(0, 300), to=2154)) for name in chance.sample("ABXY", 2)]
    cited = [[f"ZZ {n}" for n in chance.sample(range(1, 10), chance.randint(1, 3))] for _ in "AB"]
    result = planted(geojson(features, 2154), *cited)
    extract = result.dossier.data_files["contours"]
    again = planted(extract, *cited)
    assert again.to_json() == result.to_json()
    assert again.dossier.data_files["contours"] == extract
    assert b"voisin" not in extract
    assert extract.count(b'"parcelle"') <= len({*cited[0], *cited[1]})
    assert measured(outlines_geojson(result.dossier), *cited) == measured(extract, *cited)


def test_a_file_in_which_nothing_is_found_can_be_embedded():
    result = planted(geojson([parcel(5)]))
    assert planted(result.dossier.data_files["contours"]).to_json() == result.to_json()


@pytest.mark.parametrize("method", ["boisement-v2", "gfsc-v1"])
def test_the_examples_outlines_fit_and_change_no_figure(method):
    outlined = assess(load_dossier(bundled("examples") / method), TODAY)
    assert {f.status for f in outlined.findings if f.subject.startswith("Contour")} == {"conforme"}
    assert (outlined.verdict, outlined.credits) == ("conforme", assess(example(method), TODAY).credits)


def test_check_loads_no_geometry_without_a_file(tmp_path):
    script = "import sys; from bascarbone.cli.app import run; run(sys.argv[1:]); print(*sys.modules)"
    folder = copied("boisement-v2", tmp_path / "d")
    ran = subprocess.run(
        [sys.executable, "-c", script, "check", folder], capture_output=True, text=True, check=True
    )
    assert "bascarbone.assessment" in ran.stdout.split()
    assert not {"shapely", "pyproj", "shapefile"} & set(ran.stdout.split())
