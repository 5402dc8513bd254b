"""What an event must hold for its report to be printed, and worth reading."""

from bascarbone.assessment import Dossier
from bascarbone.documents.reports.pictures import MONITORING, copies_of
from bascarbone.store.assessed_project import Case
from bascarbone.support.errors import InputError, Problem


def lacks(actions: str | None) -> list[Problem]:
    if any(map(str.isalpha, actions or "")):
        return []
    cause = "un rapport de suivi décrit les actions menées depuis le début du projet (art. 25)"
    return [Problem(cause, key="actions")]


def check(case: Case, dossier: Dossier, rank: int) -> None:
    """An event that came empty from a folder or an earlier release can still be corrected."""
    event, earlier = dossier.data.events[rank], list(case.record.events.values())[rank : rank + 1]
    was_empty = any(not one.values.get("actions") for one in earlier)
    problems = lacks(event.actions) if event.type == MONITORING and not was_empty else []
    problems += [
        Problem("cette date est à venir", key=f"photographies.{index}.date")
        for index, one in enumerate(event.photographies or ())
        if one.date > case.on
    ]
    if problems:
        raise InputError(problems)
    copies_of(dossier, event)
