from tests.web.routes.people import EVERYONE

PAGES = {
    "tree verify methods rule_book_style rule_book health": EVERYONE,
}
OPERATIONS = {
    "post /evaluation": (EVERYONE, {"dossier": {}}),
    "post /evaluation/archive": (EVERYONE, "archive"),
    "post /verification": (EVERYONE, "pdf"),
    "get /methodes": (EVERYONE, None),
}
