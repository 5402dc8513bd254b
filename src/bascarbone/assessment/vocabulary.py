"""The codes that a rule set offers to its dossiers."""

from bascarbone.assessment.cobenefits import Criterion, Grid
from bascarbone.assessment.declared.fields import scalar_kind
from bascarbone.assessment.documents import document_titles
from bascarbone.dossier.kinds import one_of, quantity
from bascarbone.dossier.vocabulary import NOT_CLAIMED, Declared, Vocabulary
from bascarbone.engine.entries import Entry
from bascarbone.engine.sources import Sources

_YES_NO_ALIASES = {"true": "oui", "vrai": "oui", "false": NOT_CLAIMED, "faux": NOT_CLAIMED}


def read_vocabulary(sources: Sources, grid: Grid) -> Vocabulary:
    evidence = {code: entry.text("titre") for code, entry in sources["justificatifs"].items()}
    evidence |= {c.code: f"{c.code}, {c.title}" for c in grid.criteria.values() if c.evidence}
    return Vocabulary(
        events={code: entry.text("libelle") for code, entry in sources["evenements"].items()},
        event_fields={code: entry.texts("champs") for code, entry in sources["evenements"].items()},
        documents=document_titles(sources["pieces"]),
        categories={code: category.title for code, category in grid.categories.items()},
        cobenefits={code: _cobenefit(criterion, grid) for code, criterion in grid.criteria.items()},
        evidence=evidence,
        declarations={
            code: _declared_input(entry)
            for code, entry in sources["entrees"].items()
            if entry.data.get("pour_chaque") is None
        },
    )


def _cobenefit(criterion: Criterion, grid: Grid) -> Declared:
    choices = {NOT_CLAIMED: "Non retenu"} | {code: level.text for code, level in criterion.levels.items()}
    aliases = {word: code for word, code in _YES_NO_ALIASES.items() if code in choices}
    return Declared(criterion.title, grid.categories[criterion.category].title, one_of(choices, aliases))


def _declared_input(entry: Entry) -> Declared:
    entry.only("titre", "section", "aide", "type", "unite", "choix", "pour_chaque")
    name = entry.choice("type", ("nombre", "choix", "texte", "booleen", "date", "part"))
    kind = quantity(entry.text("unite", ""), signed=True) if name == "nombre" else scalar_kind(entry, name)
    assert kind is not None
    return Declared(entry.text("titre"), entry.text("aide", ""), kind)
