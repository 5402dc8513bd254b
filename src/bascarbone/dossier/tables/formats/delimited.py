"""CSV text, whatever its encoding and delimiter."""

import csv
import io
import re
from itertools import repeat
from operator import contains

from bascarbone.dossier.tables.cells import Cell
from bascarbone.dossier.tables.grid import Sheet, check_extent
from bascarbone.support.errors import InputError
from bascarbone.support.reading import decode

_DECLARED = re.compile(r'"?sep=(.)"?[ \t;,]*(?=[\r\n])', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_REST_OF_LINE = re.compile(r"[^\r\n\x1a]*")
_LARGE = 200_000
_FOREIGN = ("<?xml", "<html", "<!doctype", "<table", "%pdf", "{\\rtf")


def read_delimited(content: bytes, name: str) -> Sheet:
    text = decode(content, name)
    if text[:40].lstrip().lower().startswith(_FOREIGN):
        raise InputError.of("ce n'est pas un tableau CSV, xlsx, xls ou ods ; enregistrez-le ainsi", name)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    delimiter = declared[1] if declared and declared[1] in ";,\t|" else _delimiter(text)
    text = _without_blank_tail(text)
    lines = max(text.count("\n"), text.count("\r")) + 1
    check_extent(lines, text.count(delimiter) // lines + 1, name)
    try:
        rows = _records(text, delimiter, name)
    except InputError:
        rows = _records(re.sub(rf'" +(?=[{delimiter}\r\n]|$)', '"', text), delimiter, name)
    check_extent(len(rows), max(map(len, rows), default=0), name)
    return Sheet("", rows, delimiter)


def _without_blank_tail(text: str) -> str:
    """Spreadsheets export their formatted empty rows, up to a million of them."""
    end = len(text.rstrip(";,\t \r\n\x1a"))
    rest = _REST_OF_LINE.match(text, end)
    return text[: rest.end() if rest else end]


def _delimiter(text: str) -> str:
    """Commas also mark decimals, so a rival wins with half as many lines."""
    lines = _QUOTED.sub("", text[:20_000]).splitlines()[:200]
    counts = {mark: sum(map(contains, lines, repeat(mark))) if mark in text else 0 for mark in ";\t|,"}
    rival = max(";\t|", key=counts.__getitem__)
    return rival if counts[rival] and 2 * counts[rival] >= counts[","] else ","


def _records(text: str, delimiter: str, name: str) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    # One string object per distinct value: large inventories repeat few of them.
    shared = dict[str, str]().setdefault
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    try:
        rows.extend(reader if len(text) < _LARGE else (list(map(shared, each, each)) for each in reader))  # type: ignore[arg-type]
    except csv.Error:
        cause = "guillemet non refermé ou mal placé, ou cellule démesurée"
        raise InputError.of(cause, name, f"ligne {len(rows) + 1}") from None
    return rows
