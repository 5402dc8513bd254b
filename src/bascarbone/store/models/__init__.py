"""The tables. The journal is the record; the index can be rebuilt from it."""

from importlib import import_module
from pkgutil import iter_modules

from bascarbone.store.models.accounts import Attempt, Invitation, Token, User
from bascarbone.store.models.index import Due, Parcel, Reminder
from bascarbone.store.models.letterheads import Letterhead
from bascarbone.store.models.projects import Consultation, Entry, Membership, Project

# Django knows a table once its module is imported.
for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")

__all__ = [
    "Attempt", "Consultation", "Due", "Entry", "Invitation", "Letterhead", "Membership", "Parcel",
    "Project", "Reminder", "Token", "User",
]  # fmt: skip
