"""How a dossier points at a table: its file, and what the file does not make plain."""

from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

# No field: a dossier must not be able to ask for the old reading.
_FIRST_GENERATION = "_first_generation"
_Trimmed = Annotated[str, StringConstraints(strip_whitespace=True)]


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else ["" if value is None else value]


class TableSource(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, defer_build=True)

    fichier: str = Field(
        title="Fichier",
        description="Tableau CSV, xlsx, xls ou ods ; le chemin part du dossier.",
    )
    feuille: str | None = Field(
        default=None,
        title="Feuille",
        description="Nom de la feuille à lire, si plusieurs feuilles du classeur conviennent.",
    )
    ligne_entete: int | None = Field(
        default=None,
        ge=1,
        title="Ligne d'en-tête",
        description="Numéro de la ligne des titres de colonnes, si la feuille contient plusieurs tableaux.",
    )
    lignes: dict[str, Annotated[tuple[str, ...], BeforeValidator(_as_list)]] = Field(
        default_factory=dict,
        title="Lignes retenues",
        description="Pour chaque colonne citée, la valeur ou les valeurs à garder.",
    )
    colonnes: dict[str, str] = Field(
        default_factory=dict,
        title="Colonnes",
        description="Titre ou lettre des colonnes qui ne sont pas reconnues.",
    )
    unites: dict[str, str] = Field(
        default_factory=dict,
        title="Unités",
        description="Unité d'une colonne dont le titre n'en donne pas.",
    )
    essences: dict[str, str] = Field(
        default_factory=dict,
        title="Codes d'essences",
        description="Essence désignée par chaque code propre au fichier.",
    )
    etats: dict[str, str] = Field(
        default_factory=dict,
        title="Codes d'état",
        description="Sens de chaque code de la colonne d'état : vivant, mort, souche, coupé ou chablis.",
    )
    colonnes_ignorees: Annotated[tuple[_Trimmed, ...], BeforeValidator(_as_list)] = Field(
        default=(),
        title="Colonnes sans incidence",
        description="Titre ou lettre des colonnes qui ne changent rien à ce qui compte.",
    )

    @property
    def first_generation(self) -> bool:
        """Whether to read the file as the first release did, faults included, to verify its reports."""
        return self.__dict__.get(_FIRST_GENERATION, False) is True

    def in_generation(self, generation: int) -> Self:
        """The same source, to be read under the rules of that generation."""
        return self.model_copy(update={_FIRST_GENERATION: True}) if generation == 1 else self
