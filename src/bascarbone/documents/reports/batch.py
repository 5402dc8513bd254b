"""Printing one kind of document for many dossiers, on every core, going on past a broken one."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.assessment.groups.collective import COLLECTIVE_FILE, assess_collective, load_collective
from bascarbone.assessment.groups.portfolio import identity, is_collective
from bascarbone.documents.reports.kinds import ReportOptions
from bascarbone.documents.reports.render import render_collective, render_report
from bascarbone.dossier.sources import MAIN_FILES
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.parallel import Failure, map_in_order


@dataclass(frozen=True, slots=True)
class Order:
    kind: str
    on: dt.date
    options: ReportOptions
    rule_folders: tuple[Path, ...] = ()


@dataclass(frozen=True, slots=True)
class Job:
    """A dossier, perhaps a member of the `collective` so named; or, as a `summary`, a collective itself."""

    path: Path
    collective: str = ""
    summary: bool = False

    def __str__(self) -> str:
        return str(self.path)

    @property
    def name(self) -> str:
        path = self.path.resolve()
        named_by_folder = path.name in (*MAIN_FILES, COLLECTIVE_FILE)
        return path.parent.name if named_by_folder else path.name if path.is_dir() else path.stem


def jobs_for(paths: Iterable[Path], library: Library) -> tuple[list[Job], list[Problem]]:
    """A job for each dossier; for a collective project, one for each member and one for the summary."""
    jobs: dict[str, Job] = {}
    problems: list[Problem] = []
    for path in paths:
        if not is_collective(path):
            jobs.setdefault(identity(path), Job(path))
            continue
        try:
            collective = load_collective(path, library)
        except InputError as error:
            problems += error.problems
        else:
            jobs[identity(path)] = Job(path, summary=True)
            jobs |= {identity(member): Job(member, collective.name) for member in collective.paths}
    return list(jobs.values()), problems


def print_all(jobs: Sequence[Job], order: Order) -> Iterator[bytes | Failure]:
    """Each job's PDF or its faults, in order."""
    return map_in_order(partial(_print, order), jobs)


def _print(order: Order, job: Job) -> bytes:
    library = Library.of(*order.rule_folders)
    if job.summary:
        return render_collective(assess_collective(load_collective(job.path, library), order.on))
    dossier = load_dossier(job.path, library)
    options = replace(order.options, collective=job.collective)
    return render_report(dossier, assess(dossier, order.on), order.kind, options)
