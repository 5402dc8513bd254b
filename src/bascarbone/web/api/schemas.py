"""What the API takes and gives. The dossier and the assessment keep the formats of the command line."""

import datetime as dt
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

Version = Annotated[int, Field(description="La version du projet sur laquelle vous vous fondez.")]
Json = dict[str, Any]


class Input(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Fault(BaseModel):
    cause: str
    fichier: str = ""
    lieu: str = ""
    cle: str = ""


class Errors(BaseModel):
    erreurs: list[Fault]


class Receipt(BaseModel):
    reference: str
    version: int
    etat: str
    verdict: str


class StoredFile(Receipt):
    fichier: str = Field(description="Le nom à citer dans les données ou dans un événement.")


class Row(Receipt):
    nom: str
    porteur: str
    methode: str
    region: str
    credits: float | None
    credits_labellises: int | None
    credits_verifies: int
    ecart_de_calcul: bool = Field(description="Un chiffre décidé diffère du calcul d'aujourd'hui.")
    echeance_autorite: dt.date | None
    echeance_porteur: dt.date | None
    parcelle_en_double: bool | None = Field(description="Pour l'Autorité seulement.")


class Listing(BaseModel):
    total: int
    pages: int
    projets: list[Row]


class Action(BaseModel):
    type: str
    libelle: str
    obstacles: list[str]


class Detail(Receipt):
    role: str
    dossier: Json
    evaluation: Json = Field(description="Le résultat de « bascarbone check --json ».")
    evenements: dict[str, Json] = Field(description="Par identifiant, celui que demande une rectification.")
    fichiers: dict[str, str] = Field(description="L'empreinte de chaque fichier, par nom.")
    actions: list[Action]
    documents: dict[str, Json] = Field(description="Les rapports et courriers, par clé.")


class Review(BaseModel):
    version: int
    pieces: list[Json]
    points: list[Json]
    changements: list[Json]
    changements_non_envoyes: list[str]
    parcelles_en_double: list[str]
    demande_proposee: list[str]


class Check(Input):
    dossier: Json = Field(description="Le contenu de dossier.yaml.")
    fichiers: dict[str, str] = Field(default={}, description="Les fichiers qu'il cite, en base64, par nom.")
    date: str = Field(default="", description="Date de l'évaluation ; par défaut, aujourd'hui.")


class NewProject(Input):
    methode: str
    nom: str


class Edit(Input):
    version: Version
    donnees: Json = Field(description="Les sections à remplacer ; null en efface une. Les autres restent.")
    motif: str = ""


class NewEvent(Input):
    version: Version
    evenement: Json = Field(description="Comme dans dossier.yaml ; la date est par défaut celle du jour.")
    recours: str = Field(
        default="", description="Voies et délais de recours ; par défaut, ceux de la région."
    )
    chevauchement: str = Field(
        default="", description="Motif pour créditer des parcelles labellisées ailleurs."
    )


class Correction(Input):
    version: Version
    evenement: Json | None = Field(description="Les valeurs qui remplacent les anciennes ; null annule.")
    motif: str


class Removal(Input):
    version: Version
    motif: str = ""


class Examination(Input):
    version: Version
    acceptee: bool
    motif: str = ""


class Judgement(Input):
    version: Version
    point: str
    satisfait: bool
    motif: str = ""


class Declaration(Input):
    auditeur: Json


class LetterTexts(Input):
    recours: str = Field(description="Voies et délais de recours, au bas de chaque décision.")
    coordonnees: str = Field(description="Celles du service, en tête de chaque courrier.")


class Letterhead(LetterTexts):
    region: str


class Member(Input):
    courriel: str
    role: str = "auditeur"
