from tests.web.routes.people import STAFF

PAGES = {
    "queue spreadsheet overdue team letterhead": STAFF,
    "review": {"authority"},
}
OPERATIONS = {
    "get /courriers": (STAFF, None),
    "post /courriers/{region}": ({"authority"}, {"recours": "R", "coordonnees": "C"}),
}
