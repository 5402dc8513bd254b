"""The one way to change a project: under its lock, once, by someone who saw its latest state."""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Concatenate, ParamSpec

from django.db import transaction

from bascarbone.assessment.fact_types import MOVEMENTS
from bascarbone.service import indexing
from bascarbone.service.credits import movements
from bascarbone.store import access, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.decided_figures import sealed
from bascarbone.store.errors import Conflict, Forbidden, refuse_if
from bascarbone.store.models import Entry, Project, User
from bascarbone.support.errors import InputError

P = ParamSpec("P")
_LONGEST_TEXT = 10_000


@dataclass(frozen=True)
class Actor:
    """`version` is the journal's length when they read the project; `request` identifies this submit."""

    user: User
    project: Project
    version: int | None = None
    request: str | None = None


@dataclass(frozen=True)
class Act:
    """What an action is given: the project as it stands under the lock, and who acts on it."""

    case: Case
    user: User
    role: str
    version: int

    def require(self, *roles: str) -> None:
        access.require(self.role, roles)

    def require_unclosed(self) -> None:
        if self.case.is_closed:
            raise Forbidden.of(f"Ce projet est clos (état : {self.case.state_label}).")

    def trial(self, change: "Change") -> Case:
        """The project as it would stand after `change`."""
        entry = Entry(
            number=self.case.version + 1, kind=change.kind, author=str(self.user), role=self.role,
            effective=change.effective or self.case.on, payload=journal.canonical(change.content),
        )  # fmt: skip
        return self.case.with_entry(entry)

    def require_latest(self, concerns: Callable[[Entry], bool] = lambda entry: True) -> None:
        later = self.case.entries[self.version :]
        unseen = [entry for entry in later if entry.kind not in journal.CONVERSATION and concerns(entry)]
        if unseen:
            raise Conflict.of(
                f"Le projet a changé depuis que vous l'avez ouvert ({unseen[-1].summary}, par "
                f"{unseen[-1].author}). Rien n'a été enregistré : relisez, puis recommencez."
            )


@dataclass(frozen=True)
class Change:
    """Only one that `decides` may alter the credits decided."""

    kind: str
    summary: str
    content: dict[str, Any] = field(default_factory=dict)
    reason: str = ""
    effective: dt.date | None = None
    decides: bool = False


def clean_text(text: str, key: str = "motif") -> str:
    if len(text) > _LONGEST_TEXT or "\x00" in text or text != text.encode(errors="replace").decode():
        raise InputError.of("Ce texte est trop long, ou contient un caractère interdit.", key=key)
    return text.replace("\r\n", "\n").strip()


def required_reason(reason: str) -> str:
    if not (reason := clean_text(reason)):
        raise InputError.of("Indiquez le motif : il restera au journal.", key="motif")
    return reason


def already_done(request: str | None) -> Entry | None:
    return Entry.objects.filter(request=request).first() if request else None


def write(project: Project, change: Change, author: str, role: str, request: str | None = None) -> Entry:
    entry = journal.append(
        project, change.kind, change.summary, change.content,
        author=author, role=role, reason=change.reason, effective=change.effective, request=request,
    )  # fmt: skip
    indexing.update(Case(project))
    return entry


def _decided(case: Case) -> list[tuple[str, int | None, bool]]:
    return [(decision.code, decision.credits, decision.in_force) for decision in case.result.decisions]


def _periods_credited(case: Case) -> list[str | None]:
    return [a.deadline.code if a.deadline else None for a in case.result.audits if a.decided]


def _require_credits_stand(act: Act, change: Change) -> None:
    """Decided or assigned ones: whatever the action, and by whatever detour through the rules."""
    if {"donnees", "evenement", "declaration"}.isdisjoint(change.content):
        return
    after = act.trial(change)
    events = [*act.case.record.events.values(), *after.record.events.values()]
    if not any(sealed(event.values) or event.code in MOVEMENTS for event in events):
        return
    try:
        before = _decided(act.case)
    except InputError:
        # Data that today's rules cannot read must stay open to correction.
        return
    if not change.decides and _decided(after) != before:
        raise InputError.of(
            "Ce changement toucherait à des crédits déjà décidés, ou à l'ordre des décisions : "
            "seule une décision rectificative de l'Autorité le peut."
        )
    refuse_if(movements.conflicts(act.case, after))
    if not change.decides and _periods_credited(after) != _periods_credited(act.case):
        # The period that it leaves could be audited, and credited, again.
        raise InputError.of(
            "Ce changement ferait sortir de sa période un audit dont les crédits sont reconnus : "
            "l'Autorité doit d'abord annuler cette décision, ou en ramener le chiffre à zéro."
        )


def journalled(
    action: Callable[Concatenate[Act, P], Change | None],
) -> Callable[Concatenate[Actor, P], Entry | None]:
    """Runs `action` in one transaction and appends the change it returns, if there is one."""

    @wraps(action)
    def perform(actor: Actor, /, *args: P.args, **kwargs: P.kwargs) -> Entry | None:
        with transaction.atomic():
            project = Project.objects.select_for_update().get(pk=actor.project.pk)
            role = access.role_of(actor.user, project)
            if role is None:
                raise Forbidden.of("Vous n'avez pas accès à ce projet.")
            if done := already_done(actor.request):
                return done
            version = project.version if actor.version is None else actor.version
            if not 0 < version <= project.version:
                raise Conflict.of(f"Ce projet n'a pas de version {version} ; rechargez-le.")
            act = Act(Case(project), actor.user, role, version)
            if (change := action(act, *args, **kwargs)) is None:
                return None
            _require_credits_stand(act, change)
            return write(project, change, str(actor.user), role, actor.request)

    return perform
