"""Organisations: who works for one, and which projects its staff hold together."""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import Q, QuerySet

from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Act, Actor, Change, journalled
from bascarbone.store import access, journal
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Invitation, Membership, Project, User
from bascarbone.store.models.organisations import Collective, FormerHolder, Organisation, Staff
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted

COLLEAGUE, MANAGER = "collaborateur", "responsable"
RANKS = {COLLEAGUE: "Collaborateur", MANAGER: "Responsable"}
# The key under which a journal's entry names an organisation.
NAMED = "organisation"


def _managers(organisation: Organisation) -> QuerySet[Staff]:
    return organisation.staff.filter(manages=True, user__is_active=True)


def manages(user: User, organisation: Organisation) -> bool:
    """Any of the staff, if the operator has closed the last manager's account."""
    managers = _managers(organisation)
    return (managers if managers.exists() else organisation.staff).filter(user=user).exists()


def _own(user: User) -> Organisation:
    """Locked: the caller is in a transaction."""
    if (organisation := access.organisation_of(user)) is None:
        raise InputError.of("Vous ne faites partie d'aucune organisation.")
    return Organisation.objects.select_for_update().get(pk=organisation.pk)


@transaction.atomic
def managed_by(user: User) -> Organisation:
    if not manages(user, organisation := _own(user)):
        raise Forbidden.of("Seul un responsable de l'organisation peut le faire.")
    return organisation


def _require_free(user: User) -> None:
    User.objects.select_for_update().get(pk=user.pk)
    if user.is_authority:
        raise Forbidden.of("Un compte de l'Autorité ne fait partie d'aucune organisation.")
    if current := access.organisation_of(user):
        raise InputError.of(f"Vous faites déjà partie de {quoted(current.name)} : quittez-la d'abord.")


@transaction.atomic
def found(user: User, name: str) -> Organisation:
    _require_free(user)
    organisation = Organisation.objects.create(name=credentials.clean_label(name, "nom", 150))
    organisation.staff.create(user=user, manages=True)
    return organisation


def refuse_auditor(organisation: Organisation, email: str) -> None:
    if Membership.objects.filter(user__email=email, role=access.AUDITOR, project__organisation=organisation):
        raise InputError.of(f"{email} audite un projet de cette organisation, et ne peut donc pas y entrer.")


@transaction.atomic
def enrol(organisation: Organisation, user: User, rank: str = COLLEAGUE) -> None:
    organisation = Organisation.objects.select_for_update().get(pk=organisation.pk)
    _require_free(user)
    refuse_auditor(organisation, user.email)
    organisation.staff.create(user=user, manages=rank == MANAGER)
    user.memberships.filter(project__organisation=organisation).delete()


def checked_rank(rank: str) -> str:
    if rank not in RANKS:
        raise InputError.of(f"Le rôle doit être {COLLEAGUE} ou {MANAGER}.", key="role")
    return rank


def _require_another_manager(staff: Staff) -> None:
    organisation = staff.organisation
    others = organisation.staff.exclude(pk=staff.pk).filter(user__is_active=True)
    needed = others.exists() or organisation.projects.exists()
    if needed and manages(staff.user, organisation) and not others.filter(manages=True).exists():
        raise InputError.of("Une organisation garde au moins un responsable : nommez d'abord un successeur.")


@transaction.atomic
def set_rank(user: User, email: str, rank: str) -> None:
    staff = managed_by(user).staff.filter(user__email=credentials.clean_email(email)).first()
    if staff is None:
        raise InputError.of(f"{email} ne fait pas partie de l'organisation.", key="courriel")
    if checked_rank(rank) != MANAGER:
        _require_another_manager(staff)
        staff.organisation.invitations.filter(sender=staff.user).delete()
    staff.manages = rank == MANAGER
    staff.save(update_fields=("manages",))


def _remember(projects: Iterable[int], users: Iterable[int]) -> None:
    pairs = [FormerHolder(user_id=user, project_id=key) for user in users for key in projects]
    FormerHolder.objects.bulk_create(pairs, ignore_conflicts=True)


@transaction.atomic
def dismiss(user: User, email: str) -> None:
    """A departure, one's own included, or the withdrawal of an invitation.

    Tokens and the calendar's address end too: left in the organisation's software, they would show it
    the projects of that person's next employer.
    """
    email = credentials.clean_email(email)
    organisation = _own(user) if email == user.email else managed_by(user)
    withdrawn = organisation.invitations.filter(email=email).delete()[0]
    if (staff := organisation.staff.filter(user__email=email).first()) is None:
        if not withdrawn:
            raise InputError.of(f"{email} ne fait pas partie de l'organisation.")
        return
    _require_another_manager(staff)
    leaver = staff.user
    _remember(list(organisation.projects.values_list("pk", flat=True)), [leaver.pk])
    staff.delete()
    leaver.memberships.filter(project__organisation=organisation).delete()
    theirs = Q(organisation=organisation) | Q(project__organisation=organisation)
    Invitation.objects.filter(theirs, Q(sender=leaver) | Q(email=email)).delete()
    leaver.tokens.all().delete()
    credentials.renew_calendar_key(leaver)


def unshared(user: User) -> QuerySet[Project]:
    """Those that a person holds in their own name, and could share."""
    return Project.objects.filter(memberships__user=user, memberships__role=access.HOLDER, organisation=None)


@journalled
def entrust(act: Act) -> Change | None:
    """The staff's own memberships end, so that leaving the organisation is all there is to a departure."""
    act.require(access.HOLDER)
    project, organisation = act.case.project, _own(act.user)
    if project.organisation == organisation:
        return None
    if project.organisation:
        raise InputError.of(f"{quoted(project.name)} est déjà confié à {quoted(project.organisation.name)}.")
    own = project.memberships.filter(user__in=organisation.staff.values("user"))
    if auditor := own.filter(role=access.AUDITOR).first():
        raise InputError.of(
            f"{auditor.user.name} audite {quoted(project.name)} : son organisation ne peut pas le porter."
        )
    own.delete()
    project.organisation = organisation
    project.save(update_fields=("organisation",))
    led = Collective.objects.filter(pk=project.collective_id or 0, person=act.user)
    led.update(person=None, organisation=organisation)
    return Change(journal.ACCESS, f"Projet confié à {quoted(organisation.name)}", {NAMED: organisation.name})


@transaction.atomic
def entrust_all(user: User, references: list[str]) -> int:
    projects = list(access.held(user).filter(reference__in=references).order_by("pk"))
    if not projects or len(projects) != len(set(references)):
        raise InputError.of("Choisissez au moins un projet, parmi ceux que vous portez.", key="projets")
    return sum(entrust(Actor(user, project)) is not None for project in projects)


def may_take_back(user: User, role: str, project: Project) -> bool:
    """The owner may, and the Authority; of the organisation's own staff, only a manager."""
    organisation = project.organisation
    if organisation is None or role == access.AUDITOR:
        return False
    return access.organisation_of(user) != organisation or manages(user, organisation)


@journalled
def take_back(act: Act) -> Change:
    act.require(access.HOLDER, access.AUTHORITY)
    project = act.case.project
    if (organisation := project.organisation) is None:
        raise InputError.of("Ce projet n'est confié à aucune organisation.")
    if not may_take_back(act.user, act.role, project):
        raise Forbidden.of("Seul un responsable de l'organisation, ou un autre porteur, peut le faire.")
    if not project.memberships.filter(role=access.HOLDER).exists():
        raise InputError.of("Un projet garde au moins un porteur : invitez d'abord son successeur.")
    staff = list(organisation.staff.values_list("user", flat=True))
    _remember([project.pk], staff)
    project.invitations.filter(sender__in=staff).delete()
    project.organisation = None
    project.save(update_fields=("organisation",))
    return Change(journal.ACCESS, f"Accès retiré à {quoted(organisation.name)}", {NAMED: organisation.name})
