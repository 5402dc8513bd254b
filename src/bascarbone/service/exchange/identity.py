"""An export is the same project wherever it goes, and a service holds each project once."""

import re

from bascarbone.assessment import Assessment
from bascarbone.assessment.audits.docket import LABELLING
from bascarbone.service.drafting import creation
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import Entry, Project
from bascarbone.support.errors import InputError

_REFERENCE = re.compile(r"[0-9A-Z]{3}-[0-9A-Z]{4}")


def _already_here(project: Project) -> InputError:
    return InputError.of(
        f"Ce projet est déjà dans le service, sous la référence {project.reference} : "
        "l'importer de nouveau compterait ses crédits deux fois."
    )


def claim(entries: list[Entry]) -> Project:
    """A blank project, under the reference that its journal last bore."""
    if not entries:
        return creation.blank()
    if twin := Project.objects.filter(entries__number=1, entries__digest=entries[0].digest).first():
        raise _already_here(twin)
    reference = next((e.content["reference"] for e in reversed(entries) if "reference" in e.content), None)
    if not (isinstance(reference, str) and _REFERENCE.fullmatch(reference)):
        return creation.blank()
    # The unique reference also settles two imports made at once.
    project, is_new = Project.objects.get_or_create(reference=reference)
    if not is_new:
        raise _already_here(project)
    return project


def refuse_twin(result: Assessment) -> None:
    """Without its journal, a labelled project is still known by its name, its parcels and its decision."""
    days = {step.date for step in result.history.of(LABELLING)}
    parcels = {key[:200] for key in result.dossier.parcel_keys}
    for other in Project.objects.filter(name=result.name, method=result.method.id) if days else ():
        labelling = Case(other).record.last(LABELLING)
        if (
            labelling
            and labelling.date in days
            and parcels == {parcel.code for parcel in other.parcels.all()}
        ):
            raise _already_here(other)
