"""Made-up outlines, written in each format that foresters have."""

import io
import json
import sqlite3
import struct
import zipfile

import shapefile
import shapely
from pyproj import CRS, Transformer

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.files import MemoryFiles
from tests.assessment.examples import TODAY, example

ORIGINS = {2154: (700_000, 6_600_000), 2975: (340_000, 7_660_000), 5490: (650_000, 1_790_000)}
ORIGINS |= {2972: (340_000, 530_000), 4471: (515_000, 8_580_000)}


def square(x=0, y=0, width=100, height=100, plane=2154, to=4326):
    """Metres from a point of the territory of `plane`, in the coordinates of `to`."""
    east, north = ORIGINS[plane]
    box = shapely.box(east + x, north + y, east + x + width, north + y + height)
    return shapely.transform(
        box, Transformer.from_crs(plane, to, always_xy=True).transform, interleaved=False
    )


def parcel(number, shape=None, **more):
    return {"id": f"23096000ZZ{number:04}", **more}, square(100 * (number - 1)) if shape is None else shape


def geojson(features, crs=None):
    items = [
        {"type": "Feature", "properties": p, "geometry": shapely.geometry.mapping(s)} for p, s in features
    ]
    named = {"crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{crs}"}}} if crs else {}
    return json.dumps({"type": "FeatureCollection", **named, "features": items}).encode()


def zipped(**members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for extension, content in members.items():
            archive.writestr(f"export/parcelles.{extension}", content)
    return buffer.getvalue()


def shapefile_parts(features, crs):
    parts = {kind: io.BytesIO() for kind in ("shp", "shx", "dbf")}
    with shapefile.Writer(**parts) as writer:
        for key in features[0][0]:
            writer.field(key.upper(), "C")
        for properties, shape in features:
            writer.point(shape.x, shape.y) if shape.area == 0 else writer.shape(shape.__geo_interface__)
            writer.record(*properties.values())
    return {kind: part.getvalue() for kind, part in parts.items()} | {"prj": CRS(crs).to_wkt("WKT1_ESRI")}


def kml(features):
    marks = "".join(
        f"<Placemark><name>{properties['id']}</name><Polygon><outerBoundaryIs><LinearRing><coordinates>"
        + " ".join(f"{x},{y},0" for x, y in shape.exterior.coords)
        + "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>"
        for properties, shape in features
    )
    return f'<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Folder>{marks}</Folder></kml>'.encode()


def geopackage(features, crs):
    base = sqlite3.connect(":memory:")
    base.executescript(
        "CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);"
        "CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);"
        "CREATE TABLE parcelles (fid INTEGER PRIMARY KEY, geom, idu);"
        f"INSERT INTO gpkg_spatial_ref_sys VALUES ({crs}, '{'EPSG' if crs else 'NONE'}', {crs}, 'undefined');"
        f"INSERT INTO gpkg_geometry_columns VALUES ('parcelles', 'geom', {crs});"
    )
    for properties, shape in features:
        head = b"GP\0\3" + struct.pack("<i4d", crs, *shape.bounds)
        base.execute("INSERT INTO parcelles VALUES (NULL, ?, ?)", (head + shape.wkb, properties["id"]))
    base.commit()
    content = base.serialize()
    base.close()
    return content[:18] + b"\2\2" + content[20:]


def blocks(*parcels, area=1):
    """Îlots A, B… of the bundled example, each on these parcels."""
    model = example("boisement-v2").mapping()["ilots"][1]
    stand = model["peuplements"][0] | {"surface_ha": area}
    return [
        model | {"id": name, "parcelles": list(own), "peuplements": [stand | {"id": f"{name}1"}]}
        for name, own in zip("ABCDEFGH", parcels, strict=False)
    ]


def planted(content, *parcels, area=1):
    base = example("boisement-v2")
    files = {name: base.files.read(name) for name in (*base.data_files, *base.documents)}
    changes = {"geometrie": "contours", "ilots": blocks(*parcels or [["ZZ 1"]], area=area)}
    changes["evenements"] = base.mapping()["evenements"][:2]
    return assess(build_dossier(base.mapping() | changes, MemoryFiles(files | {"contours": content})), TODAY)


def measured(content, *parcels):
    return [block["surface_geometrie_ha"] for block in planted(content, *parcels).to_json()["ilots"]]
