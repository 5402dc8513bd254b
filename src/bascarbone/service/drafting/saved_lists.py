"""Saving the lists that a method marks `reutilisable`, and filling another dossier from them."""

from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from bascarbone.assessment.declared.family import declared_fields
from bascarbone.assessment.declared.fields import Declaration
from bascarbone.assessment.method import Method
from bascarbone.service.acting import Actor, clean_text
from bascarbone.service.drafting import editing
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import User
from bascarbone.store.models.saved_lists import SavedList
from bascarbone.support.errors import InputError
from bascarbone.support.text import fold, quoted

_LONGEST_NAME = 120


def reusable(method: Method) -> dict[str, Declaration]:
    return {key: one for key, one in declared_fields(method.sources).items() if one.reusable}


def offered(user: User | None, method: str) -> QuerySet[SavedList]:
    """Their own, their colleagues' and the Authority's. The operator has the Authority's alone."""
    lists = SavedList.objects.filter(method=method).select_related("owner")
    owners = {one.owner_id for one in lists.exclude(owner__regions=[])}
    if user:
        organisation = access.organisation_of(user)
        owners |= {user.pk, *(organisation.staff.values_list("user", flat=True) if organisation else ())}
    return lists.filter(owner__in=owners).order_by("name", "pk")


def save(user: User, case: Case, name: str) -> SavedList:
    """Dates are left out: they are those of one project."""
    name = " ".join(clean_text(name, "nom").split())
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError.of(f"Donnez à la liste un nom d'au plus {_LONGEST_NAME} caractères.", key="nom")
    content = {
        key: [{k: v for k, v in item.items() if declared.fields[k].type != "date"} for item in items]
        for key, declared in reusable(case.method).items()
        if (items := case.record.data.get(key))
    }
    if not content:
        raise InputError.of("Ce dossier n'a encore aucune liste à enregistrer.")
    taken = InputError.of(f"Une liste s'appelle déjà {quoted(name)} ; choisissez un autre nom.", key="nom")
    if any(fold(other.name) == fold(name) for other in offered(user, case.method.id)):
        raise taken
    try:
        with transaction.atomic():
            return SavedList.objects.create(owner=user, name=name, method=case.method.id, content=content)
    except IntegrityError:
        raise taken from None


def _among(lists: QuerySet[SavedList], key: str) -> SavedList:
    found = lists.filter(pk=key).first() if key.isascii() and key.isdecimal() and len(key) < 10 else None
    if found is None:
        raise InputError.of("Cette liste n'existe pas, ou n'existe plus.")
    return found


def use(actor: Actor, case: Case, key: str, reason: str = "") -> None:
    chosen = _among(offered(actor.user, case.method.id), key)
    sections = {key: chosen.content.get(key) for key in reusable(case.method)}
    if case.record.pieces and any(case.record.data.get(key) != items for key, items in sections.items()):
        raise InputError.of(
            "Des fichiers sont déjà joints, et changeraient d'intitulé. "
            "Retirez-les d'abord, ou modifiez la liste dans le dossier."
        )
    editing.edit(actor, sections, reason=reason)


def forget(user: User, key: str) -> None:
    _among(SavedList.objects.filter(owner=user), key).delete()
