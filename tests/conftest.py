import gc
import os
from dataclasses import dataclass

import pytest

from bascarbone.cli.app import run

# Workers take whole files in turn, so the long ones go first and the short ones fill the end.
_SLOWEST_FIRST = (
    "tests/browser/test_journey", "tests/browser/", "tests/documents/", "tests/dossier/workbook/",
    "tests/released/", "tests/web/", "tests/service/", "tests/store/", "tests/authoring/", "tests/engine/",
    "",
)  # fmt: skip


def pytest_configure():
    # The settings of the command line's `main`, which tests go round.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)


def pytest_collection_modifyitems(config, items):
    if hasattr(config, "workerinput"):
        items.sort(key=lambda item: [*map(item.nodeid.startswith, _SLOWEST_FIRST)].index(True))


def pytest_collection_finish():
    gc.freeze()


@dataclass
class Ran:
    status: int
    out: str
    err: str


@pytest.fixture
def bascarbone(capsys):
    """Run one command line in this process."""

    def command(*arguments):
        status = run([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return command
