"""The documents that a method asks for, and whether each is in order."""

import datetime as dt
from collections.abc import Iterator, Mapping

from bascarbone.dossier.common import Document
from bascarbone.engine.definitions import ItemList
from bascarbone.engine.entries import Entry
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.nodes import Node
from bascarbone.engine.values import Record, Unknown, unknown_of
from bascarbone.support.french import listed, lower_first
from bascarbone.support.structs import Frozen, replace
from bascarbone.support.text import quoted

SUPPLIED, MISSING, OUT_OF_PERIOD, UPCOMING, NOT_NEEDED = (
    "fournie",
    "manquante",
    "hors_periode",
    "a_venir",
    "sans_objet",
)
STATUSES = {
    SUPPLIED: "Fournie",
    MISSING: "Manquante",
    OUT_OF_PERIOD: "Hors période",
    UPCOMING: "À venir",
    NOT_NEEDED: "Sans objet",
}
STAGES = {"depot": "Dépôt du dossier", "suivi": "Suivi du projet", "audit": "Audit"}
_MOST_LISTED = 99
_NOTHING = Document.model_construct()


class DocumentRule(Frozen):
    """`variants` say what is expected of particular owners; `stood_for_by` is an event's condition.

    With `items`, it is the document that bears its number in that list of the dossier, if one does.
    """

    code: str
    title: str
    section: str
    stage: str
    optional: bool
    applies: Node | None
    due: Node | None
    in_period: Node | None
    period: str
    stood_for_by: Node | None
    expected: str
    variants: tuple[tuple[Node | None, str], ...]
    entry: Entry
    items: ItemList | None = None

    @property
    def conditions(self) -> list[Node | None]:
        return [
            self.applies,
            self.due,
            self.in_period,
            self.stood_for_by,
            *(test for test, _ in self.variants),
        ]


class DocumentStatus(Frozen):
    """`missing` holds the inputs that would tell whether the document is needed, or in period."""

    rule: DocumentRule
    status: str
    expected: str
    file: str | None
    date: dt.date | None
    reason: str = ""
    missing: tuple[str, ...] = ()
    other_files: tuple[str, ...] = ()

    @property
    def files(self) -> tuple[str, ...]:
        return (self.file, *self.other_files) if self.file else ()

    @property
    def code(self) -> str:
        return self.rule.code

    @property
    def title(self) -> str:
        return self.rule.title

    @property
    def section(self) -> str:
        return self.rule.section

    @property
    def stage(self) -> str:
        return self.rule.stage

    @property
    def name(self) -> str:
        """Its number, where the method gives one, and its title."""
        return f"Pièce {self.code}, {lower_first(self.title)}" if self.code[0].isdigit() else self.title

    @property
    def status_label(self) -> str:
        return STATUSES[self.status]

    @property
    def in_order(self) -> bool:
        return self.status not in (MISSING, OUT_OF_PERIOD)


def document_titles(entries: Mapping[str, Entry]) -> dict[str, str]:
    """An entry with `pour_chaque` stands for the numbers from 1 to its `au_plus`."""
    titles: dict[str, str] = {}
    for code, entry in entries.items():
        title = entry.text("titre")
        own = {n: f"{title} {n}" for n in _numbers(entry)} if "pour_chaque" in entry.data else {code: title}
        if taken := own.keys() & titles.keys():
            raise entry.error(f"le numéro {min(taken)} est déjà celui d'une autre pièce")
        titles |= own
    return titles


def _numbers(entry: Entry) -> list[str]:
    if not 0 < (most := entry.whole("au_plus")) <= _MOST_LISTED:
        raise entry.error(f"il faut un nombre de 1 à {_MOST_LISTED}", "au_plus")
    return [str(number) for number in range(1, most + 1)]


def read_documents(names: Namespace) -> dict[str, DocumentRule]:
    read = names.read(names.sources["pieces"], lambda entry: read_document(entry, names))
    return {
        code: replace(rule, code=code)
        for rule in read.values()
        for code in (_numbers(rule.entry) if rule.items else [rule.code])
    }


def _listed_in(entry: Entry, names: Namespace) -> ItemList | None:
    items = names.lists.get(entry.choice("pour_chaque", names.lists, ""))
    if items is None:
        return None
    fields = items.type.fields
    kinds = [key in fields and fields[key].kind for key in ("numero", "intitule")]
    if kinds != ["nombre", "texte"] or (
        "etape" in fields and fields["etape"].choices.keys() != STAGES.keys()
    ):
        cause = "il faut à cette liste un « numero », un « intitule » et, au plus, une « etape » parmi"
        raise entry.error(f"{cause} {', '.join(STAGES)}", "pour_chaque")
    return items


def read_document(entry: Entry, names: Namespace) -> DocumentRule:
    entry.only(
        "titre", "section", "lecture", "etape", "facultative", "si", "due_si", "periode", "periode_exigee",
        "tenue_si", "attendu", "variantes", "pour_chaque", "au_plus",
    )  # fmt: skip
    variants = entry.children("variantes")
    for variant in variants:
        variant.only("si", "attendu")
    in_period = names.condition(entry, "periode")
    return DocumentRule(
        code=entry.id,
        title=entry.text("titre"),
        section=entry.text("section"),
        stage=entry.choice("etape", STAGES, "depot"),
        optional=entry.flag("facultative"),
        applies=names.condition(entry, "si"),
        due=names.condition(entry, "due_si"),
        in_period=in_period,
        period=entry.text("periode_exigee") if in_period else "",
        stood_for_by=names.condition(entry, "tenue_si"),
        expected=entry.text("attendu", ""),
        variants=tuple((names.condition(variant, "si"), variant.text("attendu")) for variant in variants),
        entry=entry,
        items=_listed_in(entry, names),
    )


def document_statuses(rules: Mapping[str, DocumentRule], evaluation: Evaluation) -> Iterator[DocumentStatus]:
    listed_items: dict[str, dict[str, Record]] = {}
    for rule in rules.values():
        if rule.items is None:
            yield document_status(rule, evaluation)
            continue
        if (name := rule.items.name) not in listed_items:
            items = (scope[name] for scope in evaluation.scopes(rule.items) if not isinstance(scope, Unknown))
            listed_items[name] = {str(item.get("numero")): item for item in items}
        given = evaluation.facts["pieces"][rule.code].source
        if (item := listed_items[name].get(rule.code)) is not None:
            own = replace(
                rule, title=item.get("intitule") or "Sans intitulé", stage=item.get("etape") or rule.stage
            )
            status = document_status(own, evaluation)
            # Like any method's, those of the later stages fall due with the first audit.
            early = own.stage != "depot" and not evaluation.facts["audits"] and not (given and given.refus)
            yield replace(status, status=UPCOMING) if early and status.status == MISSING else status
        elif given and given.fichier:
            unlisted, reason = replace(rule, title="Hors liste"), "La liste du dossier n'a pas ce numéro."
            yield DocumentStatus(
                unlisted, NOT_NEEDED, "", given.fichier, given.date, reason, (), given.files[1:]
            )


def document_status(rule: DocumentRule, evaluation: Evaluation) -> DocumentStatus:
    fact = evaluation.facts["pieces"][rule.code]
    given: Document = fact.source or _NOTHING
    expected = rule.expected
    if rule.variants:
        expected = next((text for test, text in rule.variants if evaluation.holds(test) is True), expected)
    status, reason, waiting = _standing(rule, fact, given, evaluation)
    paths = () if waiting is None else waiting.paths
    return DocumentStatus(rule, status, expected, given.fichier, given.date, reason, paths, given.files[1:])


def _standing(
    rule: DocumentRule, fact: Record, given: Document, evaluation: Evaluation
) -> tuple[str, str, Unknown | None]:
    """The status, its reason, and what it waits for."""
    applies = evaluation.holds(rule.applies)
    if applies is False:
        return NOT_NEEDED, "", None
    if fact["fournie"]:
        in_period = evaluation.holds(rule.in_period)
        if in_period is False:
            return OUT_OF_PERIOD, rule.period, None
        return SUPPLIED, "", None if in_period is True else in_period
    if rule.stood_for_by and evaluation.holds(rule.stood_for_by) is True:
        return SUPPLIED, "", None
    reason = ""
    if given.refus:
        reason = f"Refusée par l'Autorité : {given.refus}"
    elif given.fichier:
        reason = f"Le fichier {listed(map(quoted, given.files), 'ou')} est introuvable ou vide."
    if rule.optional:
        return NOT_NEEDED, reason or "Facultative.", None
    due = evaluation.holds(rule.due)
    return (UPCOMING, reason, None) if due is False else (MISSING, reason, unknown_of((applies, due)))
