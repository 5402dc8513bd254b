"""The tables. The journal is the record; the index can be rebuilt from it."""

from bascarbone.store.models.accounts import Attempt, Invitation, Token, User
from bascarbone.store.models.index import Due, Parcel, Reminder
from bascarbone.store.models.letterheads import Letterhead
from bascarbone.store.models.projects import Consultation, Entry, Membership, Project

__all__ = [
    "Attempt", "Consultation", "Due", "Entry", "Invitation", "Letterhead", "Membership", "Parcel", "Project",
    "Reminder", "Token", "User",
]  # fmt: skip
