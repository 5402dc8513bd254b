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


# These drive a browser, LibreOffice or the pages, or print and sign PDFs. `scripts/test --all` adds them.
_END_TO_END = (
    "tests/browser/", "tests/web/", "tests/released/", "tests/documents/reports/", "tests/documents/signing/",
    "tests/documents/test_archival", "tests/documents/test_photographs", "tests/service/test_signatures",
    "tests/service/test_sealing", "tests/store/test_index.py::test_the_demonstration_has",
    "tests/documents/test_printer", "tests/dossier/workbook/test_calculation",
)  # fmt: skip


def pytest_configure(config):
    config.addinivalue_line("markers", "end_to_end: left to `scripts/test --all`")
    # The settings of the command line's `main`, which tests go round.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    for item in items:
        if item.nodeid.startswith(_END_TO_END) or "saved_by_libreoffice" in item.fixturenames:
            item.add_marker("end_to_end")
    if hasattr(config, "workerinput"):
        items.sort(key=lambda item: [*map(item.nodeid.startswith, _SLOWEST_FIRST)].index(True))


@pytest.fixture(scope="session", autouse=True)
def _own_cache_folder(tmp_path_factory):
    os.environ["BASCARBONE_CACHE"] = str(tmp_path_factory.mktemp("cache"))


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
