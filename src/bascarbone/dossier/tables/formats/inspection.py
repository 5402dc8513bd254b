"""What must be known of a zipped workbook before calamine loads it.

Calamine allocates a sheet's whole rectangle, and reads a failed or uncomputed formula as a blank.
"""

import html
import re
import zipfile

from bascarbone.dossier.tables.cells import column_index
from bascarbone.dossier.tables.formats.archive import read_member
from bascarbone.dossier.tables.grid import Merge, check_extent

FAILED_FORMULA = "#formule en erreur"
UNCOMPUTED_FORMULA = "#formule non calculée"

_ATTRIBUTE = re.compile(rb"""([\w-]{1,40})=(?:"([^"<]*)"|'([^'<]*)')""")
_FAR_CELL = re.compile(rb' r="(?:[A-Z]{2,}\d+|[A-Z](?:[4-9]\d{5}|\d{7,}))"[^<>]*(?<!/)><(?!/)')
_FILLED_CELL = re.compile(rb' r="([A-Z]{1,9})(\d{1,12})"[^<>]*(?<!/)><(?!/)')
_FAILED = re.compile(rb'<c r="([A-Z]{1,3})(\d{1,7})"[^<>]* t="e"')
_UNCOMPUTED = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,7})"(?![^<>]*t="str")[^<>]*><f[^<>]*>(?:[^<]*</f>)?(?:<v ?/>|<v></v>)?</c>'
)
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[ />])([^<>]*)>")
_ODS_REPEAT = re.compile(rb'-repeated="(\d{1,18})')
_ODS_SPAN = re.compile(rb'rows-spanned="(\d{1,7})')

Faults = dict[tuple[int, int], str]


def inspect_xlsx(archive: zipfile.ZipFile, name: str) -> dict[str, Faults]:
    """Checks each sheet's extent, and gives its formulas without a value by (row, column) from 0."""
    faults = {}
    for sheet, member in _xlsx_sheets(archive, name).items():
        xml = read_member(archive, member, name)
        if _FAR_CELL.search(xml):
            rows = columns = 0
            for cell in _FILLED_CELL.finditer(xml):
                rows, columns = max(rows, int(cell[2])), max(columns, column_index(cell[1].decode()) + 1)
            check_extent(rows, columns, name, sheet)
        faults[sheet] = {
            (int(row) - 1, column_index(letters.decode())): label
            for clue, pattern, label in (
                (b't="e"', _FAILED, FAILED_FORMULA),
                (b"</f>", _UNCOMPUTED, UNCOMPUTED_FORMULA),
            )
            if clue in xml
            for letters, row in pattern.findall(xml)
        }
    return faults


def _xlsx_sheets(archive: zipfile.ZipFile, name: str) -> dict[str, str]:
    relations = _elements(read_member(archive, "xl/_rels/workbook.xml.rels", name), b"Relationship")
    targets = {each.get("Id"): each.get("Target", "").lstrip("/").removeprefix("xl/") for each in relations}
    sheets = _elements(read_member(archive, "xl/workbook.xml", name), b"sheet")
    members = {sheet.get("name", ""): f"xl/{targets.get(sheet.get('id'))}" for sheet in sheets}
    present = set(archive.namelist())
    return {sheet: member for sheet, member in members.items() if member in present}


def _elements(xml: bytes, tag: bytes) -> list[dict[str, str]]:
    return list(map(_attributes, re.findall(rb"<(?:\w+:)?" + tag + rb"\s([^<]*)>", xml)))


def _attributes(tag: bytes) -> dict[str, str]:
    """By name, without namespace prefix."""
    return {
        key.decode(): html.unescape((double or single).decode(errors="replace"))
        for key, double, single in _ATTRIBUTE.findall(tag)
    }


def inspect_ods(
    archive: zipfile.ZipFile, name: str, merges: dict[str, list[Merge]] | None = None
) -> dict[str, Faults]:
    """As `inspect_xlsx`. Here it is repeat counts that can make a tiny file's sheet huge.

    Calamine does not give an ods file's merged cells, so they are gathered in `merges` on the way.
    """
    faults: dict[str, Faults] = {}
    sheet, row, column, height, width = "", 0, 0, 0, 0
    for tag in _ODS_TAG.finditer(read_member(archive, "content.xml", name)):
        repeat = int(repeated[1]) if (repeated := _ODS_REPEAT.search(tag[2])) else 1
        if tag[1] == b"table":
            sheet, row, height, width = _attributes(tag[2]).get("name", ""), 0, 0, 0
        elif tag[1] == b"table-row":
            row, column = row + repeat, 0
        else:
            column += repeat
            if (row > height or column > width) and (b"value" in tag[2] or b"formula" in tag[2]):
                height, width = row, max(width, column)
                check_extent(height, width, name, sheet)
            if merges is not None and (span := _ODS_SPAN.search(tag[2])) and int(span[1]) > 1:
                merges.setdefault(sheet, []).append((row - 1, row + int(span[1]) - 2, column - 1))
            if b'value-type="error"' in tag[2]:
                faults.setdefault(sheet, {})[row - 1, column - 1] = FAILED_FORMULA
    return faults
