"""Changing a project's data and documents."""

from collections.abc import Iterable, Sequence
from typing import Any

from bascarbone.dossier.kinds import match_choice
from bascarbone.service.acting import Act, Change, clean_text, journalled, required_reason
from bascarbone.service.drafting import table_library, wording
from bascarbone.service.drafting.made_documents import is_made
from bascarbone.service.drafting.merging import differences, merge
from bascarbone.store import access, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import Conflict, Forbidden
from bascarbone.store.journal_state import Values
from bascarbone.store.policy import policy
from bascarbone.store.uploads import Upload
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import listed

# Each has actions of its own, with their own checks.
RESERVED = ("format", "methode", "pieces", "evenements")


class Clash(Conflict):
    """`merged` holds both people's edits, with this person's where they disagree."""

    merged: Values


def fixed_paths(case: Case, role: str) -> tuple[str, ...]:
    """What the notification states, once it is too late to notify again."""
    notification = policy().notification
    renewable = case.state in case.method.workflow.events[notification.event].sources
    return notification.paths if role == access.HOLDER and not renewable else ()


def notification_is_void(case: Case) -> bool:
    """Whether the holder has changed what the notification stated. The Authority's corrections stand."""
    notified = case.record.last(policy().notification.event)
    if notified is None:
        return False
    since = (
        e.number
        for e in case.entries[notified.entry.number :]
        if e.kind == journal.CORRECTION and "donnees" in e.content
    )
    stated = case.record_at(max(since, default=notified.entry.number)).data
    changed = {".".join(map(str, path)) for path, _, _ in differences(stated, case.record.data)}
    return not changed.isdisjoint(policy().notification.paths)


def new_files(case: Case, uploads: Iterable[Upload]) -> dict[str, str]:
    files = {upload.name: upload.digest for upload in uploads}
    for name, digest in files.items():
        if case.record.files.get(name, digest) != digest:
            raise InputError.of("un autre fichier porte déjà ce nom ; renommez celui-ci", name)
    return {name: digest for name, digest in files.items() if name not in case.record.files}


def library_files(case: Case, sections: Values) -> dict[str, str]:
    """A named table joins the project's files when it is first cited."""
    cited = table_library.copies_cited(sections)
    return {name: digest for name, digest in cited.items() if name not in case.record.files}


@journalled
def edit(act: Act, sections: Values, uploads: Iterable[Upload] = (), reason: str = "") -> Change | None:
    """Replaces top-level sections. What others changed elsewhere since `act.version` is kept."""
    act.require(access.HOLDER, access.AUTHORITY)
    case, current = act.case, act.case.record.data
    if act.role == access.HOLDER and not case.is_open:
        raise Forbidden.of(
            f"Le dossier est figé (état : {case.state_label}). Seule l'Autorité peut le rectifier."
        )
    if reserved := [key for key in sections if key in RESERVED]:
        raise InputError.of("cette clé ne se modifie pas ici", key=reserved[0])
    files = new_files(case, uploads) | library_files(case, sections)
    base = case.record_at(act.version).data
    data, clashes = merge(base, case.normalised(base | sections, files), current)
    if clashes:
        raise _clash(case, data, clashes)
    data = data if base == current else case.normalised(data, files)
    changed = [path for path, _, _ in differences(current, data)]
    if not changed:
        return None
    if fixed := [key for path in changed if (key := ".".join(map(str, path))) in fixed_paths(case, act.role)]:
        raise InputError(Problem(policy().notification.message, key=key) for key in fixed)
    titles = listed(dict.fromkeys(case.schema.fields[str(path[0])].title for path in changed))
    content = {"donnees": data, "fichiers": files}
    if act.role == access.AUTHORITY:
        return Change(journal.CORRECTION, f"Rectification : {titles}", content, required_reason(reason))
    return Change(journal.DATA, f"Saisie : {titles}", content, clean_text(reason))


def _clash(case: Case, merged: Values, paths: list[tuple[str | int, ...]]) -> Clash:
    problems = []
    for path in paths:
        theirs: Any = case.record.data
        for key in path:
            theirs = theirs[int(key)] if isinstance(theirs, list) else (theirs or {}).get(key)
        spec = wording.describe(case.schema, path)[1]
        now = f"a saisi « {wording.shown(spec, theirs)} »" if spec.scalar else "a modifié cette partie"
        cause = (
            f"quelqu'un, ou vous dans un autre onglet, {now} entre-temps ; "
            "enregistrez de nouveau pour imposer votre saisie"
        )
        problems.append(Problem(cause, key=".".join(map(str, path))))
    clash = Clash(problems)
    clash.merged = merged
    return clash


def document_code(case: Case, code: str) -> str:
    try:
        return match_choice(
            code, {key: spec.title for key, spec in case.schema.fields["pieces"].fields.items()}
        )
    except ValueError as error:
        raise InputError.of(str(error), key="piece") from None


def relied_on(case: Case) -> set[str]:
    """The documents that a filing or a decision rests on, unless the Authority asked for another."""
    if case.is_open or not case.record.frozen:
        return set()
    frozen = case.record_at(case.record.frozen[-1].number).pieces
    return {code for code in frozen if not case.record.pieces.get(code, {}).get("refus")}


def files_of(piece: Values) -> list[str]:
    return [piece["fichier"], *piece.get("autres_fichiers", ())] if piece.get("fichier") else []


@journalled
def set_document(
    act: Act,
    code: str,
    upload: Upload | Sequence[Upload] | None,
    date: str = "",
    reason: str = "",
    *,
    remove: bool = False,
    add: bool = False,
    without: str = "",
) -> Change | None:
    """`upload` replaces the document's files, unless it is to `add` to them.

    With none, only the date changes, or the file named by `without` is taken out.
    """
    act.require(access.HOLDER, access.AUTHORITY)
    case, code = act.case, document_code(act.case, code)
    act.require_unclosed()
    act.require_latest(lambda entry: entry.content.get("piece") == code)
    old, key = case.record.pieces.get(code, {}), f"pieces.{code}"
    sent = [upload] if isinstance(upload, Upload) else list(upload or ())
    if not (sent or files_of(old)):
        raise InputError.of("Choisissez un fichier.", key=key)
    if without and without not in files_of(old):
        raise InputError.of("Ce fichier ne fait pas partie de la pièce.", key=key)
    if sent and add and is_made(old):
        raise InputError.of(
            "Le service établit cette pièce : vous pouvez la remplacer, pas la compléter.", key=key
        )
    files = new_files(case, sent)
    kept = [name for name in files_of(old) if name != without] if add or not sent else []
    names = list(dict.fromkeys([*kept, *(one.name for one in sent)]))
    remove = remove or not names
    piece = (
        None if remove else {"fichier": names, "date": date or (old.get("date") if add or without else "")}
    )
    data = case.normalised(case.record.data | {"pieces": case.record.pieces | {code: piece}}, files)
    new, digests = data.get("pieces", {}).get(code), case.record.files | files
    if new and new.get("date", "") > case.on.isoformat():
        raise InputError.of("La date de la pièce est dans le futur.", key=key)
    before, after = (({digests.get(n) for n in files_of(one)}, one.get("date")) for one in (old, new or {}))
    if new and before == after:
        if old.get("refus"):
            raise InputError.of("C'est la pièce déjà refusée : envoyez un autre fichier.", key=key)
        return None
    must_explain = act.role == access.AUTHORITY or code in relied_on(case)
    verb = (
        "retirée" if remove else "modifiée" if old and (add or without) else "remplacée" if old else "déposée"
    )
    return Change(
        journal.DATA,
        f"Pièce {verb} : {case.document_title(code)}",
        {"piece": code, "donnees": data, "fichiers": files},
        required_reason(reason) if must_explain else clean_text(reason),
    )


@journalled
def add_file(act: Act, upload: Upload) -> Change | None:
    """A file that the data or an event will cite later. It changes nothing until then."""
    act.require_unclosed()
    files = new_files(act.case, [upload])
    return Change(journal.DATA, f"Fichier ajouté : {upload.name}", {"fichiers": files}) if files else None
