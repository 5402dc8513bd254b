"""Printing one kind of document for many dossiers, on every core, going on past a broken one."""

import datetime as dt
import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from bascarbone.assessment import Library, assess, load_dossier
from bascarbone.assessment.collective import COLLECTIVE_FILE, assess_collective, load_collective
from bascarbone.documents.reports.kinds import ReportOptions
from bascarbone.documents.reports.render import render_collective, render_report
from bascarbone.dossier.sources import MAIN_FILES, main_file
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.output import os_cause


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

    @property
    def name(self) -> str:
        path = self.path.resolve()
        named_by_folder = path.name in (*MAIN_FILES, COLLECTIVE_FILE)
        return path.parent.name if named_by_folder else path.name if path.is_dir() else path.stem


def jobs_for(path: Path, library: Library) -> tuple[list[Job], list[Problem]]:
    """What a path holds: a dossier, a collective project, or a folder of either."""
    try:
        if path.name == COLLECTIVE_FILE or (path / COLLECTIVE_FILE).is_file():
            collective = load_collective(path, library)
            return [
                Job(path, summary=True),
                *(Job(member, collective.name) for member in collective.paths),
            ], []
        inside = sorted(path.iterdir()) if path.is_dir() and not main_file(path) else []
        held = [
            one for one in inside if one.is_dir() and (main_file(one) or (one / COLLECTIVE_FILE).is_file())
        ]
    except InputError as error:
        return [], list(error.problems)
    except OSError as error:
        return [], [Problem(f"lecture impossible : {os_cause(error)}", str(path))]
    if not held:
        return [Job(path)], []
    found = [jobs_for(one, library) for one in held]
    return [job for jobs, _ in found for job in jobs], [fault for _, faults in found for fault in faults]


def print_all(jobs: Sequence[Job], order: Order) -> Iterator[bytes | tuple[Problem, ...]]:
    """Each job's PDF or its faults, in order."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if min(cores, len(jobs)) < 2:
        yield from map(partial(_print, order), jobs)
        return
    with ProcessPoolExecutor(min(cores, len(jobs))) as workers:
        yield from workers.map(partial(_print, order), jobs)


def _print(order: Order, job: Job) -> bytes | tuple[Problem, ...]:
    try:
        library = Library.of(*order.rule_folders)
        if job.summary:
            return render_collective(assess_collective(load_collective(job.path, library), order.on))
        dossier = load_dossier(job.path, library)
        options = replace(order.options, collective=job.collective)
        return render_report(dossier, assess(dossier, order.on), order.kind, options)
    except InputError as error:
        return error.problems
