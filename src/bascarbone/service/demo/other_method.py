"""A fictitious project under a method that the service does not know, and its saved list."""

from bascarbone.service.accounts import invitations
from bascarbone.service.drafting import saved_lists
from bascarbone.service.exchange import folders, transfer
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import User
from bascarbone.support.resources import bundled


def stage(people: dict[str, User]) -> None:
    project = transfer.import_dossier(people[access.AUTHORITY], folders.read(bundled("examples") / "autre"))
    for role in (access.HOLDER, access.AUDITOR):
        invitations.join(project, people[role], role)
    project.refresh_from_db()
    saved_lists.save(people[access.HOLDER], Case(project), "Reconstitution (liste fictive)")
