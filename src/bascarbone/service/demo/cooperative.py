"""A fictitious cooperative: its staff, an owner who sees one project, and a notified collective."""

import secrets

from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.service.accounts import credentials, invitations, organisations
from bascarbone.service.collectives import judging, members, sending
from bascarbone.service.demo.stories import day_of, examples, until, varied
from bascarbone.service.exchange import transfer
from bascarbone.store import access, clock
from bascarbone.store.models import Project, User

_WOODS = ("du Ruisseau Clair", "des Sapins Bleus", "de la Lande Haute")


def _person(login: str, name: str, holder: User) -> User:
    """Nobody is given their password: they are there to be seen."""
    return credentials.create_user(f"{login}@{holder.email.partition('@')[2]}", name, secrets.token_hex(16))


def _drafts(holder: User) -> list[Project]:
    """Complete today, so that the visitor can file them together."""
    example, contents = next(examples())
    filed = day_of(until(example.mapping()["evenements"], "depot")[-1])
    drafts = []
    for rank, wood in enumerate(_WOODS):
        data = varied(example.mapping(), (clock.today() - filed).days - 10, f"Y{'ABC'[rank]}", 1 - rank / 10)
        data["nom"] = f"{data['nom'].split()[0]} {wood} (fictif)"
        data["porteur"]["nom"] = f"Indivision {wood} (fictive)"
        due = [code for code in data["pieces"] if example.method.documents[code].stage == "depot"]
        data |= {"evenements": [], "pieces": {code: data["pieces"][code] for code in due}}
        drafts.append(transfer.import_dossier(holder, contents | {"dossier.yaml": yaml_text(data).encode()}))
    return drafts


def stage(people: dict[str, User]) -> None:
    holder = people[access.HOLDER]
    cooperative = organisations.found(holder, "Coopérative forestière fictive")
    organisations.enrol(cooperative, _person("collegue", "Technicienne fictive", holder))
    drafts = _drafts(holder)
    organisations.entrust_all(holder, list(access.held(holder).values_list("reference", flat=True)))
    invitations.join(drafts[0], _person("proprietaire", "Propriétaire fictive", holder), access.HOLDER)
    collective = members.form(holder, "Collectif du plateau (fictif)", [d.reference for d in drafts])
    sending.send(holder, collective, judging.NOTIFICATION, collective.version)
