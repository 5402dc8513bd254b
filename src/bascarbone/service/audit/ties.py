"""What ties a person to a project's holder. What is read from the journal survives an export."""

from bascarbone.service.accounts import organisations
from bascarbone.store import access, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import TIED, Values
from bascarbone.store.models import Entry
from bascarbone.store.policy import policy


def has_held(case: Case, email: str) -> bool:
    """Creating, importing and joining a project all leave an entry; being of its organisation need not."""
    project = case.project
    return (
        any(entry.role == access.HOLDER and journal.is_by(entry, email) for entry in case.entries)
        or project.former_holders.filter(user__email=email).exists()
        or bool(project.organisation and project.organisation.staff.filter(user__email=email))
    )


def declared_ties(case: Case) -> list[Entry]:
    """Including those that a later declaration took back."""
    declarations = (entry for entry in case.entries if entry.kind == journal.DECLARATION)
    return [entry for entry in declarations if entry.content["declaration"].get(TIED)]


def is_bound(case: Case, email: str) -> bool:
    """Whether they declared a tie after auditing or signing. Until then, it may have been a slip."""
    own = [e for e in case.entries if e.role == access.AUDITOR and journal.is_by(e, email)]
    acted = [entry.number for entry in own if entry.kind in (journal.EVENT, journal.REPORT)]
    return bool(acted) and any(entry in own and entry.number > acted[0] for entry in declared_ties(case))


def _holder_names(case: Case) -> set[str]:
    names: set[str | None] = {journal.author_name(e) for e in case.entries if e.role == access.HOLDER}
    for entry in case.entries:
        holder = entry.content.get("donnees", {}).get("porteur", {})
        names |= {holder.get("nom"), holder.get("mandataire"), entry.content.get(organisations.NAMED)}
    names.add(case.project.organisation.name if case.project.organisation else None)
    names |= {event.values.get("nouveau_proprietaire") for event in case.record.events.values()}
    return set(filter(None, names))


def namesakes(case: Case, account: str, auditor: Values) -> list[str]:
    """A holder who comes back with another address, or whose firm audits its own project."""
    from bascarbone.documents.signing import same_person

    holders = _holder_names(case)
    names = dict.fromkeys(filter(None, (account, auditor.get("nom"), auditor.get("organisme"))))
    return [
        f"« {name} » porte ou a porté ce projet, et ne peut donc pas l'auditer."
        for name in names
        if any(same_person(name, holder) for holder in holders)
    ]


def named_in(event: Values) -> Values:
    """The auditor that an audit names."""
    return dict(event.get(policy().of(policy().audit).declaration) or {})
