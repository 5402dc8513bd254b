"""When the service attaches its own documents."""

from dataclasses import replace

from bascarbone.service import acting
from bascarbone.service.acting import Act, Change, journalled
from bascarbone.service.drafting import made_documents
from bascarbone.store import access, blobs, journal
from bascarbone.store.assessed_project import Case


def _change(case: Case) -> Change | None:
    found = made_documents.attachment(case, lambda make: blobs.put(make()))
    return Change(journal.DATA, *found) if found else None


def before_filing(act: Act) -> Act:
    """Within a filing, which undoes this too if it is refused."""
    if (change := _change(act.case)) is None:
        return act
    project = act.case.project
    acting.write(project, change, str(act.user), act.role)
    return replace(act, case=Case(project), version=project.version)


@journalled
def if_last_missing(act: Act) -> Change | None:
    """So that the holder sees a complete dossier before filing it."""
    case = act.case
    if act.role != access.HOLDER or not case.is_open or case.result.missing_inputs:
        return None
    lacking = {code for code, status in case.result.documents.items() if not status.in_order}
    return _change(case) if lacking <= made_documents.left_to_the_service(case) else None
