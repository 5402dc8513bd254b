"""Fictitious funders of the demonstration's verified projects."""

import datetime as dt

from bascarbone.service.acting import Actor
from bascarbone.service.credits import sharing
from bascarbone.service.decisions import events
from bascarbone.store import access, clock
from bascarbone.store.models import Project, User

_BUYER, _PATRON = "Transports du Plateau (fictif)", "Mécène discret (fictif)"


def stage(people: dict[str, User]) -> None:
    holder = people[access.HOLDER]
    for project in Project.objects.filter(state="verifie", memberships__user=holder):
        third, actor = project.verified_credits // 3, Actor(holder, project)
        sold = {"beneficiaire": _BUYER, "credits": third, "prix_unitaire_eur": 45, "part_porteur_eur": 36}
        with clock.pretend(clock.today() - dt.timedelta(60)):
            events.record(actor, "cession", sold | {"declaree_le": clock.today().isoformat()})
            events.record(actor, "cession", sold | {"beneficiaire": _PATRON, "anonyme": True})
        retired = {"beneficiaire": _BUYER, "credits": third // 2, "annee": clock.today().year}
        events.record(actor, "retrait", retired)
        sharing.share(holder, project, _BUYER)
