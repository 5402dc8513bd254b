"""What commit cc0cd89 wrote, and ways to open a copy of it. data/ is never regenerated: see freeze.py.

`SAID` is what that commit said of it all. Its `password` is every account's, and its `token` the holder's.
"""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from subprocess import PIPE

import pytest

DATA = Path(__file__).parent / "data"
SAID = json.loads((DATA / "said.json").read_text(encoding="utf-8"))
PROJECTS = SAID["projects"]

_ENVIRONMENT = {k: v for k, v in os.environ.items() if not k.startswith(("DATABASE_URL", "BASCARBONE_"))}
# Django is set up once in a process, so each data folder needs its own; one then serves many commands.
_DRIVER = """
import contextlib, gc, io, json, os, sys
gc.set_threshold(100_000)
os.environ["OPENBLAS_NUM_THREADS"] = "1"
from bascarbone.cli.app import run
for line in sys.stdin:
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()) as err:
        status = run(json.loads(line))
    print(json.dumps([status, out.getvalue(), err.getvalue()]), flush=True)
gc.freeze()
"""


@dataclass(frozen=True)
class Service:
    """A data folder."""

    folder: Path

    @contextmanager
    def commands(self):
        """Yields a function that runs a command line on it, which must succeed, and returns its output."""
        with subprocess.Popen(
            [sys.executable, "-c", _DRIVER], stdin=PIPE, stdout=PIPE, env=_ENVIRONMENT, text=True
        ) as process:

            def run(*arguments):
                line = json.dumps([*map(str, arguments), "--data", str(self.folder)])
                print(line, file=process.stdin, flush=True)
                answer = process.stdout.readline()
                assert answer, f"{line} crashed: see the captured standard error"
                status, out, err = json.loads(answer)
                assert status == 0, f"{line}\n{out}{err}"
                return out

            yield run

    def rows(self, query, *parameters):
        with closing(sqlite3.connect(self.folder / "bascarbone.sqlite3")) as database:
            database.row_factory = sqlite3.Row
            return [dict(row) for row in database.execute(query, parameters)]


def unpacked(folder):
    """The data folder as it was left, at migration 0002. The first command run on it migrates it."""
    with zipfile.ZipFile(DATA / "service.zip") as archive:
        archive.extractall(folder)
    return Service(folder)


@cache
def _migrated(base):
    service = unpacked(base / "released")
    with service.commands() as run:
        run("service", "check")
    return service.folder


@pytest.fixture
def released_service(tmp_path_factory, tmp_path):
    """A migrated copy of the data folder, for one test to change as it likes."""
    return Service(shutil.copytree(_migrated(tmp_path_factory.getbasetemp()), tmp_path / "released"))
