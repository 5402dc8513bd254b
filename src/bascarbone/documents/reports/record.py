"""What a report embeds so that it can be recomputed. docs/signature.md describes the format."""

import datetime as dt
import hashlib
import json
import re
from dataclasses import asdict, dataclass, field
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.documents.pdf import Attachment
from bascarbone.documents.reports.abridgement import WORKBOOK, attached_workbook
from bascarbone.documents.reports.edition import installed_edition
from bascarbone.documents.reports.kinds import ReportOptions
from bascarbone.documents.reports.pictures import copies_of, shown_event

# Raise it when a reader of the previous format would misread the new one, and keep reading the old.
FORMAT = 1
MANIFEST, DOSSIER, ASSESSMENT, RULES = "bascarbone.json", "dossier.json", "evaluation.json", "regles.json"
OPTION_KEYS = {
    "final": "definitif",
    "audit": "audit",
    "author": "auteur",
    "reference": "reference",
    "message": "message",
    "appeal": "recours",
    "collective": "collectif",
    "contact": "contact",
    "withdrawn": "retrait",
    "event": "evenement",
}


@dataclass(frozen=True, slots=True)
class Provenance:
    """What a report prints about its making. The files' SHA-256 are by name; an absent document has none.

    `photographs` are the copies that its pages show, by the name of their original.
    """

    software: str
    rules_digest: str
    data_files: dict[str, str]
    documents: dict[str, str]
    photographs: dict[str, bytes] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Record:
    kind: str
    on: dt.date
    options: ReportOptions
    provenance: Provenance
    dossier: dict[str, Any]
    assessment: dict[str, Any]
    rules: dict[str, Any]
    data_files: dict[str, bytes]
    edition: str
    workbook: bytes | None = None


def record_of(result: Assessment, kind: str, options: ReportOptions) -> Record:
    from importlib.metadata import version

    dossier = result.dossier
    provenance = Provenance(
        version("bascarbone"),
        result.method.digest,
        {name: sha256(content) for name, content in sorted(dossier.data_files.items())},
        {name: dossier.files.digest(name) for name, there in sorted(dossier.documents.items()) if there},
        copies_of(dossier, shown_event(result, kind, options)),
    )
    rules = result.method.sources.content()
    return Record(
        kind,
        result.on,
        options,
        provenance,
        dossier.mapping(),
        result.to_json(),
        rules,
        dict(dossier.data_files),
        installed_edition(),
        attached_workbook(result, kind),
    )


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def rules_digest(rules: dict[str, Any]) -> str:
    """As format 1 defines it, whatever the engine may do later."""
    return sha256(json.dumps(rules, sort_keys=True).encode())


def attachments_of(record: Record) -> list[Attachment]:
    stored = {name: _attachment_name(rank, name) for rank, name in enumerate(sorted(record.data_files), 1)}
    manifest = {
        "format": FORMAT,
        "logiciel": record.provenance.software,
        "edition": record.edition,
        "document": record.kind,
        "date": record.on.isoformat(),
        "options": {OPTION_KEYS[key]: value for key, value in asdict(record.options).items()},
        "methode": record.dossier["methode"],
        "empreinte_regles": record.provenance.rules_digest,
        "donnees": {
            name: {"fichier": stored[name], "sha256": digest}
            for name, digest in record.provenance.data_files.items()
        },
        "pieces": record.provenance.documents,
    }
    copies = {
        f"photographie-{rank:02}.jpg": one
        for rank, one in enumerate(record.provenance.photographs.items(), 1)
    }
    if copies:
        manifest["photographies"] = {
            name: {"fichier": file, "sha256": sha256(content)} for file, (name, content) in copies.items()
        }
    workbook = []
    if record.workbook:
        manifest["classeur"] = {"fichier": WORKBOOK, "sha256": sha256(record.workbook)}
        workbook = [Attachment(WORKBOOK, record.workbook, "Chiffres de chaque unité, année par année")]
    return [
        *workbook,
        Attachment(MANIFEST, _json(manifest), "Sommaire des données jointes et empreintes des pièces"),
        Attachment(DOSSIER, _json(record.dossier), "Données du dossier", "Source"),
        Attachment(ASSESSMENT, _json(record.assessment, None if workbook else 1), "Résultat de l'évaluation"),
        Attachment(RULES, _json(record.rules), "Règles appliquées", "Supplement"),
        *(Attachment(stored[name], content, name, "Source") for name, content in record.data_files.items()),
        *(Attachment(file, content, name, "Source") for file, (name, content) in copies.items()),
    ]


def _attachment_name(rank: int, name: str) -> str:
    return f"donnees-{rank:02}-{re.sub(r'[^A-Za-z0-9.]+', '-', name.rpartition('/')[2])[-80:]}"


def _json(data: object, indent: int | None = 1) -> bytes:
    return json.dumps(data, ensure_ascii=False, indent=indent).encode(errors="backslashreplace")
