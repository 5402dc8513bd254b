"""The columns of a tree list, under their French titles and those of the PSDRF, the IGN and CAT."""

from collections.abc import Set
from decimal import Decimal

from bascarbone.dossier.tables.layout import CENTIMETRES, METRES, ONE, SQUARE_METRES, Column, Layout
from bascarbone.support.structs import replace

_ID = "(?:numero|num|no|n|id|identifiant|code|nom)"
_DIAMETER = "(?:diametre|diam|dbh|dhp|d)"
_STEMS = "(?:effectifs?|nombre|nb|nbre|quantite|(?:nombre|nb|nbre) ?(?:tiges|arbres)|tiges)"

PLOT = Column(
    "placette",
    (f"(?:{_ID} ?)?(?:placettes?|plac|plot)|(?:placette|plot) {_ID}|idp", "point"),
    grouping=True,
    later=(f"{_ID} ?(?:pl|plt|pla|plct|point)|plt",),
)
_SLOPE = Column(
    "pente",
    ("pente(?: placette| moyenne)?|slope",),
    dict.fromkeys(("%", "degres", "grades", "fraction"), ONE),
)
_CORRECTED = Column(
    "pente_corrigee",
    ("corr ?pente|correction pente|(?:pente|distances?) corrigees?",),
    label="Distances déjà corrigées de la pente",
)
_AREA = Column(
    "surface",
    ("(?:surface|superficie) placette|plot (?:surface|area)", "surface|superficie"),
    {unit: factor / Decimal(10_000) for unit, factor in SQUARE_METRES.items()},
    label="Surface de la placette",
)
_WEIGHT = Column(
    "poids",
    (),
    label="Poids de la placette",
    later=("(?:poids|ponderation) ?(?:placettes?|plac)|plot weight", "poids|pds|ponderation|weight"),
)
_SITE = Column(
    "dispositif", ("numdisp|dispositif|numforet|foret",), grouping=True, label="Forêt ou dispositif"
)
_STRATUM = Column("strate", (f"(?:{_ID} )?strate",), grouping=True)
_SURVEYS = "cycle|campagne|passage|realisation"
_CYCLE = Column("cycle", (), grouping=True, label="Campagne de mesure", later=(_SURVEYS, f"{_ID} ?cycle"))
_ANGLE = Column(
    "angle",
    (),
    {"%": ONE},
    any_one=True,
    label="Angle du relascope",
    later=("relasco(?:pe)?|(?:angle|coeff?) relasco(?:pe|pique)?|angle fixe",),
)
_RADIUS = Column(
    "rayon", (), METRES, any_one=True, label="Rayon de la placette", later=("rayon(?: placette| ?1)?",)
)

_COLUMNS = (
    PLOT,
    Column(
        "unite",
        (f"(?:{_ID} )?(?:unite gestion|ug)", f"(?:{_ID} )?parcelle"),
        grouping=True,
        label="Unité de gestion",
    ),
    _SITE,
    _STRATUM,
    replace(_CYCLE, titles=(_SURVEYS,)),
    Column("date", ("(?:date|annee)(?: inventaire| mesure| releve)?",), grouping=True, any_one=True),
    Column(
        "numero",
        (f"{_ID} ?(?:arbre|arbr|tige)", "numero|arbre"),
        any_one=True,
        label="Numéro de l'arbre",
    ),
    Column(
        "essence",
        (
            "essences?|especes?|species",
            f"(?:{_ID}|cod) ?(?:essence|espece|ess)|ess|espar",
            "nom latin",
            "code|s|sp",
        ),
        later=("es|esp|spp|taxon|(?:species|sp) (?:code|name)|libelle essence",),
    ),
    Column(
        "diametre",
        (f"{_DIAMETER} ?1", "diametres?|diam|dbh|dhp", "diametre moyen|d"),
        CENTIMETRES,
        label="Diamètre",
        later=("dia(?: ?1)?|diameter|(?:diametre|diam) (?:arbre|tige)",),
    ),
    Column("diametre_2", (f"{_DIAMETER} ?2",), CENTIMETRES, label="Second diamètre", later=("dia ?2",)),
    Column(
        "classe",
        (f"(?:classe|cl|categorie) {_DIAMETER}|cd(?: arbre)?", "classes?"),
        CENTIMETRES,
        label="Classe de diamètre",
    ),
    Column(
        "circonference",
        ("circon ?ferences?|circ|circonf|girth", "c"),
        CENTIMETRES,
        label="Circonférence",
        later=("circo?n?|cir",),
    ),
    Column(
        "hauteur",
        ("(?:hauteur|h) totale|htot", "hauteurs?|height|haut|ht", "h"),
        METRES,
        later=("h ?(?:tot|m)|haut ?tot|hauteur arbre|(?:tree|total) height",),
    ),
    Column("distance", ("(?:distance|dist)(?: arbre| centre)?",), METRES, label="Distance au centre"),
    Column(
        "tiges_ha",
        (f"(?:{_STEMS}|n)/ha|nha|densite(?: tiges)?/ha",),
        {"ha": ONE},
        additive=True,
        label="Tiges à l'hectare",
    ),
    Column("effectif", (_STEMS,), {"tiges": ONE}, additive=True, label="Nombre de tiges"),
    _SLOPE,
    _CORRECTED,
    _AREA,
    _WEIGHT,
    _ANGLE,
    _RADIUS,
    Column(
        "etat",
        ("(?:etat|statut)(?: arbre)?|status",),
        label="État (vivant, mort, souche…)",
        former=("vitalite",),
    ),
    Column("vitalite", (), label="Vitalité", any_one=True, later=("vitalite|vigueur",)),
    Column("mort", ("(?:arbre |bois )?morte?s?|sec|dead",), label="Mort (oui ou non)"),
    Column("vivant", ("(?:arbre )?vivante?s?|alive",), label="Vivant (oui ou non)"),
    Column(
        "typo",
        ("typo",),
        label="Bois mort (remplie pour un arbre mort ou une souche)",
        later=("type (?:bmp|bm|bois mort|mort)|bmp",),
    ),
    Column(
        "type",
        (),
        label="Type (bois mort, futaie ou taillis)",
        any_one=True,
        later=("type(?: arbre| tige)?",),
    ),
    Column(
        "decomposition",
        (),
        any_one=True,
        label="Stade de décomposition",
        later=(
            "stade ?d|(?:stade )?(?:decomp(?:osition)?|pourriture|durete)",
            "(?:rot|decay) (?:stage|class)|decay",
        ),
    ),
    Column(
        "ecorce",
        (),
        any_one=True,
        label="Stade d'écorce du bois mort",
        later=("stade ?e(?:corce)?|bark stage",),
    ),
    Column("coupe", (), any_one=True, label="Arbre coupé ou chablis", later=("coupe",)),
    Column(
        "observation",
        ("(?:observations?|obs)(?: arbre| arbr)?", "remarques?|commentaires?|etat sanitaire"),
        any_one=True,
    ),
    Column("taillis", ("taillis|coppice|cepee",), label="Taillis (oui ou non)"),
    Column("origine", ("origine|etage|regime",), label="Origine (futaie ou taillis)"),
    Column(
        "mortalite_branches",
        ("(?:deperis |note )?(?:mb|mortalite branches?)(?: mb)?(?: 0 5)?",),
        label="Mortalité des branches (DEPERIS)",
    ),
    Column(
        "manque_ramification",
        ("(?:deperis |note )?(?:mr|mr ma|ma mr|manque ramifications?(?: ou aiguilles)?)(?: mr)?(?: 0 5)?",),
        label="Manque de ramification (DEPERIS)",
    ),
    Column(
        "manque_aiguilles",
        ("(?:deperis |note )?(?:ma|manque aiguilles)(?: ma)?(?: 0 5)?",),
        label="Manque d'aiguilles (DEPERIS)",
    ),
)
# They describe a tree that counts whatever they say.
_HARMLESS = (
    f"{_ID}|(?:ref )?(?:code ?eco(?:lo)?|codeco)|(?:dendro ?)?micro ?habitats?|dmh|qual|qualite(?: .*)?",
    "(?:volume|biomasse|carbone|surface terriere|gat|grosseur|houppier|tarif)(?: .*)?",
    f"(?:{_DIAMETER}|hauteur|haut) (?:houppier|grume|decoupe|fut|bille)|haut ?v|ratio haut|g|vol",
)
_OTHER_THINGS = (
    r"(?:.* )?(?:bms\w*|bois morts?|transects?|lineaires?|rege\w*|semis|reperes?|souches?|cercles?"
    r"|dead ?(?:wood|trees?)|snags?|cwd|chablis|bm|bmp|bmorts?\w*)(?: .*)?|(?:arbres? )?(?:morts?|secs?)|pcqm"
)


def _missing_for_census(names: Set[str]) -> list[str]:
    missing = [] if "essence" in names else ["l'essence (essence)"]
    if names.isdisjoint(("diametre", "classe", "circonference")):
        missing.append("la grosseur des arbres (diametre, classe ou circonference)")
    return missing


def _missing_plot(names: Set[str]) -> list[str]:
    return [] if "placette" in names else ["la placette (placette)"]


def _missing_protocol(names: Set[str]) -> list[str]:
    return ["l'angle ou le rayon"] if names.isdisjoint(("angle", "rayon")) else []


CENSUS = Layout(
    _COLUMNS,
    _missing_for_census,
    _HARMLESS,
    _OTHER_THINGS,
    "arbres?(?: vivants)?|vivants|vifs|inventaire.*|releves?.*|trees?",
)
PLOT_SURVEY = replace(CENSUS, missing=lambda names: _missing_plot(names) + _missing_for_census(names))
PLOT_LIST = Layout(
    (PLOT, _SITE, _STRATUM, _CYCLE, _SLOPE, _CORRECTED, _AREA, _WEIGHT, _ANGLE, _RADIUS), _missing_plot
)
PROTOCOL = Layout(
    (
        *(PLOT, _SITE, _STRATUM, _CYCLE, _RADIUS),
        replace(_ANGLE, later=(*_ANGLE.later, "coeff?|coefficient|angle")),
        Column("rayon_2", ("rayon ?2",), METRES),
        Column("rayon_3", ("rayon ?3",), METRES),
        Column("angle_des", ("diam ?lim|diametre limite",), CENTIMETRES),
    ),
    _missing_protocol,
)
