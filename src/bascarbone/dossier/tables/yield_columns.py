"""The columns of a yield table, under their French titles and those of the NW-FVA and Forest Yield."""

from collections.abc import Set

from bascarbone.dossier.tables.cells import Units
from bascarbone.dossier.tables.layout import CENTIMETRES, METRES, ONE, Column, Layout

_CUT = "(?:eclaircies?|prelevements?|coupes?|intervention)"
_AFTER = f"(?:apres(?: {_CUT})?|sur pied(?: apres {_CUT})?|(?:peuplement )?(?:restant|principal))"
_BEFORE = f"(?:sur pied )?avant(?: {_CUT})?"
_REMOVED = (
    f"(?:{_CUT}|eclairci|ecl|(?:peuplement )?(?:enleve|preleve|recolte)e?s?(?: en {_CUT})?|aus|thin|thinned)"
)
_KIND = "(?: bois fort| bf| tige| total| aerien| aerien total| total aerien)?"
_VOLUME = f"(?:volumes?|vol|v|vha|vol ha|vt|vtot|vbf){_KIND}"
_STEMS = "(?:n|nha|n ha|(?:nombre |nb )?(?:tiges|arbres)|densite|trees|trees ha)"
_DIAMETER = "(?:diametre|diam|d|dg|dbh)(?: moyen| quadratique)?"
_GIRTH = "(?:circonference|circ|c|cg)(?: moyenne)?"
_HEIGHT = "(?:hauteur|h|hg|ht)(?: moyenne| totale)?"

_PER_HECTARE = dict.fromkeys(("m3 ha", "m3", "ha"), ONE)
_STEM_UNITS = dict.fromkeys(("tiges ha", "ha", "tiges"), ONE)


def _at(quantity: str, moment: str) -> str:
    return f"{quantity} {moment}{_KIND}|{moment} {quantity}"


def _standing(quantity: str) -> tuple[str, str]:
    return _at(quantity, _AFTER), quantity


def _missing(names: Set[str]) -> list[str]:
    missing = [] if "age" in names else ["l'âge (age)"]
    sized = {"tiges", "hauteur"} <= names and not names.isdisjoint(("diametre", "circonference"))
    if names.isdisjoint(("volume", "volume_avant")) and not sized:
        missing.append("le volume sur pied (volume), ou à défaut tiges, diametre et hauteur")
    return missing


def _forest_yield(quantity: str, *, removed: bool) -> tuple[str, ...]:
    """Titles printed under that of a group, as the Forestry Commission does."""
    standing = "main ?crop(?: after thinnings?)?|peuplement (?:sur pied|apres eclaircies?)"
    group = "(?:yield from )?thinnings?" if removed else f"(?:{standing})"
    return (f"{group} (?:{quantity})",)


def _pair(name: str, label: str, titles: str, english: str, units: Units) -> tuple[Column, Column]:
    """A measure of the standing trees, and of those that are thinned."""
    standing, removed = (_forest_yield(english, removed=one) for one in (False, True))
    measure = rf"(?:^| )(?:{titles}|{english})(?: |$)"
    return (
        Column(name, _standing(titles), units, label=label, later=standing, requires=measure),
        Column(
            f"{name}_eclaircie",
            (_at(titles, _REMOVED),),
            units,
            label=f"{label} (éclaircie)",
            later=removed,
            requires=measure,
        ),
    )


_SIZES = (
    _pair("tiges", "Tiges à l'hectare", _STEMS, "trees|n", _STEM_UNITS),
    _pair("diametre", "Diamètre moyen", _DIAMETER, "(?:mean )?dbh", CENTIMETRES),
    _pair("circonference", "Circonférence moyenne", _GIRTH, "(?:mean )?girth", CENTIMETRES),
    _pair("hauteur", "Hauteur moyenne", _HEIGHT, "mean (?:ht|height)", METRES),
)
# Other measures of the same stand, which a table prints beside those that are read.
_MEASURES = (
    rf"(?:.* )?(?:{_STEMS}|{_DIAMETER}|{_GIRTH}|{_HEIGHT}|g|gha|ba|surface terriere|hdom|h100|dw|iv|gwl|dgz"
    r"|accroissements?|acc|ac[gv]|am[gv]|mai|cai|production|cumulative|cum|ptv|vol tree|mean vol)(?: .*)?"
)

YIELD_TABLE = Layout(
    (
        Column(
            "age",
            ("ages?(?: peuplement)?|alter|period end", "annees?|ans"),
            {"ans": ONE},
            label="Âge",
            later=("(?:stand )?(?:age|alter)(?: yrs?| year| jahre)?",),
        ),
        Column(
            "volume",
            (*_standing(_VOLUME), _AFTER),
            _PER_HECTARE,
            label="Volume sur pied après éclaircie",
            later=(
                *_forest_yield("v|vol|volume", removed=False),
                "standing vol(?:ume)?|vorrat|(?:v|vol|volume) m3ha",
            ),
        ),
        Column(
            "volume_avant", (_at(_VOLUME, _BEFORE), _BEFORE), _PER_HECTARE, label="Volume avant éclaircie"
        ),
        Column(
            "eclaircie",
            (_at(_VOLUME, _REMOVED), f"{_REMOVED}{_KIND}|thinning|ve"),
            _PER_HECTARE,
            additive=True,
            label="Volume prélevé en éclaircie",
            later=(*_forest_yield("v|vol|volume", removed=True), "thinnings|durchforstung|v ?ecl(?: m3ha)?"),
        ),
        *(standing for standing, _ in _SIZES),
        *(removed for _, removed in _SIZES),
        Column("essence", ("essence|espece|full name|species",), grouping=True),
        Column(
            "classe",
            ("(?:classe )?(?:fertilite|productivite)|ekl|yield class", "classe"),
            grouping=True,
            label="Classe de fertilité",
        ),
    ),
    _missing,
    harmless=(_MEASURES, "ecl|dist|perc mort|spacing|thin treat"),
    counts_living=False,
)
