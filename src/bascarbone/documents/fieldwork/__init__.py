"""What an auditor takes to the field: a sheet to print and a workbook that reads back into the dossier."""

from bascarbone.documents.fieldwork.draw import new_seed
from bascarbone.documents.fieldwork.sheets import field_sheet, field_workbook

__all__ = ["field_sheet", "field_workbook", "new_seed"]
