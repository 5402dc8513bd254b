"""What every format of outlines is read into, and what a feature's attributes say that it is."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bascarbone.dossier.parcels import Reference, read_reference
from bascarbone.support.text import fold

# A GeoJSON geometry, or WKB. Only those that a dossier uses are ever decoded.
Geometry = Mapping[str, Any] | bytes

_WHOLE_REFERENCE = ("idu", "id", "idparcelle", "idpar", "idparc", "parcelle", "reference", "name", "nom")
_COMMUNE = ("codeinsee", "insee", "inseecom", "codecommune", "commune", "codecom", "comcode")
_NUMBER = ("numero", "num", "numparc", "numparcelle", "numeroparcelle", "parcelle")
_UNIT = ("ilot", "idilot", "strate", "idstrate", "unite", "peuplement")
_NAME = ("id", "nom", "name", "identifiant", "code", "libelle")
_INSEE = re.compile(r"\d{4,5}|2[AB]\d{3}")


@dataclass(frozen=True, eq=False)
class Feature:
    """`projection` is an EPSG code or WKT; None where GeoJSON and KML mean degrees by saying nothing."""

    place: str
    attributes: Mapping[str, str]
    geometry: Geometry
    is_area: bool
    projection: str | None

    def _first(self, keys: Iterable[str]) -> str:
        return next((self.attributes[key] for key in keys if key in self.attributes), "")

    @cached_property
    def parcel(self) -> Reference | None:
        written = (read_reference(self.attributes[key]) for key in _WHOLE_REFERENCE if key in self.attributes)
        partial = None
        for reference in filter(None, written):
            if reference.commune:
                return reference
            partial = partial or reference
        prefix = self._first(("prefixe", "comabs", "prefix")).zfill(3)
        spelt = f"{prefix} {self._first(('section', 'sect', 'codesection'))} {self._first(_NUMBER)}"
        found = read_reference(spelt) if len(spelt.split()) == 3 else None
        found = found or partial
        return found and found._replace(commune=self._commune())

    def _commune(self) -> str:
        written = (self.attributes.get(key, "").upper() for key in _COMMUNE)
        if code := next(filter(_INSEE.fullmatch, written), ""):
            return code.zfill(5)
        department = self._first(("codedep", "depcode", "departement", "dep")).upper().zfill(2)
        own = self._first(("codecom", "comcode", "commune"))
        code = department[:2] + own if len(own) == 3 else department + own.zfill(5 - len(department))
        return code if own and department != "00" and _INSEE.fullmatch(code) else ""

    @property
    def commune_name(self) -> str:
        return self._first(("nomcom", "comnom", "nomcommune", "commune"))

    @property
    def is_parcel(self) -> bool:
        """Beyond doubt: a name such as « S1 » only reads like a parcel."""
        return self.parcel is not None and bool(self.parcel.commune or "section" in self.attributes)

    @cached_property
    def names(self) -> list[str]:
        """What may be the id of an îlot or a stratum. A parcel's `id` is often a mere row number."""
        stated = [self.attributes[key] for key in _UNIT if key in self.attributes]
        if stated or self.is_parcel:
            return stated
        return [self.attributes[key] for key in _NAME if key in self.attributes]


def attributes_of(written: Iterable[tuple[Any, Any]]) -> dict[str, str]:
    """Keys without case, accents or punctuation; a number that a GIS stored as 12.0 is « 12 »."""
    found = {}
    for key, value in written:
        if isinstance(value, float) and value.is_integer():
            value = int(value)
        if isinstance(value, str | int) and (text := str(value).strip()):
            plain = key.lower() if key.isascii() and key.isalnum() else fold(key).replace(" ", "")
            found[plain] = text
    return found
