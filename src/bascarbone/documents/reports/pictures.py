"""The photographs that a report shows: those of the event that it is about."""

from collections.abc import Mapping

from bascarbone.assessment import Assessment, Dossier
from bascarbone.documents.reports.kinds import ReportOptions
from bascarbone.documents.reports.subject import chosen_audit
from bascarbone.dossier.common import Event
from bascarbone.support.errors import InputError, Problem

MONITORING = "rapport_suivi"


def shown_event(result: Assessment, kind: str, options: ReportOptions) -> Event | None:
    if kind == "verification":
        return audit.event if (audit := chosen_audit(result, options)) else None
    steps = result.history.of(MONITORING) if kind == "suivi" else []
    return result.dossier.data.events[steps[-1].index] if steps else None


def copies_of(dossier: Dossier, event: Event | None) -> dict[str, bytes]:
    """By file name. Raises InputError, with every photograph that cannot be printed."""
    if not (event and event.photographies):
        return {}
    from bascarbone.documents.photographs import MOST_IN_A_REPORT, printable_copy

    if len(event.photographies) > MOST_IN_A_REPORT:
        cause = f"un rapport montre {MOST_IN_A_REPORT} photographies au plus ; joignez les autres en pièce"
        raise InputError.of(cause, dossier.origin, key="photographies")
    copies, problems = {}, []
    for rank, name in enumerate(one.fichier for one in event.photographies):
        try:
            if not dossier.documents.get(name):
                raise InputError.of("cette photographie est introuvable ou vide")
            copies[name] = printable_copy(dossier.files.read(name), name)
        except InputError as error:
            problems += [Problem(p.cause, name, key=f"photographies.{rank}.fichier") for p in error.problems]
    if problems:
        raise InputError(problems)
    return copies


def substituted(copies: Mapping[str, bytes], dossier: Dossier) -> list[str]:
    """The names of the printed photographs that are not the dossier's own."""
    from bascarbone.documents.photographs import is_copy_of

    def is_own(name: str) -> bool:
        try:
            return bool(dossier.documents.get(name)) and is_copy_of(
                copies[name], dossier.files.read(name), name
            )
        except InputError:
            return False

    return [name for name in copies if not is_own(name)]
