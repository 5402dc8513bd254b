from tests.web.routes.people import ACCOUNTS, DECIDERS, EVERYONE, INSIDERS

PAGES = {
    "simulator estimate_draft communes": EVERYONE,
    "new import": ACCOUNTS,
    "data documents": INSIDERS,
    "step": DECIDERS,
}
OPERATIONS = {
    "get /estimation": (EVERYONE, None),
    "get /communes": (EVERYONE, None),
}
QUERIES = {
    "get /estimation": {"commune": "Ahun", "essence": "Hêtre", "surface": "1", "terrain": "prairie"},
    "get /communes": {"q": "Ahun"},
}
