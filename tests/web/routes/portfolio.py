from tests.web.routes.people import DECIDERS, EVERYONE

PAGES = {
    "home": EVERYONE,
    "members": DECIDERS,
}
OPERATIONS = {}
