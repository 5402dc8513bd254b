from tests.web.routes.people import ACCOUNTS, DECIDERS, EVERYONE, IN_COLLECTIVE, ONE, STAFF

_PRIVATE = ACCOUNTS - STAFF
_OVERSEERS = {"colleague", "authority"}
PAGES = {
    "home": EVERYONE,
    "members": DECIDERS,
    "portfolio_workbook portfolio_declarations agenda organisation": _PRIVATE,
    "collectives": ACCOUNTS,
    "collective": IN_COLLECTIVE,
    "collective_summary": _OVERSEERS,
}
OPERATIONS = {
    "get /portefeuille": (_PRIVATE, None),
    "get /portefeuille/tableur": (_PRIVATE, None),
    "get /portefeuille/declarations": (_PRIVATE, None),
    "get /echeances": (_PRIVATE, None),
    "get /organisation": (_PRIVATE, None),
    "post /organisation": (_PRIVATE, {"nom": ""}),
    "post /organisation/invitations": (_PRIVATE, {"courriel": ""}),
    "post /organisation/membres/{courriel}": (_PRIVATE, {"role": "x"}),
    "delete /organisation/membres/{courriel}": (_PRIVATE, None),
    f"post {ONE}/organisation": ({"holder"}, None),
    f"delete {ONE}/organisation": (DECIDERS, None),
    "get /collectifs": (ACCOUNTS, None),
    "post /collectifs": (_PRIVATE, {"nom": "N", "projets": []}),
    "get /collectifs/{collectif}": (IN_COLLECTIVE, None),
    "get /collectifs/{collectif}/synthese": (_OVERSEERS, None),
    "post /collectifs/{collectif}/membres": ({"colleague"}, {"projets": []}),
    "post /collectifs/{collectif}/envois": ({"colleague"}, {"version": 0, "type": "x"}),
    "delete /collectifs/{collectif}/membres/{projet}": (IN_COLLECTIVE - STAFF, None),
}
