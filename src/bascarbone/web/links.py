"""Where each task, missing input and finding leads."""

from urllib.parse import quote

from django.urls import reverse

from bascarbone.assessment.method import Method
from bascarbone.authoring.rulebook import anchor_of
from bascarbone.service.drafting.commitments import FILING
from bascarbone.store import catalogue
from bascarbone.store.models import Project
from bascarbone.web.forms.specs import step_of

_PLACES = {
    "pieces": ("documents", "Voir les pièces"),
    "constats": ("findings", "Voir les constats"),
    "examen": ("review", "Instruire"),
    "audit": ("audit", "Ouvrir l'audit"),
    "rapports": ("reports", "Signer"),
    "credits": ("credits", "Voir les crédits"),
    "acces": ("members", "Inviter"),
}


def input_url(project: Project, path: str) -> str:
    section = path.partition(".")[0]
    if section in ("pieces", "evenements"):
        return reverse("documents" if section == "pieces" else "journal", args=[project.reference])
    step = step_of(catalogue.library().method(project.method).schema, path)
    return reverse("step", args=[project.reference, step]) + "#champ-" + quote(path.replace(" ", "_"))


def event_url(project: Project, code: str) -> str:
    if code == FILING:
        return reverse("filing", args=[project.reference])
    return reverse("event", args=[project.reference, code])


def task_link(project: Project, place: str, key: str) -> tuple[str, str] | None:
    """The address and the text of a task's button."""
    if place == "saisie":
        return input_url(project, key).partition("#")[0], "Compléter"
    if place == "evenement":
        return event_url(project, key), "Continuer"
    if place in _PLACES:
        return reverse(_PLACES[place][0], args=[project.reference]), _PLACES[place][1]
    return None


def rule_url(method: Method, rule: str) -> str:
    return f"{reverse('rule_book', args=[method.id])}#{quote(anchor_of(method, rule))}"
