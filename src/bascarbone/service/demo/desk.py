"""The Authority's side of the demonstration: a colleague, assignments, messages and private notes."""

import secrets

from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.service.review import assignment, conversation, requested
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Project, User

_QUESTION = "Bonjour, une copie numérisée de l'acte suffit-elle, ou faut-il l'original ? (message fictif)"
_ANSWER = "Bonjour, une copie suffit si toutes ses pages sont lisibles. (message fictif)"
_FOLLOW_UP = "Merci. Voici les dates auxquelles nous pouvons vous recevoir sur place. (message fictif)"
_NOTE = "Porteur joint par téléphone : le notaire doit lui renvoyer l'acte complet. (note fictive)"
_DATES = ("Dates fictives\nlundi matin\njeudi après-midi\n".encode(), "disponibilites.txt")


def stage(people: dict[str, User]) -> None:
    reviewer, holder = people[access.AUTHORITY], people[access.HOLDER]
    email = f"collegue-instructeur@{reviewer.email.partition('@')[2]}"
    colleague = credentials.create_user(email, "Instructeur fictif", secrets.token_hex(16), reviewer.regions)
    live = Project.objects.filter(live=True).order_by("urgency", "pk")
    for rank, project in enumerate(live):
        case = Case(project)
        if asked := requested.still_open(case):
            assignment.assign(reviewer, project, reviewer.email)
        elif rank % 3:
            assignment.assign(reviewer, project, (reviewer if rank % 3 == 1 else colleague).email)
        if asked and access.role_of(holder, project) == access.HOLDER:
            conversation.post(Actor(holder, project), _QUESTION)
            conversation.post(Actor(reviewer, project), _ANSWER)
            conversation.post(Actor(reviewer, project), _NOTE, private=True)
            conversation.post(Actor(holder, project), _FOLLOW_UP, [_DATES])
