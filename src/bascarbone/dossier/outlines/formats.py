"""Reading GeoJSON, KML, GeoPackage and shapefiles, plain, gzipped or zipped. The content tells the format."""

import gzip
import io
import json
import posixpath
import re
import sqlite3
import struct
import warnings
import zlib
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from typing import Any

from bascarbone.dossier.outlines.features import Feature, attributes_of
from bascarbone.dossier.tables.formats.archive import open_zip, read_member
from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.french import number
from bascarbone.support.reading import SYSTEM_NAMES, check_size, decode

_GZIP, _ZIP, _SQLITE, _SHAPEFILE = b"\x1f\x8b", b"PK", b"SQLite format 3\0", b"\0\0\x27\x0a"
_DAMAGED = "le fichier est endommagé ou incomplet ; exportez-le de nouveau"
_UNKNOWN = "ce n'est pas un fichier de contours ; sont lus : GeoJSON, shapefile zippé, KML et GeoPackage"
_SINGLE_FILES = (".geojson", ".json", ".kml", ".gpkg")
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
# In WKB: polygons, multipolygons, collections, and the curved kinds, which are refused if used.
_WKB_AREAS = (3, 6, 7, 10, 12)
_MALFORMED = (ValueError, TypeError, LookupError, AttributeError, RecursionError, struct.error)


def read_features(content: bytes, name: str) -> list[Feature]:
    check_size(len(content), name)
    if content.startswith(_GZIP):
        content = _gunzipped(content, name)
    try:
        found = _archive(content, name) if content.startswith(_ZIP) else _single(content, name)
        features = list(islice(found, limits.OUTLINE_FEATURES + 1))
    except (*_MALFORMED, sqlite3.Error):
        raise InputError.of(_DAMAGED, name) from None
    if len(features) > limits.OUTLINE_FEATURES:
        most = number(limits.OUTLINE_FEATURES)
        raise InputError.of(f"le fichier dépasse les {most} objets admis ; n'exportez qu'une commune", name)
    if not features:
        raise InputError.of("le fichier ne contient aucun contour ; vérifiez la sélection exportée", name)
    if not any(feature.is_area for feature in features):
        cause = "le fichier ne contient que des points ou des lignes ; il faut des contours (polygones)"
        raise InputError.of(cause, name)
    return features


def _check_unpacked(size: int, name: str) -> None:
    if size > limits.OUTLINE_BYTES:
        most = limits.OUTLINE_BYTES // limits.MEGABYTE
        raise InputError.of(f"une fois décompressé, le fichier dépasse les {most} Mo admis", name)


def _gunzipped(content: bytes, name: str) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as stream:
            content = stream.read(limits.OUTLINE_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError.of(_DAMAGED, name) from None
    _check_unpacked(len(content), name)
    return content


def _single(content: bytes, name: str, layer: str = "") -> Iterator[Feature]:
    if content.startswith(_SQLITE):
        return _geopackage(content, name)
    if content.startswith(_SHAPEFILE):
        raise InputError.of(
            "un fichier .shp ne se lit pas seul ; zippez-le avec ses .dbf, .shx et .prj", name
        )
    start = content[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1]
    if not start:
        return iter(())
    if start not in b"{<":
        raise InputError.of(_UNKNOWN, name)
    return (_geojson if start == b"{" else _kml)(decode(content, name), name, layer)


def _archive(content: bytes, name: str) -> Iterator[Feature]:
    archive = open_zip(content, name)
    _check_unpacked(sum(entry.file_size for entry in archive.infolist()), name)
    members = {
        member.lower(): member
        for member in sorted(archive.namelist())
        if not any(part.startswith(SYSTEM_NAMES) for part in member.split("/"))
    }
    layers = [key for key in members if key.endswith((".shp", *_SINGLE_FILES))]
    if not layers:
        raise InputError.of("cette archive ne contient ni shapefile, ni GeoJSON, ni KML, ni GeoPackage", name)
    for key in layers:
        layer = f"{posixpath.basename(members[key])}, "
        if key.endswith(".shp"):
            beside = {kind: members.get(key[:-3] + kind) for kind in ("shp", "dbf", "prj")}
            parts = {kind: read_member(archive, member, name) for kind, member in beside.items() if member}
            yield from _shapefile(parts, name, layer)
        else:
            yield from _single(read_member(archive, members[key], name), name, layer)


def _geojson(text: str, name: str, layer: str) -> Iterator[Feature]:
    try:
        root = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError.of(_DAMAGED, name, f"{layer}ligne {error.lineno}") from None
    if root.get("type") not in ("FeatureCollection", "Feature"):
        bare = "coordinates" in root or "geometries" in root
        cause = "ce contour n'a pas d'identifiant ; exportez la couche avec ses attributs"
        raise InputError.of(cause if bare else _UNKNOWN, name)
    projection = None
    if crs := root.get("crs"):
        stated = crs.get("properties", {}) if isinstance(crs, dict) else {"name": crs}
        projection = str(stated.get("name") or stated.get("code") or "?")
    for rank, item in enumerate([root] if root["type"] == "Feature" else root["features"] or (), 1):
        attributes = attributes_of((item.get("properties") or {}).items())
        # Beside a name, a feature's own numeric id is only its rank.
        if isinstance(own := item.get("id"), str) or not attributes:
            attributes = attributes_of([("id", own)]) | attributes
        if geometry := item.get("geometry"):
            yield Feature(f"{layer}objet {rank}", attributes, geometry, _is_area(geometry), projection)


def _is_area(geometry: dict[str, Any]) -> bool:
    return geometry["type"] in ("Polygon", "MultiPolygon") or any(
        map(_is_area, geometry.get("geometries", ()))
    )


def _kml(text: str, name: str, layer: str) -> Iterator[Feature]:
    from defusedxml.ElementTree import ParseError, fromstring

    try:
        root = fromstring(text.lstrip())
    except ParseError as error:
        raise InputError.of(_DAMAGED, name, f"{layer}ligne {error.position[0]}") from None
    if root.tag.rpartition("}")[2] not in ("kml", "Document", "Folder"):
        raise InputError.of(_UNKNOWN, name)
    for rank, mark in enumerate(root.iterfind(".//{*}Placemark"), 1):
        written = [("name", mark.findtext("{*}name"))]
        written += [(d.get("name", ""), d.findtext("{*}value")) for d in mark.iterfind(".//{*}Data")]
        written += [(d.get("name", ""), d.text) for d in mark.iterfind(".//{*}SimpleData")]
        attributes = attributes_of(written) or attributes_of([("id", mark.get("id"))])
        polygons = [
            [
                [[float(value) for value in point.split(",")[:2]] for point in _points(ring.text or "")]
                for side in ("outer", "inner")
                for ring in polygon.iterfind(f"{{*}}{side}BoundaryIs//{{*}}coordinates")
            ]
            for polygon in mark.iterfind(".//{*}Polygon")
        ]
        geometry = {"type": "MultiPolygon", "coordinates": polygons}
        yield Feature(f"{layer}objet {rank}", attributes, geometry, bool(polygons), None)


def _points(coordinates: str) -> list[str]:
    return ",".join(part.strip() for part in coordinates.split(",")).split()


def _shapefile(parts: dict[str, bytes], name: str, layer: str) -> Iterator[Feature]:
    import shapefile  # type: ignore[import-untyped]

    if "dbf" not in parts:
        raise InputError.of("il manque le fichier .dbf, qui porte les identifiants", name, layer[:-2])
    projection = parts.get("prj", b"").decode("utf-8-sig", "replace").strip()
    # It would log its doubts about the direction of rings, which the checks of outlines settle.
    shapefile.VERBOSE = False
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Latin-1 reads any byte; `_retyped` finds the texts that were UTF-8.
            shp, dbf = io.BytesIO(parts["shp"]), io.BytesIO(parts["dbf"])
            reader = shapefile.Reader(shp=shp, dbf=dbf, encoding="latin-1")
            shapes = list(islice(reader.iterShapes(), limits.OUTLINE_FEATURES + 1))
            records = {row.oid: row.as_dict() for row in reader.iterRecords() if row is not None}
    except shapefile.ShapefileException:
        raise InputError.of(_DAMAGED, name, layer[:-2]) from None
    if len(shapes) < min(len(records), limits.OUTLINE_FEATURES):
        raise InputError.of(_DAMAGED, name, layer[:-2])
    for rank, shape in enumerate(shapes):
        if shape is not None and shape.points and rank in records:
            attributes = attributes_of((_retyped(key), _retyped(v)) for key, v in records[rank].items())
            is_area = shape.shapeTypeName.startswith("POLYGON")
            geometry = dict(shape.__geo_interface__) if is_area else {}
            yield Feature(f"{layer}objet {rank + 1}", attributes, geometry, is_area, projection)


def _retyped(value: Any) -> Any:
    try:
        return value.encode("latin-1").decode() if isinstance(value, str) else value
    except UnicodeError:
        return value


def _geopackage(content: bytes, name: str) -> Iterator[Feature]:
    with closing(sqlite3.connect(":memory:")) as base:
        # QGIS leaves the file marked for a write-ahead log, which a base in memory cannot have.
        base.deserialize(content[:18] + b"\1\1" + content[20:])
        base.execute("PRAGMA trusted_schema = OFF")
        # A view could compute without end.
        tables = {row[0] for row in base.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
        if not {"gpkg_geometry_columns", "gpkg_spatial_ref_sys"} <= tables:
            raise InputError.of(_UNKNOWN, name)
        layers = base.execute(
            "SELECT table_name, column_name, srs_id, organization, organization_coordsys_id, definition "
            "FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name"
        )
        for table, column, system, authority, code, definition in layers.fetchall():
            if table not in tables:
                continue
            projection = str(code) if str(authority).upper() == "EPSG" else str(definition or "")
            if system <= 0 or re.match(r"undefined|LOCAL_CS\[.Undefined", projection, re.IGNORECASE):
                projection = ""
            rows = base.execute('SELECT * FROM "{}"'.format(table.replace('"', '""')))
            keys = [described[0].lower() for described in rows.description]
            for rank, row in enumerate(rows, 1):
                if blob := row[keys.index(column.lower())]:
                    wkb = blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]
                    kind = int.from_bytes(wkb[1:5], "little" if wkb[0] else "big") % 2**16 % 1000
                    attributes = attributes_of(zip(keys, row, strict=True))
                    yield Feature(f"{table}, objet {rank}", attributes, wkb, kind in _WKB_AREAS, projection)
