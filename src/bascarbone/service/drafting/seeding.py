"""Opening a draft that already holds data: an estimate's, or another project's."""

from collections.abc import Mapping

from django.db import transaction

from bascarbone.assessment import Dossier
from bascarbone.assessment.estimation.estimate import Estimate, estimate
from bascarbone.assessment.estimation.questions import find_simulator
from bascarbone.service import acting
from bascarbone.service.drafting import creation
from bascarbone.store import access, blobs, catalogue, clock, journal
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Project, User

METHOD = "methode"


def estimated(answers: Mapping[str, str]) -> Estimate:
    """`answers` may name the method."""
    library = catalogue.library()
    simulator = find_simulator(library, answers.get(METHOD, ""))
    return estimate(
        simulator, {k: text for k, text in answers.items() if k != METHOD}, clock.today(), library
    )


def from_estimate(user: User, answers: Mapping[str, str], request: str | None = None) -> Project:
    return seed(
        user, estimated(answers).result.dossier, "Création du projet, d'après une estimation", request
    )


@transaction.atomic
def seed(user: User, dossier: Dossier, summary: str, request: str | None = None) -> Project:
    if user.is_authority:
        raise Forbidden.of("Un compte de l'Autorité ne porte pas de projet ; il peut en importer.")
    if project := creation.made_before(user, request):
        return project
    cited = (*dossier.data_files, *(name for name, there in dossier.documents.items() if there))
    files = {name: blobs.put(dossier.files.read(name)) for name in cited}
    project = creation.blank()
    access.give(project, user)
    content = {"reference": project.reference, "donnees": dossier.mapping(), "fichiers": files}
    acting.write(
        project, acting.Change(journal.CREATION, summary, content), str(user), access.HOLDER, request
    )
    return project
