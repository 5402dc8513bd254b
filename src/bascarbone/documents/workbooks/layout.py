"""What our exported workbooks share: number formats, page set-up, and the mark that tells them apart."""

from bascarbone.documents.spreadsheet import NOTE, TITLE, Sheet, Style, Workbook
from bascarbone.dossier.tables.formats.archive import open_zip, read_member
from bascarbone.support.errors import InputError

RIGHT: Style = {"align": "right"}
TONNES: Style = {"num_format": "#,##0.0", **RIGHT}
WHOLE: Style = {"num_format": "#,##0", **RIGHT}
HECTARES: Style = {"num_format": "#,##0.00##", **RIGHT}
RATE: Style = {"num_format": "0.0#\\ %", **RIGHT}
WRAPPED: Style = {"text_wrap": True, "valign": "top"}
TOTAL: Style = {"bold": True, "top": 1}

NOT_OFFICIAL = "bascarbone n'est pas un outil officiel du ministère."
_MARK, _PROPERTIES = "bascarbone-export", "docProps/custom.xml"
_A4 = 9


def export_workbook(title: str) -> Workbook:
    book = Workbook(title)
    book.raw.set_custom_property(_MARK, True)
    return book


def is_export(content: bytes) -> bool:
    try:
        return _MARK.encode() in read_member(open_zip(content, ""), _PROPERTIES, "")
    except InputError:
        return False


def titled_sheet(book: Workbook, name: str, title: str, note: str = "", *, landscape: bool = True) -> Sheet:
    """The title and the note take the first two rows."""
    sheet = book.sheet(name)
    sheet.write(0, 0, title, TITLE)
    sheet.write(1, 0, note or None, NOTE)
    sheet.raw.set_paper(_A4)
    sheet.raw.fit_to_pages(1, 0)
    if landscape:
        sheet.raw.set_landscape()
    return sheet
