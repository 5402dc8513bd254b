"""The dossier of a Boisement project."""

from decimal import Decimal
from typing import Annotated

from pydantic import Field

from bascarbone.dossier.common import (
    DataFile,
    DossierData,
    Event,
    Holder,
    Part,
    Short,
)
from bascarbone.dossier.kinds import (
    Euros,
    Fraction,
    HectaresOrNone,
    VolumePerHectare,
    YesNo,
    about,
    one_of,
    quantity,
    whole,
)
from bascarbone.dossier.parcels import parcel_key, plain_reference
from bascarbone.methods.boisement.blocks import (
    Block,
    Density,
    DensityException,
    FireRisk,
    Increment,
    PlantingLocation,
    ReferenceThinning,
    Stand,
)
from bascarbone.methods.boisement.choices import (
    DAMAGES,
    FERTILITY_CHOICES,
    MFR_EXCEPTIONS,
    PLANTINGS,
    RESEARCH_BODIES,
)

# Programs written for the first release import the îlots' models from here.
__all__ = ["Block", "DensityException", "FireRisk", "PlantingLocation", "ReferenceThinning", "Stand"]

EurosPerHectare = Annotated[Decimal, quantity("€/ha", large=True)]


class PlantingHolder(Holder):
    regroupement: YesNo | None = about(
        "Structure de regroupement", "ASL, groupement forestier, SCI, indivision…"
    )
    proprietaire_forestier: YesNo | None = about("Déjà propriétaire forestier")
    regime_forestier: YesNo | None = about("Collectivité déjà au régime forestier")
    volonte_regime_forestier: YesNo | None = about("Volonté démontrée de confier la gestion à l'ONF")
    engagement_document_gestion: YesNo | None = about(
        "Engagement de doter les parcelles d'un document de gestion"
    )
    engagement_etat_boise: YesNo | None = about("Engagement de maintenir l'état boisé")


class Regulation(Part):
    plantation: Annotated[str, one_of(PLANTINGS)] | None = about("Nature de la plantation")
    compensation_defrichement: YesNo | None = about("Boisement compensateur d'un défrichement")
    ore_part_financee: Fraction | None = about(
        "Part financée par une obligation réelle environnementale", "0 s'il n'y en a pas."
    )
    boisement_interdit: YesNo | None = about("Boisement interdit par la réglementation communale")
    autres_reglementations_respectees: YesNo | None = about(
        "Autres réglementations respectées", "Articles L122-7 et L122-8 du Code forestier."
    )
    etude_impact_exigee: YesNo | None = about("Étude d'impact exigée après l'examen au cas par cas")
    essences_mfr: YesNo | None = about("Toutes les essences figurent à l'arrêté MFR")
    derogation_mfr: Annotated[str, one_of(MFR_EXCEPTIONS)] | None = about("Dérogation à l'arrêté MFR")
    organisme_suivi: Annotated[str, one_of(RESEARCH_BODIES)] | None = about(
        "Organisme qui suit l'expérimentation"
    )
    essences_adaptees: YesNo | None = about("Essences adaptées à la station")
    risque_gibier: YesNo | None = about("Risque avéré de dégâts de gibier")
    protections_budgetees: YesNo | None = about("Protections contre le gibier prévues au budget")


class Funding(Part):
    cout_travaux_eur: Annotated[Decimal, quantity("€", positive=True, large=True)] | None = about(
        "Coût total des travaux"
    )
    aides_publiques_eur: Euros | None = about("Aides publiques possibles", "0 s'il n'y en a pas.")
    aides_percues_eur: Euros | None = about(
        "Aides publiques perçues", "Celles que le porteur prend ; par défaut, toutes les aides possibles."
    )
    financement_carbone_eur: Euros | None = about("Financement attendu du label")
    aides_inventoriees: YesNo | None = about("Inventaire des aides publiques réalisé")


class CashFlow(Part):
    annee: Annotated[int, whole(up_to=400)] | None = about("Année", "0 pour l'année de la plantation.")
    recettes_eur_ha: EurosPerHectare | None = about("Recettes")
    depenses_eur_ha: EurosPerHectare | None = about("Dépenses")


class RegrowthValue(Part):
    volume_m3_ha: VolumePerHectare | None = about("Volume commercialisable à la coupe")
    prix_eur_m3: Annotated[Decimal, quantity("€/m³", up_to=10_000)] | None = about("Prix moyen du bois")
    accroissement_m3_ha_an: Increment | None = about("Accroissement moyen")


class EconomicAnalysis(Part):
    taux_actualisation: Fraction | None = about("Taux d'actualisation", "Par défaut, celui de la méthode.")
    flux: list[Annotated[CashFlow, Field(title="Flux")]] | None = about(
        "Recettes et dépenses du boisement",
        "À l'hectare, hors aides publiques : elles sont ajoutées d'office.",
    )
    accrus: RegrowthValue | None = about("Valeur des accrus")
    marge_agricole_eur_ha: Annotated[Decimal, quantity("€/ha", signed=True, large=True)] | None = about(
        "Marge nette agricole annuelle", "Moyenne des cinq dernières années, aides comprises."
    )


class Options(Part):
    analyse_economique: YesNo | None = about("Analyse économique fournie")
    classe_fertilite: Annotated[str, one_of(FERTILITY_CHOICES)] | None = about("Classe de fertilité")
    produits: YesNo | None = about("Compter le stockage dans les produits bois")
    substitution: YesNo | None = about("Compter l'effet de substitution")


class PlantingEvent(Event):
    densites: dict[str, Density] | None = about(
        "Plants vivants à l'hectare", "Par peuplement. Dans un mélange, à l'hectare du mélange entier."
    )
    densites_recru: dict[str, Density] | None = about(
        "Plants du recru naturel à l'hectare", "Par peuplement de feuillus précieux."
    )
    comptages: Annotated[DataFile, Short] | None = about("Comptages par placette", "À la place des densités.")
    nature_sinistre: Annotated[str, one_of(DAMAGES)] | None = about("Nature du sinistre")
    surfaces_ha: dict[str, HectaresOrNone] | None = about(
        "Surface concernée", "Par peuplement. Une vente sans surface porte sur tout le projet."
    )


class BoisementData(DossierData):
    porteur: PlantingHolder | None = about("Porteur de projet")
    localisation: PlantingLocation | None = about("Localisation")
    reglementation: Regulation | None = about("Réglementation")
    financement: Funding | None = about("Financement")
    incendie: FireRisk | None = about("Risque d'incendie")
    options: Options | None = about("Options de calcul")
    analyse_economique: EconomicAnalysis | None = about("Analyse économique")
    ilots: list[Annotated[Block, Field(title="Îlot")]] | None = about(
        "Îlots", "Un îlot est une parcelle, ou un groupe de parcelles attenantes."
    )
    evenements: list[Annotated[PlantingEvent, Field(title="Événement")]] | None = about("Événements")

    @property
    def parcels(self) -> list[str]:
        return [parcel for block in self.ilots or [] for parcel in parcels_of(block)]


def parcels_of(block: Block) -> list[str]:
    """« ZZ 12 » is in the îlot's own commune, where it has one."""
    commune = block.localisation and block.localisation.commune
    return [
        parcel_key(plain_reference(parcel), commune) if commune else parcel
        for parcel in block.parcelles or []
    ]
