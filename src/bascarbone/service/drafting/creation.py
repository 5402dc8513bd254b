"""Opening a new project."""

import secrets

from django.db import transaction

from bascarbone.assessment import build_dossier
from bascarbone.service import acting
from bascarbone.store import access, catalogue, journal
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Project, User
from bascarbone.support.errors import InputError

# No vowel, so no word; no 0 or 1, so nothing to misread.
_LETTERS = "23456789BCDFGHJKLMNPQRSTVWXZ"


def blank() -> Project:
    while True:
        drawn = "".join(secrets.choice(_LETTERS) for _ in range(7))
        project, is_new = Project.objects.get_or_create(reference=f"{drawn[:3]}-{drawn[3:]}")
        if is_new:
            return project


def made_before(user: User | None, request: str | None) -> Project | None:
    """Inside a transaction. There is no project to lock yet, so the account is locked instead."""
    if user:
        User.objects.select_for_update().get(pk=user.pk)
    done = acting.already_done(request)
    return done.project if done else None


@transaction.atomic
def create(user: User, method: str, name: str, request: str | None = None) -> Project:
    if user.is_authority:
        raise Forbidden.of("Un compte de l'Autorité ne porte pas de projet ; il peut en importer.")
    if project := made_before(user, request):
        return project
    if not name.strip():
        raise InputError.of("Donnez un nom au projet.", key="nom")
    data = build_dossier({"methode": method, "nom": name}, None, catalogue.library()).mapping()
    project = blank()
    access.give(project, user)
    change = acting.Change(
        journal.CREATION, "Création du projet", {"reference": project.reference, "donnees": data}
    )
    acting.write(project, change, str(user), access.HOLDER, request)
    return project
