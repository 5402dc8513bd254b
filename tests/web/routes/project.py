from tests.web.routes.people import ACCOUNTS, DECIDERS, EVERYONE, INSIDERS, ONE, STAFF

PAGES = {
    "project findings journal entry file export": INSIDERS,
    "event": {"holder"},
    "correction": {"authority"},
    "credits declarations": DECIDERS,
    "funder funder_pdf": EVERYONE,
}
OPERATIONS = {
    "get /projets": (ACCOUNTS, None),
    "get /retards": (STAFF, None),
    "post /projets": (ACCOUNTS - STAFF, {"methode": "aucune", "nom": "N"}),
    "post /imports": (ACCOUNTS, "archive"),
    f"get {ONE}": (INSIDERS, None),
    f"get {ONE}/journal": (INSIDERS, None),
    f"get {ONE}/instruction": ({"authority"}, None),
    f"get {ONE}/fichiers/{{empreinte}}": (INSIDERS, None),
    f"get {ONE}/documents/{{cle}}": (INSIDERS, None),
    f"get {ONE}/export": (INSIDERS, None),
    f"post {ONE}/donnees": ({"authority"}, {"version": 3, "donnees": {"nom": "N"}}),
    f"post {ONE}/fichiers": (INSIDERS, "fichier"),
    f"post {ONE}/pieces/{{code}}": (DECIDERS, "fichier"),
    f"post {ONE}/pieces/{{code}}/retrait": (DECIDERS, {"version": 3}),
    f"post {ONE}/pieces/{{code}}/examen": ({"authority"}, {"version": 3, "acceptee": False}),
    f"post {ONE}/appreciations": ({"authority"}, {"version": 3, "point": "x", "satisfait": True}),
    f"post {ONE}/evenements": ({"authority"}, {"version": 3, "evenement": {"type": "abrogation"}}),
    f"post {ONE}/evenements/{{identifiant}}/rectification": (
        {"authority"},
        {"version": 3, "evenement": None, "motif": ""},
    ),
    f"post {ONE}/declaration": ({"auditor"}, {"auditeur": {}}),
    f"post {ONE}/documents/{{cle}}/signe": ({"holder"}, "pdf"),
    f"post {ONE}/documents/{{cle}}/signature": ({"holder"}, "certificat"),
    f"post {ONE}/invitations": (DECIDERS, {"courriel": "a@example.org", "role": "x"}),
    f"delete {ONE}/acces/{{courriel}}": (DECIDERS, None),
    f"post {ONE}/evenements/{{identifiant}}/declaration": ({"holder"}, {"declaree_le": ""}),
    f"get {ONE}/declarations": (DECIDERS, None),
    f"get {ONE}/liens": ({"holder"}, None),
    f"post {ONE}/liens": ({"holder"}, {"libelle": "L"}),
    f"delete {ONE}/liens/{{cle}}": ({"holder"}, None),
}
UNKNOWN_KEYS = dict.fromkeys(("funder", "funder_pdf"))
