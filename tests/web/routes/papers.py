from tests.web.routes.people import ACCOUNTS, EVERYONE, INSIDERS, ONE

PAGES = {
    "audit reports paper workbook photograph": INSIDERS,
    "field_sheet delivery": {"auditor"},
    "monitoring monitoring_preview": {"holder"},
    "visits": ACCOUNTS,
    "seal_certificates field_worker": EVERYONE,
}
OPERATIONS = {
    f"post {ONE}/documents/{{cle}}/cachet": (INSIDERS, {"mot_de_passe": "x"}),
    f"get {ONE}/suivi": ({"holder"}, None),
    f"delete {ONE}/suivi": ({"holder"}, None),
    f"post {ONE}/suivi": ({"holder"}, {"constats": {"inconnu": "x"}}),
    f"get {ONE}/suivi/apercu": ({"holder"}, None),
    f"post {ONE}/suivi/remise": ({"holder"}, {"revision": ""}),
    f"post {ONE}/photographies": (INSIDERS, "fichier"),
    f"post {ONE}/releves": ({"auditor"}, {"envoi": "1", "evenement": {}}),
    "get /visites": (ACCOUNTS, None),
}
UNKNOWN_KEYS = dict.fromkeys(("seal_certificates", "photograph"))
