"""`serve --demo`: fictitious projects of each method in every state, and an account for each role."""

import datetime as dt
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_uppercase

from django.conf import settings
from django.db import transaction

from bascarbone.assessment import Dossier
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.service.accounts import credentials, invitations
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.demo import contracts, cooperative, desk, other_method, outlines, papers
from bascarbone.service.demo.stories import day_of, examples, then, to_the_end, until, varied
from bascarbone.service.drafting import editing
from bascarbone.service.exchange import transfer
from bascarbone.service.exchange.folders import Contents
from bascarbone.service.papers import letterheads
from bascarbone.service.review import examination
from bascarbone.store import access, catalogue, clock, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.decided_figures import unsealed
from bascarbone.store.journal_state import Values
from bascarbone.store.models import Project, User
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically

DOMAIN = "demo.example"
_NAMES = {
    access.HOLDER: "Porteur fictif",
    access.AUTHORITY: "Instructrice fictive",
    access.AUDITOR: "Auditeur fictif",
}
_PLACES = (
    "des Trois Fontaines", "du Pré aux Loups", "de la Combe Noire", "du Vieux Moulin", "des Grands Champs",
    "de la Roche Percée", "du Gué Fleuri", "des Quatre Vents", "de la Mare aux Biches", "du Chemin Creux",
    "de la Croix Blanche", "du Val Perdu", "des Bruyères", "de la Pierre Levée",
)  # fmt: skip
# What each activity adds once the projects exist.
_STAGES = (papers.stage, contracts.stage, desk.stage, cooperative.stage, other_method.stage)
_APPEAL = "Texte fictif : chaque région indique ici ses voies et délais de recours."
_CONTACT = f"Service instructeur fictif\n{access.AUTHORITY}@{DOMAIN}"
_REFUSAL = "Le document est illisible à partir de la deuxième page (motif fictif)."


@dataclass(frozen=True)
class Story:
    """The first `imported` events arrive with the dossier; the others are played. It ends `age` days ago.

    The Authority then finds smaller areas in one that is `remeasured`.
    """

    events: list[Values]
    age: int
    imported: int = 0
    end: dt.date | None = None
    twin: bool = False
    remeasured: bool = False


def _stories(example: Dossier) -> Iterator[Story]:
    script = [unsealed(event) for event in example.mapping()["evenements"]]
    filed, labelled, reported = (until(script, code) for code in ("depot", "labellisation", "rapport_suivi"))
    verified = then(script, "verification", 40)
    finished, last_day = to_the_end(example, verified)
    asked = then(filed, "demande_complements", 20, motif=_REFUSAL)
    lapsed = [event for event in reported[:-1] if event["type"] != "document_gestion"]
    yield Story([], 0, end=day_of(filed[-1]))
    yield Story(filed[:1], 5, end=day_of(filed[-1]))
    yield Story(filed, 55 + len(script), twin=True)
    yield Story(asked, 9)
    yield Story(then(asked, "complements", 12), 28)
    yield Story(labelled, 45, len(labelled))
    yield Story(lapsed, 400, len(lapsed), day_of(script[-1]))
    yield Story(reported, 12, len(reported) - 1)
    yield Story(script, 6, len(reported) - 1)
    yield Story(verified, 70, len(verified), remeasured=True)
    yield Story(finished, 90, len(finished), last_day)
    yield Story(
        then(filed, "rejet", 30, motif="Les tables ne conviennent pas à la station (motif fictif)."), 40
    )
    yield Story(
        then(labelled, "abrogation", 200, motif="Engagement rompu (motif fictif)."), 120, len(labelled)
    )
    yield Story(then(filed[:1], "abandon", 60, motif="La propriété est vendue (motif fictif)."), 150)


def load_demo() -> list[str]:
    """Loads the projects once, and gives new passwords each time. Returns the lines to print."""
    from bascarbone.documents.signing import make_trial_certificate

    if User.objects.exists() and not User.objects.filter(email=f"{access.AUTHORITY}@{DOMAIN}").exists():
        raise InputError.of("ce service a de vrais comptes ; lancez la démonstration ailleurs, avec --data")
    people, lines = {}, []
    with transaction.atomic():
        for role, name in _NAMES.items():
            email, password = f"{role}@{DOMAIN}", secrets.token_hex(8)
            regions = catalogue.regions() if role == access.AUTHORITY else []
            if user := User.objects.filter(email=email).first():
                credentials.set_password(user, password)
            people[role] = user or credentials.create_user(email, name, password, regions)
            lines.append(f"{access.ROLES[role]:<9} {email:<22} {password}")
        if not Project.objects.exists():
            for region in catalogue.regions():
                letterheads.write(people[access.AUTHORITY], region, _APPEAL, _CONTACT)
            for example, contents in examples():
                for rank, story in enumerate(_stories(example)):
                    _tell(story, rank, example, contents, people)
            for stage in _STAGES:
                stage(people)
    passphrase, path = secrets.token_hex(4), settings.DATA_DIR / "certificat-de-test.p12"
    write_atomically(path, make_trial_certificate("Signataire fictif", passphrase).p12)
    # An audit report is signed by the auditor whom it names.
    own = path.with_name("certificat-auditeur.p12")
    write_atomically(own, make_trial_certificate(_NAMES[access.AUDITOR], passphrase).p12)
    return [
        *lines,
        f"Pour signer : {path}, phrase secrète {passphrase}",
        f"L'auditeur signe avec {own}, et la même phrase",
    ]


def _tell(story: Story, rank: int, example: Dossier, contents: Contents, people: dict[str, User]) -> None:
    today = clock.today()
    shift = (today - (story.end or day_of(story.events[-1]))).days - story.age
    section = "Z" + ascii_uppercase[rank - story.twin]
    scale = 1 - rank * 5 % 14 / 25
    mapping = varied(example.mapping() | {"evenements": story.events}, shift, section, scale)
    if name := example.data.geometrie:
        mapping["geometrie"], contents = name, outlines.moved(contents, name, section, scale)
    script, place = mapping["evenements"], f"{_PLACES[rank]} (fictif)"
    mapping["nom"] = f"{mapping['nom'].split()[0]} {place}"
    mapping["porteur"]["nom"] = f"Groupement forestier {place}"
    mapping["evenements"] = script[: story.imported]
    if not story.imported:
        stages = example.method.documents
        due = [code for code in mapping["pieces"] if stages[code].stage == "depot"]
        mapping["pieces"] = {code: mapping["pieces"][code] for code in (due if script else due[:2])}
    contents = contents | {"dossier.yaml": yaml_text(mapping).encode()}
    with clock.pretend(day_of(script[story.imported]) if script[story.imported :] else today):
        project = transfer.import_dossier(
            people[access.AUTHORITY if story.imported else access.HOLDER], contents
        )
        if story.imported:
            invitations.join(project, people[access.HOLDER], access.HOLDER)
        if any(event["type"] == "rapport_suivi" for event in script):
            invitations.join(project, people[access.AUDITOR], access.AUDITOR)
    for event in script[story.imported :]:
        with clock.pretend(day_of(event)):
            _play(project, event, people)
    if story.remeasured:
        data = Case(Project.objects.get(pk=project.pk)).record.data
        smaller = {key: new for key, new in varied(data, 0, section, 0.95).items() if new != data[key]}
        editing.edit(
            Actor(people[access.AUTHORITY], project), smaller, reason="Surfaces arpentées (motif fictif)."
        )


def _play(project: Project, event: Values, people: dict[str, User]) -> None:
    project.refresh_from_db()
    case, code = Case(project), event["type"]
    actor = Actor(people[case.method.workflow.events[code].roles[0]], project)
    piece, first = next(iter(case.record.pieces.items()))
    if key := policy().of(code).declaration:
        independence.declare(actor, event[key] | {"nom": actor.user.name, "organisme": event[key]["nom"]})
    elif code == "demande_complements":
        examination.note_opened(project, actor.user, case.record.files[first["fichier"]])
        examination.examine(actor, piece, False, _REFUSAL)
    elif code == "complements":
        again = case.dossier.files.read(first["fichier"]) + b"\n"
        editing.set_document(actor, piece, uploads.keep(again, "nouvelle-copie.pdf", "pieces"))
    events.record(actor, code, event)
