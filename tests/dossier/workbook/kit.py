"""Dossiers as workbooks, edited as a user would, and passed through LibreOffice."""

import datetime as dt
import io
import shutil
import subprocess
from dataclasses import replace
from functools import cache
from pathlib import Path

import openpyxl
import pytest

from bascarbone.assessment import assess, load_dossier
from bascarbone.assessment.loading import read_stored
from bascarbone.documents.workbooks.dossier import dossier_workbook
from bascarbone.dossier.sources import open_upload
from bascarbone.support.errors import InputError
from tests.assessment.examples import example

METHODS = ("boisement-v2", "gfsc-v1")
LATE = dt.date(2032, 6, 1)
SHARED_CASES = Path(__file__).resolve().parents[4] / "shared" / "cases"
KEYS_ROW = 6


def shared_case(name):
    if not (SHARED_CASES / name).is_dir():
        pytest.skip("../shared/cases is absent")
    return load_dossier(SHARED_CASES / name)


def workbook_of(dossier):
    return dossier_workbook(dossier.method, dossier.mapping())


def read_back(content, files, name="dossier.xlsx"):
    return read_stored(replace(open_upload(content, name), files=files))


def outcome(dossier):
    return assess(dossier, LATE).to_json()


@cache
def example_workbook(method):
    return workbook_of(example(method))


class Editing:
    """An example's workbook, open in a spreadsheet."""

    def __init__(self, method="boisement-v2"):
        self.files = example(method).files
        self.book = openpyxl.load_workbook(io.BytesIO(example_workbook(method)))

    def field(self, key):
        return next(row[1] for row in self.book["Dossier"].iter_rows() if row[4].value == key)

    def cell(self, sheet, key, rank=0):
        column = next(cell.column for cell in self.book[sheet][KEYS_ROW] if cell.value == key)
        return self.book[sheet].cell(KEYS_ROW + 1 + rank, column)

    def saved(self):
        self.book.save(output := io.BytesIO())
        return output.getvalue()

    def read(self):
        return read_back(self.saved(), self.files)

    def faults(self):
        with pytest.raises(InputError) as refusal:
            self.read()
        return [(problem.place, problem.cause) for problem in refusal.value.problems]


def place_of(cell):
    return f"feuille {cell.parent.title}, cellule {cell.coordinate}"


def resaved(contents, suffix, folder):
    """Each workbook as LibreOffice saves it."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    paths = [folder / f"{rank}.xlsx" for rank in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    profile = f"-env:UserInstallation={(folder.parent / 'libreoffice').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", folder / suffix, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=240)
    return [(folder / suffix / f"{path.stem}.{suffix}").read_bytes() for path in paths]
