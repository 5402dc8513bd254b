"""A holder's links to the funder's page."""

from bascarbone.documents.reports.funder import FunderSheet, funder_sheet
from bascarbone.service.accounts.credentials import clean_label
from bascarbone.store import access, clock
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project, User
from bascarbone.store.models.funders import FunderLink


def _require_holder(user: User, project: Project) -> None:
    access.require(access.role_of(user, project) or "", (access.HOLDER,))


def links(user: User, project: Project) -> list[FunderLink]:
    _require_holder(user, project)
    return list(project.funder_links.order_by("pk"))


def share(user: User, project: Project, label: str) -> FunderLink:
    """Asked twice for the same funder, it gives the same link."""
    _require_holder(user, project)
    fresh = {"author": str(user), "created": clock.now()}
    return project.funder_links.get_or_create(defaults=fresh, label=clean_label(label, "libelle", 100))[0]


def revoke(user: User, project: Project, key: str) -> None:
    _require_holder(user, project)
    project.funder_links.filter(key=key).delete()


def shown_by(key: str) -> FunderSheet | None:
    link = FunderLink.objects.select_related("project").filter(key=key).first()
    return funder_sheet(Case(link.project).result) if link else None
