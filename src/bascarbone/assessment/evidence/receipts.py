"""The receipts of a dossier's tables: as facts for the rules, and for whoever reads a result."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from bascarbone.dossier.tables.inventory.states import STUMP
from bascarbone.dossier.tables.receipt import Doubt, Receipt
from bascarbone.dossier.tables.receipt_text import file_name, receipt_json
from bascarbone.dossier.tables.selection import NOT_SELECTED
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.types import BOOLEAN, NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import Record, Unknown, record
from bascarbone.support.french import listed, number
from bascarbone.support.structs import Frozen, replace
from bascarbone.support.text import quoted

_DOUBT = {
    "nom": TEXT,
    "fichier": TEXT,
    "texte": TEXT,
    "tranche": BOOLEAN.titled("Le dossier dit ce que contient la colonne"),
    "peut_ajouter": BOOLEAN.titled("Le doute peut ajouter des crédits"),
    "part": NUMBER.titled("Part des lignes retenues qui est en doute", "%"),
    "leve": BOOLEAN.titled("Colonne déclarée sans incidence"),
    "vient_d_un_audit": BOOLEAN.titled("Fichier joint à un audit"),
}
_TABLE = {
    "nom": TEXT,
    "tiges_lues": NUMBER.titled("Tiges lues"),
    "tiges_ecartees": NUMBER.titled("Tiges écartées à la lecture"),
    "motifs": TEXT.titled("Motifs"),
}
_ANSWERS = {
    "colonnes": record_of({}, "Contenu de la colonne en doute"),
    "etats": record_of({}, "Sens des codes en doute"),
}
_DOUBTS = list_of(record_of(_DOUBT, "Fichier", "ReadingDoubt"))


class TableAccount(Frozen):
    """`path` is the table's key in the dossier, and `parsed` what was read of it."""

    path: str
    title: str
    receipt: Receipt
    parsed: Any

    def to_json(self) -> dict[str, Any]:
        return {"cle": self.path, "titre": self.title, **receipt_json(self.receipt)}


def with_receipt_types(facts: Type) -> Type:
    facts = _with_answers(facts)
    audits = facts.fields.get("audits")
    if audits is None or audits.item is None:
        return facts
    return facts.with_fields(
        tableaux_lus=list_of(record_of(_TABLE, "Fichier", "ReadTable")),
        doutes_de_lecture=_DOUBTS,
        audits=replace(audits, item=audits.item.with_fields(doutes_de_lecture=_DOUBTS)),
    )


def _with_answers(type_: Type) -> Type:
    """Rules read no file's settings, but a finding must be able to name the one that it awaits."""
    if type_.item:
        return replace(type_, item=_with_answers(type_.item))
    if "fichier" in type_.fields:
        return type_.with_fields(**_ANSWERS)
    inner = {key: _with_answers(field) for key, field in type_.fields.items() if key != "pieces"}
    return type_.with_fields(**inner) if inner else type_


def add_receipt_facts(facts: Record, tables: Mapping[str, Any]) -> None:
    """A file that several stands cite is spoken of once."""
    receipts = dict(_in_force(facts, tables))
    counts = {(r.file, r.sheet, r.kept, r.dropped): r for r in receipts.values() if r.kept.stems is not None}
    facts["tableaux_lus"] = [_table(facts, receipt) for receipt in counts.values()]
    facts["doutes_de_lecture"] = _doubts(facts, receipts)
    for audit in facts["audits"]:
        own = {path: receipt for path, receipt in receipts.items() if path.startswith(f"{audit.path}.")}
        audit["doutes_de_lecture"] = _doubts(audit, own)


def table_accounts(
    tables: Mapping[str, Any], evaluation: Evaluation, dropped: Mapping[str, Mapping[str, Any]]
) -> list[TableAccount]:
    """`dropped` gives, by path and reason, the trees that the method's own calculation leaves out."""
    return [
        TableAccount(
            path,
            evaluation.label(path),
            tables[path].receipt_after(dropped[path]) if path in dropped else receipt,
            tables[path],
        )
        for path, receipt in _in_force(evaluation.facts, tables)
    ]


def by_table(accounts: list[TableAccount]) -> list[list[TableAccount]]:
    """The uses of each table: one that several stands read alike is described once."""
    alike: dict[str, list[TableAccount]] = {}
    for account in accounts:
        alike.setdefault(repr(account.receipt), []).append(account)
    return list(alike.values())


def _in_force(facts: Record, tables: Mapping[str, Any]) -> Iterator[tuple[str, Receipt]]:
    """Without the files of events that have not happened, or that had no effect."""
    events = tuple(f"{event.path}." for event in facts["evenements"])
    for path, parsed in tables.items():
        if path.startswith(events) or not path.startswith("evenements."):
            yield path, getattr(parsed, "receipt", Receipt())


def _table(owner: Record, receipt: Receipt) -> Record:
    """Stumps, and rows that the dossier leaves to another stratum or survey, are no trees lost."""
    groups = [g for g in receipt.dropped if g.stems and g.reason not in (NOT_SELECTED, STUMP)]
    dropped = sum(Decimal(str(group.stems)) for group in groups) + Decimal(0)
    return record(
        owner,
        nom=file_name(receipt),
        tiges_lues=dropped + Decimal(str(receipt.kept.stems)),
        tiges_ecartees=dropped,
        motifs=listed(f"{group.reason} : {number(group.stems or 0, 0)}" for group in groups),
    )


def _doubts(owner: Record, receipts: Mapping[str, Receipt]) -> list[Record]:
    found: dict[tuple[str, Doubt, bool, bool], list[str]] = {}
    for path, receipt in receipts.items():
        for settled, doubts in ((False, receipt.doubts), (True, receipt.settled)):
            for doubt in doubts:
                of_audit = path.startswith("evenements.")
                # An audit's file is corrected as a whole.
                answer = path if of_audit else f"{path}.{'etats' if doubt.codes else 'colonnes'}"
                found.setdefault((file_name(receipt), doubt, settled, of_audit), []).append(answer)
    return [
        record(
            owner,
            nom=f"{file}, colonne {quoted(doubt.column, 40)}" if doubt.column else file,
            fichier=file,
            texte=doubt.text,
            tranche=settled or Unknown(answers),
            peut_ajouter=doubt.may_add_credits,
            part=Decimal(f"{doubt.share:.6f}"),
            leve=settled,
            vient_d_un_audit=audit,
        )
        for (file, doubt, settled, audit), answers in found.items()
    ]
