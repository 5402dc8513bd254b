from tests.web.routes.people import EVERYONE, INSIDERS, ONE

PAGES = {
    "audit reports paper workbook": INSIDERS,
    "field_sheet": {"auditor"},
    "seal_certificates": EVERYONE,
}
OPERATIONS = {
    f"post {ONE}/documents/{{cle}}/cachet": (INSIDERS, {"mot_de_passe": "x"}),
}
UNKNOWN_KEYS = {"seal_certificates": None}
