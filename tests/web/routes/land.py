from tests.web.routes.people import DECIDERS, INSIDERS, ONE

PAGES = {"map outlines": INSIDERS, "parcels": DECIDERS}
OPERATIONS = {f"get {ONE}/contours": (INSIDERS, None)}
