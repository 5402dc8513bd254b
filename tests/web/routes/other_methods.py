from tests.web.routes.people import ACCOUNTS, DECIDERS, ONE

PAGES = {"import_projects": ACCOUNTS, "saved_lists": DECIDERS}
OPERATIONS = {
    "post /imports/tableau": (ACCOUNTS, "tableau"),
    f"get {ONE}/listes": (DECIDERS, None),
    f"post {ONE}/listes": (DECIDERS, {"nom": "N"}),
    f"post {ONE}/listes/{{cle}}": (DECIDERS, {"version": 3}),
    f"delete {ONE}/listes/{{cle}}": (DECIDERS, None),
}
