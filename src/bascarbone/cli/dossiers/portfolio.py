"""What `check` and `deadlines` share: going through many dossiers, and saying which were unreadable."""

import datetime as dt
import io
import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, redirect_stdout
from pathlib import Path
from typing import TypeVar

from bascarbone.assessment import Assessment
from bascarbone.assessment.assess import assessing
from bascarbone.assessment.groups.collective import CollectiveAssessment, assess_collective, load_collective
from bascarbone.assessment.groups.portfolio import find_dossiers, is_collective
from bascarbone.assessment.loading import reading
from bascarbone.assessment.rule_cache import quick_library
from bascarbone.cli.dossiers.json_lines import json_line
from bascarbone.cli.dossiers.progress import Progress
from bascarbone.dossier.sources import open_dossier, open_main
from bascarbone.engine.evaluation import Decide, decide_natively
from bascarbone.support.parallel import Failure, map_in_order, map_in_steps
from bascarbone.support.steps import LARGE, Steps, finished
from bascarbone.support.structs import Frozen
from bascarbone.support.text import printable

Result = TypeVar("Result")
# What is printed of a dossier: text, or lines of JSON.
Printed = str | bytes

NATIVE, DURABLE = "natif", "durable"
# Beyond these, a dossier takes more than some 2 MB while it waits for the others of its batch.
_LARGE_DOSSIER_BYTES, _LARGE_TABLES_BYTES = 20_000, 100_000


class Found(Frozen):
    """`main` names the dossier's file in the folder `path`, where that is already known."""

    path: Path
    identity: str
    main: str = ""

    def __str__(self) -> str:
        return str(self.path)


class Assessor(Frozen):
    """Holds only names, so that it passes to other processes."""

    on: dt.date
    rule_folders: tuple[Path, ...] = ()
    engine: str = NATIVE

    def __call__(self, path: Path) -> Assessment | CollectiveAssessment:
        return finished(self.steps(path))

    def steps(self, path: Path, main: str = "") -> Steps[Assessment | CollectiveAssessment]:
        library = quick_library(*self.rule_folders)
        if not main and is_collective(path):
            yield LARGE
            return assess_collective(load_collective(path, library), self.on, engine=self._decide())
        stored = open_main(path, main) if main else open_dossier(path)
        yield LARGE if stored.size > _LARGE_DOSSIER_BYTES else None
        dossier = yield from reading(stored, library)
        yield LARGE if sum(map(len, dossier.data_files.values())) > _LARGE_TABLES_BYTES else None
        return (yield from assessing(dossier, self.on, self._decide()))

    def _decide(self) -> Decide:
        if self.engine == NATIVE:
            return decide_natively
        from bascarbone.engine.durable import durable_engine

        return durable_engine()


def members_of(path: Path, result: Assessment | CollectiveAssessment) -> list[tuple[Path, Assessment]]:
    if isinstance(result, Assessment):
        return [(path, result)]
    return list(zip(result.collective.paths, result.members, strict=True))


class Run:
    """`alone` where the one path given is itself a dossier or a collective: its faults then simply raise."""

    def __init__(self, given: Sequence[Path], assessor: Assessor, as_json: bool, workers: int | None) -> None:
        # A wrong --rules is one error, not one a dossier.
        quick_library(*assessor.rule_folders)
        found = find_dossiers(given)
        self.paths, self.as_json, self.workers = found.paths, as_json, workers
        self._found = [Found(path, found.identities[path], found.mains.get(path, "")) for path in found.paths]
        self.alone = len(given) == 1 and found.paths == list(given)
        self.unreadable = 0
        self._progress = Progress(len(found.paths))
        for folder in found.ignored:
            self.warn(f"{folder} : aucun dossier dans ce répertoire ; il est ignoré")

    def results(self, work: Callable[[Path], Result]) -> Iterator[tuple[Path, Result | Failure]]:
        if self.alone:
            return iter([(self.paths[0], work(self.paths[0]))])
        return self._followed(map_in_order(work, self.paths, workers=self.workers))

    def results_in_steps(
        self, work: Callable[[Found], Steps[Result]]
    ) -> Iterator[tuple[Path, Result | Failure]]:
        if self.alone:
            return iter([(self.paths[0], finished(work(self._found[0])))])
        return self._followed(map_in_steps(work, self._found, workers=self.workers))

    def _followed(
        self, results: Generator[Result | Failure, None, None]
    ) -> Iterator[tuple[Path, Result | Failure]]:
        try:
            with closing(results):
                for path, result in zip(self.paths, results, strict=True):
                    if isinstance(result, Failure):
                        self._report(path, result)
                    yield path, result
                    self._progress.advance()
        finally:
            self._progress.clear()

    def write(self, *texts: Printed) -> None:
        if on_terminal := sys.stdout.isatty():
            self._progress.clear()
        for text in texts:
            if isinstance(text, bytes) and hasattr(sys.stdout, "buffer") and not on_terminal:
                sys.stdout.flush()
                sys.stdout.buffer.write(text)
            else:
                sys.stdout.write(text.decode() if isinstance(text, bytes) else text)

    def warn(self, line: str) -> None:
        self._progress.clear()
        print(printable(line), file=sys.stderr)

    def _report(self, path: Path, failure: Failure) -> None:
        self.unreadable += 1
        for problem in failure.problems:
            self.warn(str(problem) if problem.file else f"{path}, {problem}")
        if self.as_json:
            faults = [
                {"fichier": p.file, "emplacement": p.place, "cle": p.key, "cause": p.cause}
                for p in failure.problems
            ]
            self.write(json_line(path, {"verdict": "illisible", "erreurs": faults}))


class _Capture(io.StringIO):
    def __init__(self) -> None:
        super().__init__()
        self._on_terminal = sys.stdout.isatty()

    def isatty(self) -> bool:
        return self._on_terminal


def captured(printer: Callable[[], None]) -> str:
    """What `printer` would have shown, colours included, for the main process to print in order."""
    with redirect_stdout(_Capture()) as text:
        printer()
    return text.getvalue()
