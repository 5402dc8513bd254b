"""The methods that this service knows, and the regions that they name."""

from django.conf import settings

from bascarbone.assessment import Library
from bascarbone.assessment.method import Method
from bascarbone.dossier.kinds import match_choice
from bascarbone.support.errors import InputError
from bascarbone.support.text import fold

EVERY_REGION = "toutes"


def library() -> Library:
    return Library.of(*settings.RULE_FOLDERS)


def methods() -> dict[str, Method]:
    return {name: library().method(name) for name in library().names}


def method_titles() -> dict[str, str]:
    return {name: method.title for name, method in methods().items()}


def notices_of(method: str) -> str:
    """What a method has every page say, in short; nothing for one that is no longer installed."""
    notices = library().method(method).notices.values() if method in library().names else ()
    return " ".join(notice.title for notice in notices)


def state_labels(*, drafts: bool = False) -> dict[str, str]:
    """By default those that the Authority may meet: a draft is its holder's alone."""
    states = (state for method in methods().values() for state in method.workflow.states.values())
    return {state.code: state.label for state in states if drafts or not state.initial}


def regions() -> list[str]:
    rows = (row for method in methods().values() for row in method.rules.names.tables["departements"].rows)
    return sorted({row.result["region"] for row in rows}, key=fold)


def find_regions(names: list[str]) -> list[str]:
    if EVERY_REGION in names:
        return regions()
    try:
        return [match_choice(name, {region: region for region in regions()}) for name in names]
    except ValueError as error:
        raise InputError.of(str(error), "--region") from None
