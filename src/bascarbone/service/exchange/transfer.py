"""A project as a dossier folder, and back. The folder's service/ holds the journal and what it cites."""

import datetime as dt
import json
from typing import Any

from django.db import transaction

from bascarbone.assessment import Dossier, assess
from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.sources import Stored
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.service import acting
from bascarbone.service.accounts import credentials, invitations
from bascarbone.service.decisions import overlaps
from bascarbone.service.drafting import creation, table_library
from bascarbone.service.exchange import identity, imported_history
from bascarbone.service.exchange.folders import MAIN, Contents
from bascarbone.store import access, blobs, catalogue, clock, freezing, journal
from bascarbone.store.assessed_project import Case, without_events
from bascarbone.store.errors import Forbidden
from bascarbone.store.journal_state import Record, fold
from bascarbone.store.models import Entry, Project, User
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.yamlfile import parse_yaml

SERVICE = "service/"
JOURNAL = f"{SERVICE}journal.json"
_OPERATOR = "Administration du service (ligne de commande)"
_WITHOUT = f"sans le répertoire {SERVICE}, le dossier s'importe sans son journal"
_HAS_HISTORY = (
    "Ce dossier a déjà un historique. "
    "C'est l'Autorité qui le reprend dans le service, puis vous y invite : adressez-le-lui."
)


def export(project: Project) -> Contents:
    case = Case(project)
    cited = {name: digest for entry in case.entries for name, digest in journal.cited_files(entry).items()}
    contents = {name: blobs.get(digest, name) for name, digest in cited.items()}
    lines = [journal.exported(entry) for entry in case.entries]
    contents[JOURNAL] = json.dumps(lines, ensure_ascii=False, indent=1).encode()
    # An imported file that nothing has changed since goes back out with its comments.
    mapping = case.record.mapping()
    for entry in case.entries:
        if entry.kind == journal.IMPORT and case.record_at(entry.number).mapping() == mapping:
            original = contents[entry.content["original"]]
            if imported_history.is_stated_in(parse_yaml(original, MAIN).data, case.record, entry):
                return {MAIN: original, **contents}
    return {MAIN: yaml_text(mapping).encode(), **contents}


def _entry(line: dict[str, Any]) -> Entry:
    texts = {key: value for key, value in line.items() if isinstance(value, str) and "\x00" not in value}
    entry = Entry(
        number=line["numero"], kind=texts["nature"], author=texts["auteur"], role=texts["role"],
        effective=dt.date.fromisoformat(texts["date_effet"]),
        recorded=dt.datetime.fromisoformat(texts["date_saisie"]),
        summary=texts["resume"], reason=texts["motif"], payload=texts["contenu"],
        previous=texts["precedente"], digest=texts["empreinte"],
    )  # fmt: skip
    if entry.role not in access.ROLES or not journal.CONTENT_KEYS[entry.kind] <= entry.content.keys():
        raise ValueError
    if entry.kind == journal.IMPORT and entry.content["original"] not in journal.cited_files(entry):
        raise ValueError
    return entry


def _read_journal(contents: Contents) -> tuple[list[Entry], Record]:
    try:
        entries = [_entry(line) for line in json.loads(contents.get(JOURNAL, b"[]"))]
        faults = journal.chain_faults(entries)
        cited = {name: digest for entry in entries for name, digest in journal.cited_files(entry).items()}
        for name, digest in cited.items():
            if name not in contents or blobs.digest_of(contents[name]) != digest:
                faults.append(f"le fichier « {name} » manque, ou il a changé")
        if faults:
            raise InputError(Problem(f"{fault} ; {_WITHOUT}", JOURNAL) for fault in faults[:10])
        # Old decisions take their figures from their frozen states, which the journal cites.
        for name in cited:
            blobs.put(contents[name])
        return entries, fold(entries)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError.of(f"ce journal est illisible ; {_WITHOUT}", JOURNAL) from None


def _read_dossier(contents: Contents) -> Dossier:
    return read_stored(
        Stored(parse_yaml(contents[MAIN], MAIN), MemoryFiles(contents), ""), catalogue.library()
    )


def _check_allowed(user: User | None, dossier: Dossier) -> None:
    result = assess(dossier, clock.today())
    if user and not user.is_authority:
        if any(policy().of(event.type).freezes for event in dossier.data.events):
            raise Forbidden.of(_HAS_HISTORY)
    elif user and not (result.history.of(policy().notification.event) and result.region in user.regions):
        raise Forbidden.of("Vous n'importez que des projets déjà notifiés, et situés dans vos régions.")


def _as_new_draft(contents: Contents, dossier: Dossier) -> Contents:
    """An exported draft starts afresh, without its journal or the files that it no longer cites."""
    if JOURNAL in contents:
        if any(policy().of(event.code).freezes for event in _read_journal(contents)[1].events.values()):
            raise Forbidden.of(_HAS_HISTORY)
        cited = {MAIN, *dossier.data_files, *dossier.documents}
        contents = {name: content for name, content in contents.items() if name in cited}
    table_library.refuse_foreign_copies(
        {name: blobs.digest_of(content) for name, content in contents.items()}
    )
    return contents


@transaction.atomic
def import_dossier(
    user: User | None, contents: Contents, request: str | None = None, reason: str = ""
) -> Project:
    """`user` is None for the operator. A holder's word proves no history, so they import drafts only.

    `reason` is needed for a labelled project whose parcels are labelled in another.
    """
    if project := creation.made_before(user, request):
        return project
    dossier = _read_dossier(contents)
    _check_allowed(user, dossier)
    if user and not user.is_authority:
        contents = _as_new_draft(contents, dossier)
    entries, earlier = _read_journal(contents)
    project, reason = identity.claim(entries), acting.clean_text(reason)
    dossier = imported_history.with_figures(dossier, earlier)
    result = assess(dossier, clock.today())
    identity.refuse_twin(result)
    overlap = overlaps.overridden(project, dossier, earlier, reason, "motif") if result.decisions else {}
    digests = {name: blobs.put(content) for name, content in contents.items() if name != JOURNAL}
    original = digests.pop(MAIN)
    annexes = {name for entry in entries for name in entry.content.get("annexes", {})}
    files = {name: digest for name, digest in digests.items() if name not in annexes}

    mapping = dossier.mapping()
    for entry in entries:
        entry.project = project
        project.version, project.head = entry.number, entry.digest
    Entry.objects.bulk_create(entries)
    content: dict[str, Any] = {
        "reference": project.reference,
        "donnees": without_events(mapping),
        "fichiers": files,
        **overlap,
    }
    if mapping.get("evenements") != earlier.mapping().get("evenements"):
        content["evenements"] = mapping.get("evenements", [])
    role = access.HOLDER if user and not user.is_authority else access.AUTHORITY
    if role == access.AUTHORITY and mapping != earlier.mapping():
        content |= freezing.freeze(result, files)
    content["original"] = f"{SERVICE}imports/{original}.yaml"
    content["annexes"] = content.get("annexes", {}) | {content["original"]: original}
    if user and role == access.HOLDER:
        access.give(project, user)
    summary = "Import d'un dossier"
    if entries:
        summary += " et de son journal" + (
            ", modifié depuis son export" if mapping != earlier.mapping() else ""
        )
    change = acting.Change(journal.IMPORT, summary, content, reason)
    acting.write(project, change, str(user or _OPERATOR), role, request)
    return project


@transaction.atomic
def import_for(email: str, contents: Contents, reason: str = "") -> Project:
    """The operator's import: the holder joins at once if they have an account, and is invited if not."""
    email = credentials.clean_email(email)
    project = import_dossier(None, contents, reason=reason)
    invitations.attach_holder(project, email)
    return project
