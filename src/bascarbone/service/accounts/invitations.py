"""Invitations by mail: to a project, an organisation or the Authority's team, or to open an account."""

import datetime as dt

from django.db import transaction
from django.db.models import QuerySet

from bascarbone.service import acting
from bascarbone.service.accounts import credentials, organisations
from bascarbone.service.acting import Act, Change, journalled
from bascarbone.service.audit import ties
from bascarbone.service.notices import mail
from bascarbone.store import access, clock, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Invitation, Project, User
from bascarbone.store.models.accounts import new_secret
from bascarbone.support.errors import InputError
from bascarbone.support.french import listed

VALID_DAYS = 14
PROJECT_ROLES = {access.AUDITOR: "Auditeur", access.HOLDER: "Porteur ou mandataire"}


def purpose(invitation: Invitation) -> str:
    if invitation.project:
        role = PROJECT_ROLES[invitation.role].lower()
        return f"de rejoindre le projet « {mail.one_line(invitation.project.name)} » comme {role}"
    if invitation.organisation:
        return f"de rejoindre l'organisation « {invitation.organisation.name} » et d'en porter les projets"
    if invitation.regions:
        return f"d'instruire les projets pour l'Autorité ({listed(invitation.regions)})"
    return "de créer votre compte"


def _send(invitation: Invitation) -> None:
    secret = new_secret()
    invitation.digest = digest_of(secret)
    invitation.expires = clock.now() + dt.timedelta(days=VALID_DAYS)
    sender = f"{invitation.sender} vous invite. " if invitation.sender else ""
    body = (
        f"Bonjour,\n\n{sender}Ce lien vous permet {purpose(invitation)} :\n"
        f"{mail.link(f'/invitation/{secret}/')}\n\nIl sert une fois, pendant {VALID_DAYS} jours."
    )
    invitation.save()
    try:
        mail.send(invitation.email, "Invitation à bascarbone", body)
    except InputError:
        invitation.delete()
        raise


def pending() -> QuerySet[Invitation]:
    return Invitation.objects.filter(expires__gt=clock.now()).exclude(sender__is_active=False)


def sign_up(email: str, address: str) -> None:
    """Answers alike whether or not the account exists."""
    email = credentials.clean_email(email)
    credentials.limit_mail(email, address)
    if user := User.objects.filter(email=email).first():
        credentials.send_reset_link(user)
    else:
        _send(Invitation(email=email))


def invite_colleague(sender: User, email: str, regions: list[str]) -> None:
    if not regions or not set(regions) <= set(sender.regions):
        raise InputError.of("Choisissez au moins une région, parmi les vôtres.")
    invitation = Invitation(email=credentials.clean_email(email), regions=regions, sender=sender)
    _check_compatible(invitation)
    credentials.limit_mail(invitation.email, sender.email)
    _send(invitation)


def invite_staff(sender: User, email: str, rank: str) -> None:
    organisation, email = organisations.managed_by(sender), credentials.clean_email(email)
    if organisation.staff.filter(user__email=email).exists():
        raise InputError.of(f"{email} fait déjà partie de l'organisation.", key="courriel")
    organisations.refuse_auditor(organisation, email)
    rank = organisations.checked_rank(rank)
    credentials.limit_mail(email, sender.email)
    organisation.invitations.filter(email=email).delete()
    _send(Invitation(email=email, organisation=organisation, role=rank, sender=sender))


@journalled
def _prepare(act: Act, invitation: Invitation, made: list[Invitation]) -> Change:
    act.require(access.HOLDER, access.AUTHORITY)
    if invitation.role not in PROJECT_ROLES:
        raise InputError.of(f"Le rôle doit être {listed(PROJECT_ROLES, 'ou')}.", key="role")
    invitation.project = act.case.project
    _check_compatible(invitation)
    credentials.limit_mail(invitation.email, act.user.email)
    made.append(invitation)
    return Change(journal.ACCESS, f"Invitation de {invitation.email} comme {invitation.role}")


def invite(actor: acting.Actor, email: str, role: str) -> None:
    """The mail leaves after the commit, so that a slow mail server holds no lock."""
    invitation = Invitation(
        email=credentials.clean_email(email), project=actor.project, role=role, sender=actor.user
    )
    made: list[Invitation] = []
    _prepare(actor, invitation, made)
    if made:
        actor.project.invitations.filter(email=invitation.email).delete()
        _send(invitation)


def attach_holder(project: Project, email: str) -> None:
    invitation = Invitation(email=email, project=project, role=access.HOLDER)
    _check_compatible(invitation)
    if user := User.objects.filter(email=email).first():
        join(project, user, access.HOLDER)
    else:
        _send(invitation)


def _refuse_former_holder(project: Project, email: str) -> None:
    if ties.has_held(Case(Project.objects.get(pk=project.pk)), email):
        raise InputError.of(f"{email} a porté ce projet, et ne peut donc pas l'auditer.")


def _check_compatible(invitation: Invitation) -> None:
    user, project = User.objects.filter(email=invitation.email).first(), invitation.project
    if user and project and (user.is_authority or access.role_of(user, project)):
        raise InputError.of(f"{user.email} a déjà un rôle dans ce projet, ou instruit pour l'Autorité.")
    if project and invitation.role == access.AUDITOR:
        _refuse_former_holder(project, invitation.email)
    if user and invitation.regions and access.takes_part(user):
        raise InputError.of(f"{user.email} porte ou audite des projets : l'Autorité demande un autre compte.")


def find(secret: str) -> Invitation | None:
    return pending().filter(digest=digest_of(secret)).first()


@transaction.atomic
def accept(invitation: Invitation, user: User | None, name: str = "", password: str = "") -> User:
    """`user` is whoever is signed in; without one, the account is created."""
    if not Invitation.objects.filter(pk=invitation.pk).delete()[0]:
        raise InputError.of("Cette invitation a déjà servi.")
    if user and user.email != invitation.email:
        raise Forbidden.of(f"Cette invitation est adressée à {invitation.email}. Déconnectez-vous d'abord.")
    _check_compatible(invitation)
    user = user or credentials.create_user(invitation.email, name, password)
    if invitation.regions:
        user.regions = sorted({*user.regions, *invitation.regions})
        user.save(update_fields=("regions",))
    if invitation.organisation:
        organisations.enrol(invitation.organisation, user, invitation.role)
    if invitation.project:
        join(invitation.project, user, invitation.role)
    return user


@transaction.atomic
def join(project: Project, user: User, role: str) -> None:
    project = Project.objects.select_for_update().get(pk=project.pk)
    if role == access.AUDITOR:
        _refuse_former_holder(project, user.email)
    project.memberships.create(user=user, role=role)
    acting.write(project, Change(journal.ACCESS, f"{user.name} rejoint le projet"), str(user), role)


def require_removable(project: Project, email: str) -> None:
    holders = project.memberships.filter(role=access.HOLDER)
    if project.organisation and project.organisation.staff.filter(user__email=email).exists():
        raise InputError.of(f"{email} voit ce projet par son organisation : c'est elle qu'il faut quitter.")
    if not project.organisation and holders.count() == 1 and holders.filter(user__email=email).exists():
        raise InputError.of("Un projet garde au moins un porteur : invitez d'abord son successeur.")


@journalled
def remove(act: Act, email: str) -> Change:
    """Ends a membership, with the invitations that the member sent, or withdraws an invitation."""
    act.require(access.HOLDER, access.AUTHORITY)
    project, email = act.case.project, credentials.clean_email(email)
    require_removable(project, email)
    members, invited = project.memberships.filter(user__email=email), project.invitations.filter(email=email)
    if not members.delete()[0] + invited.delete()[0]:
        raise InputError.of(f"{email} n'a pas accès à ce projet.")
    project.invitations.filter(sender__email=email).delete()
    return Change(journal.ACCESS, f"Accès retiré à {email}")
