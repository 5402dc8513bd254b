"""The columns of a tree list, under their French titles and those of the PSDRF, the IGN and CAT."""

from collections.abc import Set
from decimal import Decimal

from bascarbone.dossier.tables.layout import CENTIMETRES, METRES, ONE, SQUARE_METRES, Column, Layout

_ID = "(?:numero|num|no|n|id|identifiant|code|nom)"
_DIAMETER = "(?:diametre|diam|dbh|dhp|d)"
_STEMS = "(?:effectifs?|nombre|nb|nbre|quantite|(?:nombre|nb|nbre) ?(?:tiges|arbres)|tiges)"

PLOT = Column(
    "placette",
    (f"(?:{_ID} ?)?(?:placettes?|plac|plot)|(?:placette|plot) {_ID}|idp", "point"),
    grouping=True,
)
_SLOPE = Column(
    "pente",
    ("pente(?: placette| moyenne)?|slope",),
    dict.fromkeys(("%", "degres", "grades", "fraction"), ONE),
)
_CORRECTED = Column("pente_corrigee", ("corr ?pente|correction pente|(?:pente|distances?) corrigees?",))
_AREA = Column(
    "surface",
    ("(?:surface|superficie) placette|plot (?:surface|area)", "surface|superficie"),
    {unit: factor / Decimal(10_000) for unit, factor in SQUARE_METRES.items()},
)
_SITE = Column("dispositif", ("numdisp|dispositif|numforet|foret",), grouping=True)
_STRATUM = Column("strate", (f"(?:{_ID} )?strate",), grouping=True)

_COLUMNS = (
    PLOT,
    Column("unite", (f"(?:{_ID} )?(?:unite gestion|ug)", f"(?:{_ID} )?parcelle"), grouping=True),
    _SITE,
    _STRATUM,
    Column("cycle", ("cycle|campagne|passage|realisation",), grouping=True),
    Column("date", ("(?:date|annee)(?: inventaire| mesure| releve)?",), grouping=True, any_one=True),
    Column("numero", (f"{_ID} ?(?:arbre|arbr|tige)", "numero|arbre"), any_one=True),
    Column(
        "essence",
        (
            "essences?|especes?|species",
            f"(?:{_ID}|cod) ?(?:essence|espece|ess)|ess|espar",
            "nom latin",
            "code|s|sp",
        ),
    ),
    Column("diametre", (f"{_DIAMETER} ?1", "diametres?|diam|dbh|dhp", "diametre moyen|d"), CENTIMETRES),
    Column("diametre_2", (f"{_DIAMETER} ?2",), CENTIMETRES),
    Column("classe", (f"(?:classe|cl|categorie) {_DIAMETER}|cd(?: arbre)?", "classes?"), CENTIMETRES),
    Column("circonference", ("circon ?ferences?|circ|circonf|girth", "c"), CENTIMETRES),
    Column("hauteur", ("(?:hauteur|h) totale|htot", "hauteurs?|height|haut|ht", "h"), METRES),
    Column("distance", ("(?:distance|dist)(?: arbre| centre)?",), METRES),
    Column("tiges_ha", (f"(?:{_STEMS}|n)/ha|nha|densite(?: tiges)?/ha",), {"ha": ONE}),
    Column("effectif", (_STEMS,), {"tiges": ONE}),
    _SLOPE,
    _CORRECTED,
    _AREA,
    Column("etat", ("(?:etat|statut)(?: arbre)?|status|vitalite",)),
    Column("mort", ("(?:arbre |bois )?morte?s?|sec|dead",)),
    Column("vivant", ("(?:arbre )?vivante?s?|alive",)),
    Column("typo", ("typo",)),
    Column(
        "observation",
        ("(?:observations?|obs)(?: arbre| arbr)?", "remarques?|commentaires?|etat sanitaire"),
        any_one=True,
    ),
    Column("taillis", ("taillis|coppice|cepee",)),
    Column("origine", ("origine|etage|regime",)),
    Column("mortalite_branches", ("(?:deperis |note )?(?:mb|mortalite branches?)(?: mb)?(?: 0 5)?",)),
    Column(
        "manque_ramification",
        ("(?:deperis |note )?(?:mr|mr ma|ma mr|manque ramifications?(?: ou aiguilles)?)(?: mr)?(?: 0 5)?",),
    ),
    Column("manque_aiguilles", ("(?:deperis |note )?(?:ma|manque aiguilles)(?: ma)?(?: 0 5)?",)),
)


def _missing_for_census(names: Set[str]) -> list[str]:
    missing = [] if "essence" in names else ["l'essence (essence)"]
    if names.isdisjoint(("diametre", "classe", "circonference")):
        missing.append("la grosseur des arbres (diametre, classe ou circonference)")
    return missing


def _missing_plot(names: Set[str]) -> list[str]:
    return [] if "placette" in names else ["la placette (placette)"]


CENSUS = Layout(_COLUMNS, _missing_for_census)
PLOT_SURVEY = Layout(_COLUMNS, lambda names: _missing_plot(names) + _missing_for_census(names))
PLOT_LIST = Layout((PLOT, _SITE, _STRATUM, _SLOPE, _CORRECTED, _AREA), _missing_plot)
