"""The append-only journal of a project, and its hash chain."""

import datetime as dt
import json
from collections.abc import Sequence
from typing import Any

from bascarbone.store import clock
from bascarbone.store.blobs import digest_of
from bascarbone.store.models import Entry, Project

CREATION, IMPORT, DATA, EVENT, CORRECTION = "creation", "import", "donnees", "evenement", "rectification"
REVIEW, JUDGEMENT, DECLARATION, REPORT, ACCESS = "examen", "appreciation", "declaration", "rapport", "acces"
MESSAGE, REQUESTED_ITEM = "message", "demande"
EDITS = (DATA, CORRECTION, IMPORT)
# These change nothing that a form shows, so they never make one stale.
CONVERSATION = (MESSAGE, REQUESTED_ITEM)
# Under this key, a filing or a reply keeps the limit of the review as it announced it.
LIMIT = "limite"
# What an entry of each kind always holds.
CONTENT_KEYS: dict[str, set[str]] = {
    CREATION: {"reference", "donnees"},
    IMPORT: {"reference", "donnees", "fichiers", "original"},
    DATA: {"fichiers"},
    EVENT: {"evenement"},
    CORRECTION: {"fichiers"},
    REVIEW: {"piece", "objet", "acceptee"},
    JUDGEMENT: {"point", "satisfait", "base"},
    DECLARATION: {"courriel", "declaration"},
    REPORT: {"rapport", "base", "fichier", "signataires", "annexes"},
    ACCESS: set(),
    MESSAGE: {"annexes"},
    REQUESTED_ITEM: {"demande", "close"},
}


def canonical(value: Any) -> str:
    """ASCII, with keys in the order given: a dossier's order is part of what the user wrote."""
    return json.dumps(value, separators=(",", ":"), allow_nan=False)


def sealed_fields(entry: Entry) -> dict[str, Any]:
    """What an entry's hash covers, under the names it is exported with."""
    return {
        "numero": entry.number,
        "nature": entry.kind,
        "auteur": entry.author,
        "role": entry.role,
        "date_effet": entry.effective.isoformat(),
        "date_saisie": entry.recorded.astimezone(dt.UTC).isoformat(),
        "resume": entry.summary,
        "motif": entry.reason,
        "contenu": entry.payload,
        "precedente": entry.previous,
    }


def seal(entry: Entry) -> str:
    return digest_of(canonical(sealed_fields(entry)))


def exported(entry: Entry) -> dict[str, Any]:
    return sealed_fields(entry) | {"empreinte": entry.digest}


def append(
    project: Project,
    kind: str,
    summary: str,
    content: dict[str, Any],
    *,
    author: str,
    role: str,
    reason: str = "",
    effective: dt.date | None = None,
    request: str | None = None,
) -> Entry:
    """The caller holds the project's lock, inside a transaction."""
    entry = Entry(
        project=project,
        number=project.version + 1,
        kind=kind,
        author=author,
        role=role,
        effective=effective or clock.today(),
        recorded=clock.now(),
        summary=summary,
        reason=reason,
        payload=canonical(content),
        previous=project.head,
        request=request,
    )
    entry.digest = seal(entry)
    entry.save(force_insert=True)
    project.version, project.head = entry.number, entry.digest
    project.save(update_fields=("version", "head"))
    return entry


def chain_faults(entries: Sequence[Entry]) -> list[str]:
    faults, previous = [], ""
    for rank, entry in enumerate(entries, 1):
        if entry.number != rank or entry.previous != previous:
            faults.append(f"l'écriture n° {entry.number} ne fait pas suite à la précédente")
        if entry.digest != seal(entry):
            faults.append(f"l'écriture n° {entry.number} a été modifiée")
        previous = entry.digest
    return faults


def is_by(entry: Entry, email: str) -> bool:
    return entry.author.endswith(f" ({email})")


def author_name(entry: Entry) -> str:
    return entry.author.rpartition(" (")[0]


def author_email(entry: Entry) -> str:
    return entry.author.rpartition(" (")[2].removesuffix(")")


def cited_files(entry: Entry) -> dict[str, str]:
    """The digest of each file that the entry brought, by name. Annexes are not the dossier's own."""
    return {**entry.content.get("fichiers", {}), **entry.content.get("annexes", {})}
