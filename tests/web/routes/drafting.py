from tests.web.routes.people import ACCOUNTS, DECIDERS, EVERYONE, INSIDERS, ONE, STAFF

PAGES = {
    "simulator estimate_draft communes": EVERYONE,
    "new import tables": ACCOUNTS,
    "data documents": INSIDERS,
    "step": DECIDERS,
    "filing filing_event manage": {"holder"},
}
OPERATIONS = {
    "get /estimation": (EVERYONE, None),
    "get /communes": (EVERYONE, None),
    "get /tables": (ACCOUNTS, None),
    "post /tables": (STAFF, "fichier"),
    "post /tables/{cle}/retrait": (STAFF, {"motif": "M"}),
    f"get {ONE}/engagements": (INSIDERS, None),
    f"post {ONE}/depot": ({"holder"}, {"version": 1}),
    f"post {ONE}/pieces/{{code}}/fichiers": (DECIDERS, "fichier"),
    f"post {ONE}/copie": ({"holder"}, None),
    f"delete {ONE}/brouillon": ({"holder"}, None),
}
QUERIES = {
    "get /estimation": {"commune": "Ahun", "essence": "Hêtre", "surface": "1", "terrain": "prairie"},
    "get /communes": {"q": "Ahun"},
}
