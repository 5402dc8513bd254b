"""The documents that the service attaches by itself: a dossier's tables, and its calculation."""

import posixpath
from collections.abc import Callable
from functools import partial

from bascarbone.assessment.form_guide import TABLES, form_guide
from bascarbone.dossier.paths import value_at
from bascarbone.store import blobs, journal, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import Values
from bascarbone.store.models import Entry
from bascarbone.support.french import listed, lower_first

FOLDER = "pieces/etablies"
_NOT_WRITTEN_YET = "0" * 64


def is_made(piece: Values) -> bool:
    return str(piece.get("fichier", "")).startswith(f"{FOLDER}/")


def left_to_the_service(case: Case) -> set[str]:
    """The documents that the holder need not look for: all but those replaced, or refused."""
    pieces = ((code, case.record.pieces.get(code, {})) for code in form_guide(case.method).made)
    return {code for code, piece in pieces if not piece or (is_made(piece) and not piece.get("refus"))}


def _named(name: str, digest: str) -> str:
    stem, extension = posixpath.splitext(uploads.label(name))
    return f"{FOLDER}/{stem[:80]}.{digest[:10]}{extension}"


def _calculation(case: Case) -> bytes:
    from bascarbone.documents.workbooks.calculation import calculation_workbook

    return calculation_workbook(case.result)


def _files(case: Case, kind: str) -> dict[str, Callable[[], bytes]]:
    """Each name tells what the file was made from, so a stale one is known without making it again."""
    dossier = case.dossier
    digests = {name: blobs.digest_of(content) for name, content in dossier.data_files.items()}
    if kind == TABLES:
        names = (
            cited.file if cited else _own_file(case, path) for path, cited in dossier.cited_tables.items()
        )
        return {_named(n, digests[n]): partial(dossier.data_files.__getitem__, n) for n in names}
    if case.result.credits.net is None:
        return {}
    data = {key: value for key, value in case.record.data.items() if key != "pieces"}
    basis = journal.canonical([data, digests, case.method.digest, str(case.result.credits.net)])
    return {_named("calcul-bascarbone.xlsx", blobs.digest_of(basis)): partial(_calculation, case)}


def _own_file(case: Case, path: tuple[str | int, ...]) -> str:
    return str(value_at(case.dossier.data, path).fichier)


def _due(case: Case) -> dict[str, dict[str, Callable[[], bytes]]]:
    due = {}
    for code, kind in form_guide(case.method).made.items():
        old = case.record.pieces.get(code, {})
        if not old or is_made(old):
            files = _files(case, kind)
            if files and list(files) != [old.get("fichier"), *old.get("autres_fichiers", ())]:
                due[code] = files
    return due


def attachment(case: Case, store: Callable[[Callable[[], bytes]], str]) -> tuple[str, Values] | None:
    """The summary and content of the entry that brings them up to date. `store` keeps a file."""
    if not (due := _due(case)):
        return None
    new = {
        name: make for files in due.values() for name, make in files.items() if name not in case.record.files
    }
    digests = {name: store(make) for name, make in new.items()}
    pieces = case.record.pieces | {code: list(files) for code, files in due.items()}
    data = case.normalised(case.record.data | {"pieces": pieces}, digests)
    titles = listed(lower_first(case.document_title(code)) for code in due)
    return f"Joint par le service : {titles}", {"donnees": data, "fichiers": digests}


def as_attached(case: Case) -> Case:
    """The project as a filing would find it. Nothing is made, so those files cannot be read."""
    if (found := attachment(case, lambda make: _NOT_WRITTEN_YET)) is None:
        return case
    payload = journal.canonical(found[1])
    return case.with_entry(
        Entry(number=case.version + 1, kind=journal.DATA, effective=case.on, payload=payload)
    )
