"""IGN's aerial photographs, which the browser fetches itself if the operator allows it."""

import os
import re
from urllib.parse import urlencode, urlsplit

from bascarbone.support.errors import InputError

_VARIABLE, _IGN = "BASCARBONE_ORTHOPHOTOS", "https://data.geopf.fr/wmts"
_PERIODS = ("2016-2020", "2011-2015", "2006-2010", "2000-2005")
LAYERS = {"recentes": "Photos récentes"} | {period: f"Photos {period}" for period in _PERIODS}


def configured() -> str:
    """The address of the tile service; empty, as by default, where none may be contacted."""
    written = os.environ.get(_VARIABLE, "").strip()
    if written in ("", "0", "1"):
        return _IGN if written == "1" else ""
    if not re.fullmatch(r"https?://[\w.-]+(:\d+)?(/[\w./-]*)?", written, re.ASCII):
        raise InputError.of("écrivez 1 pour le service de l'IGN, ou l'adresse d'un relais WMTS", _VARIABLE)
    return written


def tiles(service: str, layer: str) -> str:
    query = {
        "SERVICE": "WMTS",
        "VERSION": "1.0.0",
        "REQUEST": "GetTile",
        "LAYER": f"ORTHOIMAGERY.ORTHOPHOTOS{layer if layer in _PERIODS else ''}",
        "STYLE": "normal",
        "FORMAT": "image/jpeg",
        "TILEMATRIXSET": "PM",
    }
    return f"{service}?{urlencode(query)}&TILEMATRIX={{z}}&TILEROW={{y}}&TILECOL={{x}}"


def allowing(service: str, policy: str) -> str:
    """The content security policy of a page that shows them."""
    address = urlsplit(service)
    return policy.replace("img-src 'self'", f"img-src 'self' {address.scheme}://{address.netloc}")
