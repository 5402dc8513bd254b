from tests.web.routes.people import INSIDERS

PAGES = {
    "audit reports paper workbook": INSIDERS,
    "field_sheet": {"auditor"},
}
OPERATIONS = {}
