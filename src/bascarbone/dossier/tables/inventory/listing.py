"""The sheet of a workbook that lists and describes its plots."""

from bascarbone.dossier.tables.formats.sheets import Workbook
from bascarbone.dossier.tables.grid import Sheet
from bascarbone.dossier.tables.headers import declined, title_position
from bascarbone.dossier.tables.inventory.columns import CENSUS, PLOT_LIST
from bascarbone.dossier.tables.layout import as_first_released, recognise
from bascarbone.dossier.tables.locate import candidate_sheets, find_header, table_at
from bascarbone.dossier.tables.selection import fill_groups
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.table import Table

PLOT_MEASURES = ("pente", "pente_corrigee", "surface", "poids")
_TITLE_ROWS = 10


def listed_columns(workbook: Workbook, source: TableSource) -> dict[str, str]:
    """Those of the dossier's « colonnes » that are titles of the "Placettes" sheet."""
    asked = {name: title for name, title in source.colonnes.items() if name in PLOT_MEASURES}
    if not asked or source.first_generation or (name := _sheet(workbook, source)) in (None, source.feuille):
        return {}
    header = find_header(workbook.sheet(name or ""), PLOT_LIST, TableSource(fichier=workbook.file))
    titles = header.titles if header else []
    return {key: title for key, title in asked.items() if title_position(titles, title, letters=False)}


def plot_listing(workbook: Workbook, trees: Table, columns: dict[str, str] | None = None) -> Table | None:
    """The workbook's "Placettes" sheet, which also lists the plots that have no tree."""
    given = trees.source
    name = _sheet(workbook, given)
    if name is None or name == trees.sheet or "placette" not in trees:
        return None
    sheet = workbook.sheet(name)
    layout = as_first_released(PLOT_LIST) if given.first_generation else PLOT_LIST
    units = {key: unit for key, unit in given.unites.items() if key in ("pente", "surface")}
    own = (columns or {}) | dict.fromkeys(declined(given) & {"poids"}, "aucune")
    for plot in ({}, {"placette": trees.title("placette")}):
        kept = {"colonnes": own | plot, "unites": units, "lignes": {}, "feuille": None, "ligne_entete": None}
        source = given.model_copy(update=kept)
        header = find_header(sheet, layout, source)
        if header and "placette" in header.found:
            listing = table_at(sheet, header, layout, source, workbook.file)
            fill_groups(listing)
            return listing
    return None


def _sheet(workbook: Workbook, source: TableSource) -> str | None:
    names = ("Placettes",) if source.first_generation else ("Placettes", "Placette", "Plots")
    named = next(filter(None, map(workbook.find, names)), None)
    if named or source.first_generation or len(workbook.names) == 1:
        return named
    shown = [name for name in candidate_sheets(workbook, CENSUS) if name != source.feuille]
    return next((name for name in shown if _weighs_plots(workbook.sheet(name))), None)


def _weighs_plots(sheet: Sheet) -> bool:
    """Under any name, a sheet that gives plots a weight and names no species is their list."""
    for row in sheet.rows[:_TITLE_ROWS]:
        found = {match[0] for cell in row if isinstance(cell, str) and (match := recognise(CENSUS, cell))}
        if "placette" in found:
            return "poids" in found and "essence" not in found
    return False
