from tests.web.routes.people import INSIDERS, ONE, STAFF

PAGES = {
    "queue spreadsheet overdue team letterhead to_sign dashboard dashboard_workbook": STAFF,
    "review examine embedded_file note_file": {"authority"},
    "messages": INSIDERS,
}
OPERATIONS = {
    "get /courriers": (STAFF, None),
    "post /courriers/{region}": ({"authority"}, {"recours": "R", "coordonnees": "C"}),
    f"get {ONE}/messages": (INSIDERS, None),
    f"post {ONE}/messages": (INSIDERS, {"texte": "Bonjour"}),
    f"get {ONE}/nouveautes": (INSIDERS, None),
    f"delete {ONE}/nouveautes": (INSIDERS, None),
    f"get {ONE}/notes/{{empreinte}}": ({"authority"}, None),
    f"get {ONE}/demandes": (INSIDERS, None),
    f"post {ONE}/demandes/{{identifiant}}": ({"authority"}, {"close": True}),
    f"get {ONE}/attribution": ({"authority"}, None),
    f"post {ONE}/attribution": ({"authority"}, {"courriel": None}),
    "get /file": (STAFF, None),
    "post /signatures": (STAFF, "certificat"),
    "get /tableau-de-bord": (STAFF, None),
}
