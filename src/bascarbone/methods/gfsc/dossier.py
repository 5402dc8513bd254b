"""The dossier of a Gestion Forestière à Stock Continu project."""

from decimal import Decimal
from typing import Annotated, Self

from pydantic import Field, model_validator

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
    Count,
    Day,
    FileName,
    Fraction,
    Hectares,
    HectaresOrNone,
    SpeciesName,
    Text,
    VolumePerHectare,
    YesNo,
    about,
    one_of,
    quantity,
    whole,
)
from bascarbone.dossier.parcels import parcel_key
from bascarbone.dossier.vocabulary import From

FIRE_CLASSES = {
    "negligeable": "Négligeable",
    "tres_faible": "Très faible",
    "faible": "Faible",
    "modere": "Modéré",
    "eleve": "Élevé",
    "tres_eleve": "Très élevé",
}
STAND_TYPES = {
    "futaie": "Futaie",
    "melange_futaie_taillis": "Mélange futaie-taillis",
    "taillis_simple": "Taillis simple",
}
HEIGHTS = {
    "defaut": "Hauteurs par défaut",
    "mesurees": "Hauteurs mesurées",
    "moyenne": "Hauteur moyenne (IGN)",
}
RED_AND_YELLOW = {
    "pas_de_rouge": "Pas de rouge",
    "trois_quarts_jaune": "Au moins les trois quarts en jaune",
    "moitie_jaune": "Au moins autant de jaune que de rouge",
    "quart_jaune": "Au moins un quart en jaune",
    "pas_de_jaune": "Pas de jaune",
}
_INVENTORIES = {"placettes": "Réseau de placettes", "plein": "Inventaire en plein"}
_DIEBACK_MODES = {"placettes": "Sur les placettes", "transects": "En transects"}
_UNCERTAINTIES = {"calculee": "Calculée", "forfaitaire": "Forfaitaire"}
_CONTROLS = {"complet": "Contrôle complet", "partiel": "Contrôle partiel"}
_FROM_THE_SOURCE = "En pourcentage de la valeur, d'après la source. À défaut, le minimum de la méthode."

Score = Annotated[int, whole(up_to=5)]
Price = Annotated[Decimal, quantity("€/m³", up_to=10_000)]


class ForestHolder(Holder):
    personne_morale: YesNo | None = about("Personne morale")
    programme_coupes_travaux: YesNo | None = about(
        "Le document de gestion a un programme de coupes et travaux"
    )
    document_gestion_valide: YesNo | None = about("Document de gestion valide ou en cours d'agrément")
    document_gestion_compatible: YesNo | None = about(
        "Aménagement compatible avec le projet", "Forêts publiques seulement."
    )
    engagement: YesNo | None = about("Engagement de mener le projet et d'accepter les audits")
    hors_dispositif_public: YesNo | None = about(
        "Hors de tout dispositif public de conservation",
        "Contrat Natura 2000 ou îlot de vieux bois obligatoire.",
    )


class Estate(Part):
    surface_boisee_ha: Hectares | None = about("Surface boisée totale", "Celle du document de gestion.")
    surface_eligible_ha: Hectares | None = about("Surface éligible", "Engagée dans le projet ou non.")
    zones_inexploitables: YesNo | None = about("Zones inexploitables dans l'aire du projet")

    @model_validator(mode="after")
    def _eligible_within_wooded(self) -> Self:
        if self.surface_boisee_ha and (self.surface_eligible_ha or 0) > self.surface_boisee_ha:
            raise ValueError("surface_eligible_ha dépasse surface_boisee_ha")
        return self


class FireRisk(Part):
    plan: YesNo | None = about("Plan de protection contre l'incendie", "PDPFCI ou document équivalent.")
    classe: Annotated[str, one_of(FIRE_CLASSES)] | None = about("Risque de la commune principale")


class SpeciesUncertainties(Part):
    cubage: Fraction | None = about("Incertitude du tarif de cubage", _FROM_THE_SOURCE)
    infradensite: Fraction | None = about("Incertitude de l'infradensité", _FROM_THE_SOURCE)
    source: Text | None = about("Sources de ces incertitudes", "Auteurs, année, titre et page.")


class Uncertainties(SpeciesUncertainties):
    racines: Fraction | None = about("Incertitude de la biomasse racinaire", _FROM_THE_SOURCE)


class Options(Part):
    substitution: YesNo | None = about("Compter l'effet de substitution")
    incertitude: Annotated[str, one_of(_UNCERTAINTIES)] | None = about("Rabais d'incertitude")
    incertitudes_sources: Uncertainties | None = about(
        "Incertitudes des sources", "Seulement pour un rabais d'incertitude calculé (équations 25 à 28)."
    )


class Protocol(Part):
    rayon_m: Annotated[Decimal, quantity("m", positive=True, up_to=100)] | None = about(
        "Rayon des placettes", "Seul, pour des placettes à surface fixe."
    )
    angle_pct: Annotated[Decimal, quantity("%", positive=True, up_to=20)] | None = about(
        "Angle relascopique", "3 pour 3 %. Seul, pour des placettes à angle fixe."
    )
    angle_des_cm: Annotated[Decimal, quantity("cm", positive=True, up_to=200)] | None = about(
        "Diamètre à partir duquel l'angle s'applique",
        "Avec le rayon et l'angle, pour des placettes emboîtées.",
    )

    @model_validator(mode="after")
    def _angle_in_percent(self) -> Self:
        if self.angle_pct and self.angle_pct < Decimal("0.5"):
            raise ValueError("angle_pct s'écrit en pour cent : 3 pour un angle de 3 %")
        return self


class Inventory(DataFile):
    date: Day | None = about("Date de l'inventaire")
    par_professionnel: YesNo | None = about("Mesuré par un professionnel forestier")
    type: Annotated[str, one_of(_INVENTORIES)] | None = about("Type d'inventaire")
    protocole: Protocol | None = about("Protocole des placettes")
    placettes: Count | None = about(
        "Nombre de placettes", "Seulement si le fichier omet des placettes sans arbre."
    )
    releve_gps: YesNo | None = about("Centres des placettes relevés au GPS")
    hauteurs: Annotated[str, one_of(HEIGHTS)] | None = about("Origine des hauteurs")
    hauteur_moyenne_m: Annotated[Decimal, quantity("m", positive=True, up_to=70)] | None = about(
        "Hauteur totale moyenne"
    )

    @model_validator(mode="after")
    def _mean_height_of_trees(self) -> Self:
        if self.hauteur_moyenne_m and self.hauteur_moyenne_m < 4:
            raise ValueError("hauteur_moyenne_m est trop faible pour des arbres précomptables")
        return self


class DiebackScore(Part):
    mortalite_branches: Score | None = about("Mortalité de branches", "Note de 0 à 5.")
    manque_ramification: Score | None = about("Manque de ramification ou d'aiguilles", "Note de 0 à 5.")
    arbres: Count | None = about("Nombre d'arbres ainsi notés", "1 par défaut.")


class Dieback(Part):
    mode: Annotated[str, one_of(_DIEBACK_MODES)] | None = about("Mode de notation")
    distance_m: Annotated[Decimal, quantity("m", large=True)] | None = about("Longueur des transects")
    placettes_notees: Count | None = about("Placettes notées")
    arbres_notes: Count | None = about("Arbres notés")
    arbres_deperissants: Count | None = about("Arbres classés D, E ou F")
    notes: list[Annotated[DiebackScore, Field(title="Note")]] | None = about(
        "Notes par arbre", "À la place des totaux. Elles peuvent aussi figurer dans le fichier d'inventaire."
    )
    par_professionnel_forme: YesNo | None = about("Noté par un professionnel formé par le DSF")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.arbres_notes is not None and (self.arbres_deperissants or 0) > self.arbres_notes:
            raise ValueError("arbres_deperissants dépasse arbres_notes")
        if self.notes and (self.arbres_notes, self.arbres_deperissants) != (None, None):
            raise ValueError("donnez soit les notes par arbre, soit les totaux, mais pas les deux")
        return self


class ClimateRisk(Part):
    part_verte: Fraction | None = about("Part de la région naturelle en vert")
    reste: Annotated[str, one_of(RED_AND_YELLOW)] | None = about("Couleur du reste")
    evolution_deficit: Annotated[Decimal, quantity(signed=True, up_to=100)] | None = about(
        "Vitesse d'évolution du déficit hydrique", "Telle que la donne la carte de l'annexe 3."
    )


class QuantifiedSpecies(Part):
    essence: SpeciesName | None = about("Essence")
    risque: Fraction | None = about("Risque essence", "Celui de la base publiée avec la méthode.")
    climessences: ClimateRisk | None = about("Calcul du risque", "À défaut de risque publié (annexe 3).")
    taillis: YesNo | None = about("Tiges de taillis")
    incertitudes: SpeciesUncertainties | None = about(
        "Incertitudes propres à l'essence", "Seulement si elles diffèrent de celles du projet."
    )


class Regeneration(Part):
    classe_fertilite: Annotated[int, whole(positive=True, up_to=20)] | None = about("Classe de fertilité")
    table: Annotated[YieldTable, Short] | None = about("Table de production")
    essence: SpeciesName | None = about(
        "Essence de la table", "Seulement si l'essence majoritaire ne figure pas à l'annexe 6."
    )
    hors_massif: YesNo | None = about(
        "Hors du massif pyrénéen ou landais",
        "Pour le hêtre et le pin maritime, dans les départements de ces massifs.",
    )


class Prices(Part):
    bois_oeuvre: Price | None = about("Prix du bois d'œuvre")
    bois_industrie_energie: Price | None = about("Prix du bois d'industrie et d'énergie")


class Stratum(Part):
    id: Text | None = about("Identifiant")
    parcelles: Parcels | None = about("Parcelles cadastrales", PARCELS_HELP)
    localisation: Location | None = about(
        "Localisation de la strate", "Seulement si ses parcelles ne suffisent pas à la situer."
    )
    incendie: FireRisk | None = about(
        "Risque d'incendie de la strate", "Seulement s'il diffère de celui du projet."
    )
    type: Annotated[str, one_of(STAND_TYPES)] | None = about("Type de peuplement")
    surface_ha: Hectares | None = about("Surface engagée")
    altitude_m: Annotated[Decimal, quantity("m", signed=True, up_to=3500, large=True)] | None = about(
        "Altitude"
    )
    exploitable: YesNo | None = about("Exploitable", "Ni hors sylviculture, ni inaccessible.")
    inventaire: Annotated[Inventory, Short] | None = about("Inventaire")
    deperis: Dieback | None = about("Diagnostic DEPERIS")
    essences: list[Annotated[QuantifiedSpecies, Field(title="Essence")]] | None = about(
        "Essences quantifiées", "Les autres essences de l'inventaire sont négligées."
    )
    regeneration: Regeneration | None = about("Régénération")
    produits: Products | None = about("Répartition des produits", "Les quatre parts font 100 %.")
    prix_eur_m3: Prices | None = about("Prix des bois")

    @property
    def located_parcels(self) -> list[str]:
        """A reference that names no commune is in the stratum's own, if it has one."""
        commune = self.localisation and self.localisation.commune
        return [parcel_key(parcel, commune) if commune else parcel for parcel in self.parcelles or []]


class ForestEvent(Event):
    controle: Annotated[str, one_of(_CONTROLS)] | None = about("Type de contrôle")
    volumes_recoltables_m3_ha: dict[str, VolumePerHectare] | None = about(
        "Volume récoltable mesuré", "Par strate."
    )
    inventaires: dict[str, Annotated[DataFile, Short]] | None = about(
        "Nouvel inventaire", "Par strate, à la place du volume."
    )
    graine: Text | None = about(
        "Graine du tirage au sort", "Celle de la fiche de terrain d'un contrôle partiel."
    )
    placettes_controlees: dict[str, Count] | None = about("Placettes contrôlées", "Par strate.")
    surfaces_controlees_ha: dict[str, Hectares] | None = about(
        "Surface contrôlée", "Par strate inventoriée en plein."
    )
    surface_inexploitable_ha: HectaresOrNone | None = about(
        "Surface inexploitable engagée", "0 s'il n'y en a pas."
    )
    surface_eligible_ha: Hectares | None = about("Surface éligible constatée", "Si elle diffère du dossier.")
    gestion_coherente: YesNo | None = about("Gestion cohérente avec le document de gestion")
    produits_constates: dict[str, Products] | None = about(
        "Répartition des produits constatée", "Par strate, si elle diffère du dossier."
    )
    justificatifs: Annotated[dict[str, FileName], From("evidence")] | None = about(
        "Justificatifs de cet audit"
    )
    part_volume_objectif: Fraction | None = about("Part du volume objectif détruite")
    part_volume_total: Fraction | None = about("Part du volume total détruite")
    surfaces_ha: dict[str, Hectares] | None = about(
        "Surface concernée", "Par strate. Pour une vente, seulement si elle ne porte pas sur tout le projet."
    )


class GfscData(DossierData):
    porteur: ForestHolder | None = about("Porteur de projet")
    propriete: Estate | None = about("Propriété")
    incendie: FireRisk | None = about("Risque d'incendie")
    options: Options | None = about("Options de calcul")
    strates: list[Annotated[Stratum, Field(title="Strate")]] | None = about("Strates")
    evenements: list[Annotated[ForestEvent, Field(title="Événement")]] | None = about("Événements")

    @property
    def parcels(self) -> list[str]:
        return [parcel for stratum in self.strates or [] for parcel in stratum.located_parcels]
