"""The îlots of a Boisement dossier, and their stands."""

from decimal import Decimal
from operator import attrgetter
from typing import Annotated

from pydantic import Field

from bascarbone.dossier.common import PARCELS_HELP, Location, Parcels, Part, Products, Short, YieldTable
from bascarbone.dossier.kinds import (
    Day,
    Hectares,
    Kind,
    Text,
    VolumePerHectare,
    Years,
    YesNo,
    about,
    one_of,
    quantity,
    text_of,
)
from bascarbone.dossier.species import Species, find_species
from bascarbone.methods.boisement.choices import (
    DENSITY_EXCEPTIONS,
    FERTILITY_CHOICES,
    FIRE_CLASSES,
    GRECOS,
    REFERENCES,
    SPECIES_GROUPS,
    VOLUME_EQUATIONS,
)

Density = Annotated[Decimal, quantity("plants/ha", up_to=100_000, large=True)]
Increment = Annotated[Decimal, quantity("m³/ha/an", positive=True, up_to=50)]
_UNLISTED = "si elle manque à la liste, décrivez-la sous « Essence hors catalogue »"


def _planted_species(value: object) -> Species:
    try:
        return find_species(text_of(value))
    except ValueError as error:
        # An ambiguous or misspelt name already comes with its candidates.
        advice = "" if str(error).endswith((")", "?")) else f" ; {_UNLISTED}"
        raise ValueError(f"{error}{advice}") from None


PlantedSpecies = Annotated[Species, Kind("species", _planted_species, attrgetter("nom"))]


class PlantingLocation(Location):
    greco: Annotated[str, one_of(GRECOS)] | None = about("Grande région écologique", "Sans objet outre-mer.")


class FireRisk(Part):
    plan: YesNo | None = about("Plan de protection contre l'incendie", "PDPFCI ou PRDFCI approuvé.")
    classe: Annotated[str, one_of(FIRE_CLASSES)] | None = about("Classe de risque de la commune")


class DensityException(Part):
    motif: Annotated[str, one_of(DENSITY_EXCEPTIONS)] | None = about("Motif de la dérogation")
    densite_minimale: Density | None = about(
        "Densité retenue à cinq ans", "Celle de l'arrêté ou, si la région n'en a pas, celle du projet."
    )
    arrete: Text | None = about("Arrêté préfectoral", "Inutile dans une région qui n'en a pas pris.")


class UnlistedSpecies(Part):
    nom: Text | None = about("Nom de l'essence", "De préférence son nom latin.")
    groupe: Annotated[str, one_of(SPECIES_GROUPS)] | None = about("Feuillu ou résineux")
    infradensite: Annotated[Decimal, quantity("tMS/m³", positive=True, up_to=2)] | None = about(
        "Infradensité", "Masse anhydre d'un mètre cube de bois frais, et non sa densité à 12 % d'humidité."
    )
    source: Text | None = about("Source de l'infradensité", "Auteurs, année et titre.")


class CutProducts(Products):
    age: Years | None = about("Âge de la coupe", "Celui d'une éclaircie de la table, ou la révolution.")


class Stand(Part):
    id: Text | None = about("Identifiant")
    essence: PlantedSpecies | None = about("Essence")
    surface_ha: Hectares | None = about("Surface", "Dans un mélange, la part du terrain qui lui revient.")
    revolution_ans: Years | None = about("Durée de révolution")
    table: Annotated[YieldTable, Short] | None = about("Table de production")
    produits: Products | None = about("Répartition des produits", "Les quatre parts font 100 %.")
    melange: Text | None = about(
        "Mélange", "Donnez le même nom aux peuplements dont les essences sont plantées ensemble."
    )
    densite_plantation: Density | None = about(
        "Densité de plantation", "Dans un mélange, par hectare du mélange entier."
    )
    date_plantation: Day | None = about("Fin de la plantation", "Utile si le chantier dure plusieurs hivers.")
    classe_fertilite: Annotated[str, one_of(FERTILITY_CHOICES)] | None = about(
        "Classe de fertilité", "Par défaut, celle des options de calcul."
    )
    equation_volume: Annotated[str, one_of(VOLUME_EQUATIONS)] | None = about(
        "Équation de volume", "Pour une table en diamètres et hauteurs ; EMERGE par défaut."
    )
    feuillu_precieux: YesNo | None = about("Feuillu précieux")
    accompagnement: YesNo | None = about("Essence d'accompagnement")
    gestion_dynamique: YesNo | None = about("Pin maritime en gestion dynamique")
    clone_densite_definitive: YesNo | None = about("Clones de merisier à densité définitive")
    derogation_densite: DensityException | None = about("Dérogation à la densité minimale")
    essence_hors_catalogue: UnlistedSpecies | None = about(
        "Essence hors catalogue", "À la place de « Essence », notamment outre-mer."
    )
    produits_par_coupe: list[Annotated[CutProducts, Field(title="Coupe")]] | None = about(
        "Produits par coupe", "Seulement pour les coupes qui s'écartent de la répartition des produits."
    )


class ReferenceThinning(Part):
    age: Years | None = about("Âge de l'éclaircie")
    volume_m3_ha: VolumePerHectare | None = about("Volume éclairci")


class Block(Part):
    id: Text | None = about("Identifiant")
    parcelles: Parcels | None = about("Parcelles cadastrales", PARCELS_HELP)
    parcelles_attenantes: YesNo | None = about("Parcelles attenantes")
    attenant_a: list[Text] | None = about("Îlots attenants", "Les identifiants des îlots qui le touchent.")
    boise_depuis_moins_de_10_ans: YesNo | None = about("Boisé au cours des dix dernières années")
    volume_accrus_m3_ha: VolumePerHectare | None = about(
        "Volume des accrus", "Bois fort ; 0 sur un terrain nu."
    )
    reference: Annotated[str, one_of(REFERENCES)] | None = about("Scénario de référence")
    eclaircie_reference: ReferenceThinning | None = about("Éclaircie des accrus résineux")
    revolution_reference_ans: Years | None = about(
        "Révolution des accrus", "Par défaut, celle du peuplement."
    )
    accroissement_accrus_m3_ha_an: Increment | None = about(
        "Accroissement mesuré des accrus", "Seulement si des données historiques voisines existent."
    )
    localisation: PlantingLocation | None = about(
        "Localisation de l'îlot", "Seulement s'il n'est pas dans la commune principale du projet."
    )
    incendie: FireRisk | None = about("Risque d'incendie de l'îlot", "Par défaut, celui du projet.")
    peuplements: list[Annotated[Stand, Field(title="Peuplement")]] | None = about("Peuplements")
