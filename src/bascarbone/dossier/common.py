"""The parts of a dossier that every method shares."""

from decimal import Decimal
from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from bascarbone.dossier.kinds import (
    Commune,
    Day,
    Department,
    FileName,
    Fraction,
    Kind,
    Paragraph,
    TableName,
    Text,
    YesNo,
    about,
    one_of,
    quantity,
    text_of,
    whole,
)
from bascarbone.dossier.number_runs import NUMBER_RUNS
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.vocabulary import From
from bascarbone.support.french import percent

FORMAT = 1

OWNERSHIPS = {"privee": "Forêt privée", "collectivite": "Forêt de collectivité", "etat": "Forêt de l'État"}
MANAGEMENT_PLANS = {
    "psg": "Plan simple de gestion",
    "rtg": "Règlement type de gestion",
    "cbps": "Code de bonnes pratiques sylvicoles",
    "cbps_plus": "CBPS avec programme de coupes et travaux",
    "amenagement": "Aménagement",
    "aucun": "Aucun",
}
AUDITOR_CAPACITIES = {
    "organisme_certificateur": "Organisme certificateur (PEFC, FSC ou VCS)",
    "expert_forestier": "Expert forestier",
    "gestionnaire_forestier_professionnel": "Gestionnaire forestier professionnel",
    "autre": "Autre professionnel",
}
USES = {
    "contribution": "Contribution",
    "compensation_volontaire": "Compensation volontaire",
    "compensation_obligatoire": "Compensation obligatoire",
}
SHORTFALL_BEARERS = {
    "porteur": "Le porteur",
    "financeur": "Le financeur",
    "partage": "Les deux, selon le contrat",
}
_CAPACITY_ALIASES = {
    "gfp": "gestionnaire_forestier_professionnel",
    "certificateur": "organisme_certificateur",
}
_ROUNDING_OF_SHARES = Decimal("0.001")


def _format(value: Any) -> int:
    if text_of(value) != str(FORMAT):
        raise ValueError(f"cette version de bascarbone lit le format {FORMAT} ; mettez-la à jour")
    return FORMAT


def file_or_mapping(value: Any) -> Any:
    """`table: douglas.csv` is short for `table: {fichier: douglas.csv}`."""
    return {"fichier": value} if isinstance(value, str) else value


def _one_or_several(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Short = BeforeValidator(file_or_mapping)
Parcels = Annotated[list[Text], BeforeValidator(_one_or_several)]
Price = Annotated[Decimal, quantity("€/tCO₂", up_to=100_000)]
PARCELS_HELP = "Section et numéro, comme ZK 42 ; hors de la commune principale, comme 19136 000 ZK 0042."


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class DataFile(TableSource):
    model_config = ConfigDict(defer_build=True)

    fichier: FileName | None = about("Fichier", "Tableau CSV, xlsx, xls ou ods, rangé dans le dossier.")  # type: ignore[assignment]


class YieldTable(DataFile):
    nom: TableName | None = about("Nom de la table", "À la place d'un fichier ; voir « bascarbone tables ».")
    volumes: Annotated[str, one_of({"bois_fort": "Bois fort tige", "total": "Volume total"})] | None = about(
        "Volumes de la table", "Bois fort tige, sauf mention contraire."
    )
    source: Text | None = about("Référence bibliographique", "Auteurs, année et titre de la table.")
    justification: Paragraph | None = about(
        "Justification de la table",
        "Si c'est celle d'une autre essence : en quoi leur productivité est semblable.",
    )

    @property
    def label(self) -> str | None:
        return self.nom or self.fichier


class Holder(Part):
    nom: Text | None = about("Nom du porteur")
    adresse: Text | None = about("Adresse")
    propriete: Annotated[str, one_of(OWNERSHIPS)] | None = about("Type de propriété")
    represente_par_mandataire: YesNo | None = about("Représenté par un mandataire")
    mandataire: Text | None = about("Nom du mandataire")
    document_gestion: Annotated[str, one_of(MANAGEMENT_PLANS)] | None = about("Document de gestion durable")


class Location(Part):
    departement: Department | None = about(
        "Département", "Son numéro ou son nom ; par défaut, celui de la commune."
    )
    commune: Commune | None = about("Commune principale", "Son nom, ou son code INSEE.")
    nom_commune: Text | None = about("Nom de la commune")


class Products(Part):
    sciage: Fraction | None = about("Sciage")
    panneaux: Fraction | None = about("Panneaux")
    papier: Fraction | None = about("Papier")
    energie: Fraction | None = about("Énergie")

    @model_validator(mode="after")
    def _shares_add_up(self) -> Self:
        shares = (self.sciage, self.panneaux, self.papier, self.energie)
        total = sum(share or 0 for share in shares)
        if total > 1 + _ROUNDING_OF_SHARES or (None not in shares and total < 1 - _ROUNDING_OF_SHARES):
            raise ValueError(f"la somme des parts fait {percent(total)} ; elle doit faire {percent(1)}")
        return self


class Document(Part):
    fichier: FileName | None = about("Fichier")
    date: Day | None = about("Date de la pièce", "Pour une photographie, la date de la prise de vue.")
    refus: Paragraph | None = about("Motif du refus", "Rempli par l'Autorité lorsqu'elle refuse la pièce.")
    autres_fichiers: list[FileName] | None = about("Autres fichiers", "Si la pièce en compte plusieurs.")

    @property
    def files(self) -> tuple[str, ...]:
        if not self.autres_fichiers:
            return (self.fichier,) if self.fichier else ()
        return tuple(dict.fromkeys(filter(None, (self.fichier, *self.autres_fichiers))))


class ExtraCobenefit(Part):
    categorie: Annotated[Text, From("categories")] | None = about("Catégorie")
    intitule: Text | None = about("Intitulé")


class Cobenefits(Part):
    criteres: Annotated[dict[str, Any], From("cobenefits")] | None = about("Critères de la grille")
    eau_concernee: YesNo | None = about(
        "Projet concerné par l'enjeu de l'eau", "Captage, cours d'eau ou zone humide à proximité."
    )
    supplementaires: list[Annotated[ExtraCobenefit, Field(title="Co-bénéfice supplémentaire")]] | None = (
        about("Co-bénéfices supplémentaires")
    )


class Auditor(Part):
    nom: Text | None = about("Nom de l'auditeur")
    organisme: Text | None = about("Organisme")
    qualite: Annotated[str, one_of(AUDITOR_CAPACITIES, _CAPACITY_ALIASES)] | None = about("Qualité")
    lien_avec_porteur: YesNo | None = about(
        "Lien avec le porteur",
        "Propriétaire, gestionnaire, partenaire commercial ou l'une de leurs filiales.",
    )
    competence_justifiee: YesNo | None = about("Compétence justifiée", "Agrément, inscription ou références.")


class Photograph(Part):
    fichier: FileName = Field(title="Fichier", description="Image JPEG, PNG ou WebP, rangée dans le dossier.")
    date: Day = Field(title="Date de la prise de vue")
    legende: Text = Field(title="Légende", description="Ce que l'on voit, et où.")


class Indicator(Part):
    intitule: Text = Field(title="Indicateur")
    objet: Text | None = about("Objet", "Le peuplement, la strate ou le co-bénéfice dont il s'agit.")
    valeur: Paragraph = Field(title="Constat", description="Un chiffre avec son unité, ou quelques mots.")


class Event(Part):
    """The workflow says which keys, besides the first four, each type of event may carry."""

    type: Annotated[Text, From("events")] = Field(title="Événement")
    date: Day = Field(title="Date")
    motif: Paragraph | None = about("Motif")
    commentaire: Paragraph | None = about("Commentaire")
    actions: Paragraph | None = about("Actions menées", "Ce qui a été fait depuis le début du projet.")
    indicateurs: Paragraph | None = about("Indicateurs de suivi")
    indicateurs_suivis: list[Annotated[Indicator, Field(title="Indicateur")]] | None = about(
        "Indicateurs suivis", "Les constats du porteur. Ils n'entrent dans aucun calcul."
    )
    photographies: list[Annotated[Photograph, Field(title="Photographie")]] | None = about(
        "Photographies", "Elles figurent dans le rapport de suivi, ou dans celui de l'auditeur."
    )
    nouveau_proprietaire: Text | None = about("Nouveau propriétaire")
    informe_des_engagements: YesNo | None = about("Nouveau propriétaire informé des engagements")
    auditeur: Auditor | None = about("Auditeur")
    reserves: Paragraph | None = about("Réserves de l'auditeur")
    cobenefices_constates: Annotated[dict[str, Any], From("cobenefits")] | None = about(
        "Co-bénéfices constatés", "Seulement ceux dont le niveau diffère du niveau déclaré."
    )
    supplementaires_retires: list[Text] | None = about(
        "Co-bénéfices supplémentaires retirés", "Leur intitulé, tel qu'il figure au dossier."
    )
    credits: Annotated[int, whole("tCO₂")] | None = about(
        "Crédits", "En tonnes entières, comme dans la décision ou le contrat."
    )
    empreinte_regles: Text | None = about(
        "Empreinte des règles", "Celles sous lesquelles la décision a été prise."
    )
    decision: Day | None = about("Date de la décision rectifiée")
    audit: Day | None = about("Date de l'audit concerné")
    beneficiaire: Text | None = about("Bénéficiaire", "Écrivez toujours son nom de la même façon.")
    cedant: Text | None = about("Cédant", "Seulement si ce n'est pas le porteur.")
    anonyme: YesNo | None = about("Le bénéficiaire demande l'anonymat")
    usage: Annotated[str, one_of(USES)] | None = about("Usage prévu", "Par défaut, la contribution.")
    prix_unitaire_eur: Price | None = about("Prix d'un crédit", "Il n'est jamais publié.")
    part_porteur_eur: Price | None = about("Part de ce prix versée au porteur")
    numeros: Annotated[str, NUMBER_RUNS] | None = about(
        "Numéros des crédits", "Par exemple « 1-300 ; 451-500 ». Par défaut, les plus petits numéros détenus."
    )
    declaree_le: Day | None = about("Déclarée au registre du ministère le")
    annee: Annotated[int, whole(up_to=2200)] | None = about(
        "Année au titre de laquelle les crédits sont retirés"
    )
    deficit_a_la_charge: Annotated[str, one_of(SHORTFALL_BEARERS)] | None = about(
        "Qui supporte un manque de crédits", "Si l'audit donne moins que ce qui est promis."
    )


ALWAYS_ALLOWED = ("type", "date", "motif", "commentaire")


class DossierData(Part):
    """Each method's model redeclares `porteur`, `localisation` and `evenements` with its own keys."""

    format: Annotated[int, Kind("integer", _format)] = Field(default=FORMAT, title="Format du fichier")
    methode: Text = Field(title="Méthode")
    nom: Text | None = about("Nom du projet")
    description: Paragraph | None = about("Description du projet")
    porteur: Holder | None = about("Porteur de projet")
    localisation: Location | None = about("Localisation")
    geometrie: FileName | None = about(
        "Contours des parcelles", "Facultatif. GeoJSON, shapefile zippé, KML ou GeoPackage."
    )
    cobenefices: Cobenefits | None = about("Co-bénéfices")
    declarations: Annotated[dict[str, Any], From("declarations")] | None = about("Autres déclarations")
    pieces: Annotated[dict[str, Annotated[Document, Short]], From("documents")] | None = about("Pièces")
    evenements: list[Any] | None = about("Événements")

    @property
    def events(self) -> list[Event]:
        return self.evenements or []

    @property
    def parcels(self) -> list[str]:
        raise NotImplementedError
