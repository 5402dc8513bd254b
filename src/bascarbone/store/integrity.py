"""Checking every journal's chain, and every file that a journal or a note cites."""

from dataclasses import dataclass, field

from django.db.models import F

from bascarbone.store import blobs, journal
from bascarbone.store.models import Project
from bascarbone.store.models.review import Note
from bascarbone.support.errors import InputError, Problem


@dataclass
class Outcome:
    projects: int = 0
    entries: int = 0
    files: dict[str, str] = field(default_factory=dict)
    faults: list[Problem] = field(default_factory=list)


def check() -> Outcome:
    outcome = Outcome()
    for project in Project.objects.only("reference", "version", "head").order_by("pk").iterator():
        outcome.projects += 1
        outcome.faults += [Problem(cause, project.reference) for cause in _faults(project, outcome)]
    return outcome


def _faults(project: Project, outcome: Outcome) -> list[str]:
    # Entries written since the project's row was read are left for the next check.
    entries = list(project.entries.filter(number__lte=project.version))
    outcome.entries += len(entries)
    faults = journal.chain_faults(entries)
    if not entries or (entries[-1].number, entries[-1].digest) != (project.version, project.head):
        faults.append(f"le journal ne se termine pas par l'écriture n° {project.version} attendue")
    if project.entries.filter(number__gt=F("project__version")).exists():
        faults.append("des écritures ont été ajoutées hors du service")
    if faults:
        return faults
    citing = [(f"écriture n° {entry.number}", journal.cited_files(entry)) for entry in entries]
    citing += [("note interne", note.files) for note in Note.objects.filter(project=project)]
    for place, files in citing:
        for name, digest in files.items():
            if digest not in outcome.files:
                outcome.files[digest] = _file_fault(digest)
            if outcome.files[digest]:
                faults.append(f"{name} ({place}) : {outcome.files[digest]}")
    return faults


def _file_fault(digest: str) -> str:
    try:
        blobs.get(digest)
    except InputError as error:
        return error.problems[0].cause
    return ""
