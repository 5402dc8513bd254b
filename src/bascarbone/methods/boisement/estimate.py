"""What is assumed of a planting that is known only by its place, species, area and ground."""

from collections.abc import Iterator
from typing import Any

from bascarbone.assessment.estimation.answers import Answers
from bascarbone.assessment.estimation.estimate import Proposal
from bascarbone.assessment.estimation.questions import Simulator
from bascarbone.dossier.references.yield_catalogue import (
    CatalogueTable,
    all_series,
    catalogue_table,
    middle_class,
    table_names,
    unknown_table,
)
from bascarbone.dossier.species import Species, find_species
from bascarbone.support.errors import InputError

Settings = dict[str, Any]
_OURS = "Choix de bascarbone, à ajuster avec votre conseiller."


def offered_species(settings: Settings) -> list[str]:
    return list(settings["essences"])


def default_table(species: Species, settings: Settings) -> CatalogueTable | None:
    usual = settings["essences"].get(species.nom)
    return middle_class(all_series()[usual["serie"]]) if usual else None


def default_rotation(species: Species, table: CatalogueTable, settings: Settings) -> tuple[int, str]:
    if table.culmination:
        return table.culmination, "L'âge auquel l'accroissement moyen de la table culmine."
    usual = settings["essences"].get(species.nom) or settings["essences"][table.species]
    return min(int(usual["revolution"]), table.last_age), _OURS


def default_uses(species: Species) -> str:
    return "peuplier" if species.genre == "peuplier" and species.nom != "Tremble" else species.groupe


def usual_values(data: dict[str, Any], simulator: Simulator) -> Iterator[tuple[str, Any, str]]:
    """For the form: the path, value and source of what the estimate would assume of each stand."""
    for block_rank, block in enumerate(data.get("ilots") or []):
        for rank, stand in enumerate(block.get("peuplements") or []):
            if "essence" in stand and (species := find_species(stand["essence"])).groupe:
                for key, value, source in _usual_stand(species, stand.get("table") or {}, simulator):
                    yield f"ilots.{block_rank}.peuplements.{rank}.{key}", value, source


def _usual_stand(species: Species, given: Settings, simulator: Simulator) -> Iterator[tuple[str, Any, str]]:
    settings = simulator.settings
    usual, known = default_table(species, settings), settings["essences"].get(species.nom, {})
    table = catalogue_table(given.get("nom", "")) if given else usual
    if usual and table is usual:
        yield "table.nom", usual.name, f"Classe moyenne. {usual.cited.note} Source : {usual.source}."
        if "semblable" in known:
            yield "table.justification", known["semblable"], _OURS
    if table:
        yield "revolution_ans", *default_rotation(species, table, settings)
    elif known:
        yield "revolution_ans", int(known["revolution"]), _OURS
    (shares,) = simulator.questions["usages"].gives(default_uses(species)).values()
    yield "produits", shares, settings["source_des_usages"]


def propose(answers: Answers) -> Proposal:
    settings, species = answers.simulator.settings, find_species(answers["essence"])
    if not species.groupe:
        raise InputError.of("nommez l'essence à planter", key="essence")
    greco = _assume_place(answers, settings)
    answers.assume("usages", default_uses(species), settings["source_des_usages"])
    if answers["terrain"] == "friche_resineuse":
        for key in ("produits", "substitution"):
            answers.assume(key, False, "Il faudrait connaître l'éclaircie que donnerait la friche (§ 6.2.2).")
    usual = default_table(species, settings) if greco else None
    if usual:
        answers.assume("table", usual.name, f"Classe moyenne. {usual.cited.note} Source : {usual.source}.")
    elif answers["table"] is None:
        answers.notices.append(settings["avis"]["sans_table" if greco else "outre_mer"])
        return Proposal(choices={"table": table_names()})
    if (table := catalogue_table(answers["table"])) is None:
        raise InputError.of(unknown_table(answers["table"]), key="table")
    _assume_growth(answers, species, table, usual)
    classes = all_series()[table.series]
    low, high = (
        {"table": end.name, "revolution": min(answers["revolution"], end.last_age)}
        for end in (classes[0], classes[-1])
    )
    akin = [one.name for tables in all_series().values() for one in tables if one.species == table.species]
    return Proposal(low, high, {"table": akin})


def _assume_place(answers: Answers, settings: Settings) -> str | None:
    """Returns the GRECO, of which there is none overseas."""
    parameters, department = answers.simulator.method.rules.names.parameters, answers.department
    if department in parameters["departements_exposes"].value:
        exposed = settings["incendie_expose"]
        answers.assume("incendie", exposed["defaut"], exposed["source"])
        if answers["incendie"] == "aucun":
            raise InputError.of("la loi impose un plan à ce département (§ 5.3)", key="incendie")
    greco = next(
        (code for code, departments in settings["grecos"].items() if department in departments), None
    )
    if greco in parameters["grecos_mediterraneennes"].value:
        answers.notices.append(settings["avis"]["mediterranee"])
    if greco:
        answers.assume("greco", greco, settings["source_de_la_greco"])
    return greco


def _assume_growth(
    answers: Answers, species: Species, table: CatalogueTable, usual: CatalogueTable | None
) -> None:
    settings = answers.simulator.settings
    answers.notices.append(settings["avis"]["etrangere"])
    answers.assume("revolution", *default_rotation(species, table, settings))
    if table is not middle_class(all_series()[table.series]):
        answers.assume("fertilite", "attestee", "Une autre classe que la moyenne doit être attestée (§ 7.3).")
    if (
        usual
        and usual.species == table.species
        and (why := settings["essences"][species.nom].get("semblable"))
    ):
        path = answers.simulator.questions["table"].path.replace(".nom", ".justification")
        answers.extra[path] = why
        answers.notices.append(f"La table est celle d'une essence semblable ({table.species}). {why}")
