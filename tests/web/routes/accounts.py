from tests.web.routes.people import ACCOUNTS, EVERYONE

PAGES = {
    "login logout sign_up forgotten reset invitation calendar": EVERYONE,
    "account change_password new_token revoke_token calendar_key code second_factor": ACCOUNTS,
}
OPERATIONS = {}
UNKNOWN_KEYS = dict.fromkeys(("reset", "invitation", "calendar"))
