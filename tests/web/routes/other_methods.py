from tests.web.routes.people import ACCOUNTS, DECIDERS

PAGES = {"import_projects": ACCOUNTS, "saved_lists": DECIDERS}
OPERATIONS = {}
