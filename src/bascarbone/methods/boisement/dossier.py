"""The dossier of a Boisement project."""

from decimal import Decimal
from typing import Annotated

from pydantic import Field

from bascarbone.dossier.common import (
    PARCELS_HELP,
    DataFile,
    DossierData,
    Event,
    Holder,
    Location,
    Parcels,
    Part,
    Products,
    Short,
    YieldTable,
)
from bascarbone.dossier.kinds import (
    Euros,
    Fraction,
    Hectares,
    SpeciesName,
    Text,
    VolumePerHectare,
    Years,
    YesNo,
    about,
    one_of,
    quantity,
    whole,
)

GRECOS = {
    "A": "Grand Ouest cristallin et océanique",
    "B": "Centre Nord semi-océanique",
    "C": "Grand Est semi-continental",
    "D": "Vosges",
    "E": "Jura",
    "F": "Sud-Ouest océanique",
    "G": "Massif central",
    "H": "Alpes",
    "I": "Pyrénées",
    "J": "Méditerranée",
    "K": "Corse",
}
PLANTINGS = {
    "forestiere": "Plantation forestière",
    "urbaine": "Arbres en ville",
    "verger": "Verger",
    "tcr": "Taillis à courte ou très courte rotation",
}
MFR_EXCEPTIONS = {
    "arboretum": "Arboretum",
    "changement_climatique": "Essai d'essences face au changement climatique",
    "aucune": "Aucune",
}
RESEARCH_BODIES = {
    "inrae": "INRAE",
    "fcba": "FCBA",
    "onf_rdi": "ONF RDI",
    "cnpf_idf": "CNPF-IDF",
    "agroparistech": "AgroParisTech",
    "cirad": "Cirad",
    "autre": "Un autre organisme",
    "aucun": "Aucun",
}
FIRE_CLASSES = {
    "negligeable": "Négligeable",
    "tres_faible": "Très faible",
    "faible": "Faible",
    "moyen": "Moyen",
    "fort": "Fort",
    "tres_fort": "Très fort",
    "non_classe": "Commune non classée par le plan",
}
FERTILITY_CHOICES = {
    "attestee": "Attestée par un professionnel",
    "moyenne": "Classe moyenne, sans attestation",
    "unique": "La table n'a qu'une classe",
}
REFERENCES = {
    "culture": "Poursuite de la culture",
    "prairie": "Poursuite de la prairie",
    "accrus_feuillus": "Accrus feuillus",
    "accrus_resineux": "Accrus résineux",
}
DENSITY_EXCEPTIONS = {
    "risques_naturels": "Prévention des risques naturels",
    "difficulte_technique": "Difficulté technique, telle qu'une forte pente",
    "restauration_ecologique": "Restauration écologique",
    "ressources_genetiques": "Conservation des ressources génétiques",
    "experimentation": "Expérimentation suivie par un organisme de recherche",
}
VOLUME_EQUATIONS = {"emerge": "EMERGE (équation 22)", "simplifiee": "Simplifiée (équation 23)"}

Density = Annotated[Decimal, quantity("plants/ha", up_to=100_000, large=True)]
Increment = Annotated[Decimal, quantity("m³/ha/an", positive=True, up_to=50)]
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


class PlantingLocation(Location):
    greco: Annotated[str, one_of(GRECOS)] | None = about("Grande région écologique", "Sans objet outre-mer.")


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


class FireRisk(Part):
    plan: YesNo | None = about("Plan de protection contre l'incendie", "PDPFCI ou PRDFCI approuvé.")
    classe: Annotated[str, one_of(FIRE_CLASSES)] | None = about("Classe de risque de la commune")


class Options(Part):
    analyse_economique: YesNo | None = about("Analyse économique fournie")
    classe_fertilite: Annotated[str, one_of(FERTILITY_CHOICES)] | None = about("Classe de fertilité")
    produits: YesNo | None = about("Compter le stockage dans les produits bois")
    substitution: YesNo | None = about("Compter l'effet de substitution")


class DensityException(Part):
    motif: Annotated[str, one_of(DENSITY_EXCEPTIONS)] | None = about("Motif de la dérogation")
    densite_minimale: Density | None = about("Densité fixée par l'arrêté")
    arrete: Text | None = about("Arrêté préfectoral")


class Stand(Part):
    id: Text | None = about("Identifiant")
    essence: SpeciesName | None = about("Essence")
    surface_ha: Hectares | None = about("Surface")
    revolution_ans: Years | None = about("Durée de révolution")
    table: Annotated[YieldTable, Short] | None = about("Table de production")
    produits: Products | None = about("Répartition des produits", "Les quatre parts font 100 %.")
    equation_volume: Annotated[str, one_of(VOLUME_EQUATIONS)] | None = about(
        "Équation de volume", "Pour une table en diamètres et hauteurs ; EMERGE par défaut."
    )
    feuillu_precieux: YesNo | None = about("Feuillu précieux")
    accompagnement: YesNo | None = about("Essence d'accompagnement")
    gestion_dynamique: YesNo | None = about("Pin maritime en gestion dynamique")
    clone_densite_definitive: YesNo | None = about("Clones de merisier à densité définitive")
    derogation_densite: DensityException | None = about("Dérogation à la densité minimale")


class ReferenceThinning(Part):
    age: Years | None = about("Âge de l'éclaircie")
    volume_m3_ha: VolumePerHectare | None = about("Volume éclairci")


class Block(Part):
    id: Text | None = about("Identifiant")
    parcelles: Parcels | None = about("Parcelles cadastrales", PARCELS_HELP)
    parcelles_attenantes: YesNo | None = about("Parcelles attenantes")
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
    peuplements: list[Annotated[Stand, Field(title="Peuplement")]] | None = about("Peuplements")


class PlantingEvent(Event):
    densites: dict[str, Density] | None = about("Plants vivants à l'hectare", "Par peuplement.")
    densites_recru: dict[str, Density] | None = about(
        "Plants du recru naturel à l'hectare", "Par peuplement de feuillus précieux."
    )
    comptages: Annotated[DataFile, Short] | None = about("Comptages par placette", "À la place des densités.")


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
        return [parcel for block in self.ilots or [] for parcel in block.parcelles or []]
