"""Why the service declines to act. Each is an InputError, so every front end already prints it."""

from bascarbone.support.errors import InputError, Problem


class Forbidden(InputError):
    """This person's role does not allow it."""


class Conflict(InputError):
    """Someone else acted on the project since this person read it."""


class Throttled(InputError):
    """Too many attempts in a short time."""


def refuse_if(reasons: list[str]) -> None:
    if reasons:
        raise InputError(map(Problem, reasons))
