"""The columns of a yield table, under their French titles and those of the NW-FVA and Forest Yield."""

from collections.abc import Set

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
_STEM_UNITS = dict.fromkeys(("ha", "tiges", "tiges ha"), ONE)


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


YIELD_TABLE = Layout(
    (
        Column("age", ("ages?(?: peuplement)?|alter|period end", "annees?|ans"), {"ans": ONE}),
        Column("volume", (*_standing(_VOLUME), _AFTER), _PER_HECTARE),
        Column("volume_avant", (_at(_VOLUME, _BEFORE), _BEFORE), _PER_HECTARE),
        Column("eclaircie", (_at(_VOLUME, _REMOVED), f"{_REMOVED}{_KIND}|thinning|ve"), _PER_HECTARE),
        Column("tiges", _standing(_STEMS), _STEM_UNITS),
        Column("diametre", _standing(_DIAMETER), CENTIMETRES),
        Column("circonference", _standing(_GIRTH), CENTIMETRES),
        Column("hauteur", _standing(_HEIGHT), METRES),
        Column("tiges_eclaircie", (_at(_STEMS, _REMOVED),), _STEM_UNITS),
        Column("diametre_eclaircie", (_at(_DIAMETER, _REMOVED),), CENTIMETRES),
        Column("circonference_eclaircie", (_at(_GIRTH, _REMOVED),), CENTIMETRES),
        Column("hauteur_eclaircie", (_at(_HEIGHT, _REMOVED),), METRES),
        Column("essence", ("essence|espece|full name|species",), grouping=True),
        Column("classe", ("(?:classe )?(?:fertilite|productivite)|ekl|yield class", "classe"), grouping=True),
    ),
    _missing,
)
