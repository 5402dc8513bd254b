"""Many projects from one spreadsheet: all of them, or none."""

from django.db import transaction

from bascarbone.assessment import Assessment, assess, build_dossier
from bascarbone.assessment.library import FALLBACK
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.service.accounts import credentials, invitations
from bascarbone.service.drafting import saved_lists
from bascarbone.service.exchange import transfer
from bascarbone.service.exchange.folders import MAIN
from bascarbone.service.exchange.project_sheet import EMAIL, LIST, Row, read_rows
from bascarbone.store import access, catalogue, clock
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import Values
from bascarbone.store.models import Project, User
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import fold, quoted, suggestion


def import_projects(user: User | None, content: bytes, name: str) -> tuple[list[Project], list[str]]:
    """`user` is None for the operator. Returns the projects, and the invitations that could not be sent."""
    rows, problems = read_rows(content, name), list[Problem]()
    projects: dict[str, Project] = {}
    with transaction.atomic():
        if user:
            # So that a form sent twice finds its first projects, and is refused.
            User.objects.select_for_update().get(pk=user.pk)
        for row in rows:
            try:
                with transaction.atomic():
                    projects[row.place] = _import(user, row, projects)
            except InputError as error:
                problems += (
                    p if p.place == row.place else row.problem(p.cause, p.key) for p in error.problems
                )
        if problems:
            raise InputError(problems)
    # A mail cannot be taken back, so none leaves before every row is in.
    unsent = []
    for row in (row for row in rows if row.text(EMAIL)):
        try:
            with transaction.atomic():
                invitations.attach_holder(projects[row.place], credentials.clean_email(row.text(EMAIL)))
        except InputError as error:
            unsent.append(f"{projects[row.place].reference} : {error.problems[0].cause}")
    return list(projects.values()), unsent


def _import(user: User | None, row: Row, earlier: dict[str, Project]) -> Project:
    problems, lists = list(row.blanks()), dict[str, object]()
    for key, read in ((LIST, _lists), (EMAIL, _check_holder)):
        try:
            lists |= read(user, row.text(key))
        except InputError as error:
            problems += (row.problem(problem.cause, key) for problem in error.problems)
    try:
        dossier = build_dossier({"methode": FALLBACK, **row.mapping(), **lists}, None, catalogue.library())
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    result = assess(dossier, clock.today())
    if problems := problems + [row.problem(cause) for cause in _faults(result)]:
        raise InputError(problems)
    _refuse_twin(user, result, earlier)
    return transfer.import_dossier(user, {MAIN: yaml_text(dossier.mapping()).encode()})


def _lists(user: User | None, name: str) -> Values:
    if not name:
        return {}
    offered = list(saved_lists.offered(user, FALLBACK))
    named = [one for one in offered if fold(one.name) == fold(name)]
    named = [one for one in named if one.owner == user] or named
    if len(named) > 1:
        raise InputError.of(
            f"plusieurs listes s'appellent {quoted(name)} ; enregistrez la vôtre sous un autre nom"
        )
    if not named:
        hint = suggestion(name, [one.name for one in offered])
        raise InputError.of(f"aucune liste enregistrée ne s'appelle {quoted(name)}{hint}")
    return dict(named[0].content)


def _check_holder(user: User | None, email: str) -> Values:
    if user and not user.is_authority:
        if email:
            raise InputError.of("vous portez vous-même ces projets ; laissez cette colonne vide")
    elif email or user is None:
        if not email:
            raise InputError.of("valeur manquante")
        account = User.objects.filter(email=credentials.clean_email(email)).first()
        if account and account.is_authority:
            raise InputError.of("un compte de l'Autorité ne porte pas de projet")
    return {}


def _faults(result: Assessment) -> list[str]:
    labels = result.method.vocabulary.events
    faults = [
        f"« {labels[e.type]} » : cette date est à venir"
        for e in result.dossier.data.events
        if e.date > result.on
    ]
    faults += [f"« {step.label} » : {step.fault}" for step in result.history.steps if step.fault]
    faults += [finding.message for audit in result.audits for finding in audit.objections]
    if result.region is None and result.dossier.data.localisation:
        faults.append("cette commune n'est pas connue ; vérifiez son code INSEE")
    return faults


def _refuse_twin(user: User | None, result: Assessment, earlier: dict[str, Project]) -> None:
    """The same file sent again must not open the same projects again."""
    data = result.dossier.data
    among = access.visible(user) if user else Project.objects.all()
    for other in among.filter(name=result.name, method=FALLBACK):
        theirs = Case(other).dossier.data.localisation
        if theirs and data.localisation and theirs.commune == data.localisation.commune:
            place = next((place for place, project in earlier.items() if project == other), "")
            where = f"plus haut ({place})" if place else f"dans le service ({other.reference})"
            raise InputError.of(f"un projet de même nom et de même commune figure déjà {where}")
