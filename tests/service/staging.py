"""What a long story needs: cheap signatures, another edition of the rules, another service."""

import re
import shutil
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace

import pytest
from django.db import connection, transaction

from bascarbone.assessment import Library
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.signing.identity import Subject
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.demo.stories import varied
from bascarbone.service.drafting import editing
from bascarbone.service.papers import printing, signing
from bascarbone.service.review import examination
from bascarbone.store import catalogue
from bascarbone.store.models import Entry, Project
from bascarbone.support.french import number
from tests.service.world import METHODS, PLANTING, case, script

_VERIFIED = {}


@pytest.fixture
def pen(monkeypatch):
    """Stands in for printing and cryptography alone: the service still checks what `sign` hands it."""
    monkeypatch.setattr(signing, "verify", lambda pdf, name: _VERIFIED[pdf])
    yield
    _VERIFIED.clear()


def _record(paper):
    return record_of(paper.case.result, paper.kind, replace(paper.printed_options, final=True))


def sign(user, project, key, name=None, organisation=""):
    paper = signing.signable(case(project), user, _role(user, project), key)
    subject = Subject(name or user.name, organisation, "Autorité de test")
    pdf = f"%PDF- signé n° {len(_VERIFIED)}".encode()
    _VERIFIED[pdf] = SimpleNamespace(
        signatures=[SimpleNamespace(subject=subject, trusted=True)],
        modified=False, trusted=True, reproduced=True, record=_record(paper),
    )  # fmt: skip
    signing.receive(Actor(user, project), key, pdf, "signe.pdf")
    return pdf


def _role(user, project):
    return signing.access.role_of(user, case(project).project) or ""


def wording(paper):
    """A paper's text as it would be signed, without printing it."""
    record = _record(paper)
    html = report_html(paper.case.result, paper.kind, record.options, record.provenance)
    return plain(re.sub(r"<[^>]+>", " ", html))


def plain(text):
    return " ".join(text.replace("&#39;", "'").split())


def tonnes(figure):
    return plain(f"{number(figure)} tCO₂")


def letters(project, kind):
    return [paper for paper in printing.letters(case(project)) if paper.kind == kind]


def declare(user, project, **changes):
    own = {"nom": user.name, "qualite": "expert_forestier", "competence_justifiee": True}
    return independence.declare(Actor(user, project), own | {"lien_avec_porteur": False} | changes)


def audit(user, project, **changes):
    """The example's field results, today."""
    declare(user, project)
    now = case(project)
    model = script(now.method.id)[-1]
    return events.record(Actor(user, project), "audit", model | {"date": now.on.isoformat()} | changes)


def review_all(world, project):
    now = case(project)
    settled = examination.settled(now)
    for document in examination.documents(now):
        if document.awaited and document.status.code not in settled:
            world.examine(project, document.status.code)
    awaited = now.result.awaited_audit
    for point in examination.points(now):
        if not point.judged and (not awaited or point.finding in awaited.findings):
            examination.judge(Actor(world.authority, project), point.key, True)


def sign_reports(world, project):
    for key, paper in printing.papers(case(project)).items():
        if paper.signer and not paper.is_letter and not printing.signed_copy(paper.case, paper):
            sign(world.holder if paper.signer == "porteur" else world.auditor, project, key)


def decide(world, project, code, **values):
    return events.record(Actor(world.authority, project), code, values)


def audited(world, method=PLANTING):
    project = world.imported("rapport_suivi", method)
    world.on(script(method)[-1]["date"])
    audit(world.auditor, project)
    return project


def ready_to_verify(world, method=PLANTING):
    project = audited(world, method)
    review_all(world, project)
    sign_reports(world, project)
    return project


def verified(world, method=PLANTING):
    project = ready_to_verify(world, method)
    decide(world, project, "verification")
    return project


def rescale(user, project, scale):
    """Every area multiplied."""
    data = case(project).record.data
    sections = {key: new for key, new in varied(data, 0, "ZZ", scale).items() if new != data[key]}
    return editing.edit(Actor(user, project), sections, reason="Surfaces arpentées")


@cache
def corrected_rules():
    """The bundled methods under their own names, each with one discount raised to 20 %."""
    library = Library()
    with TemporaryDirectory() as root:
        for name in METHODS:
            library.folders[name] = folder = shutil.copytree(library.folders[name], Path(root) / name)
            (path,) = folder.glob("*-rabais.yaml")
            text, count = re.subn(
                r"(taux_(?:risques_generaux|fuites):.*?valeur: )[\d.]+",
                r"\g<1>0.20",
                path.read_text(),
                count=1,
                flags=re.S,
            )
            assert count == 1
            path.write_text(text)
            library.method(name)
    return library


def restart(monkeypatch, library):
    monkeypatch.setattr(catalogue, "library", lambda: library)


def forget_projects():
    """As if on another service, with the same accounts. The test's transaction restores the triggers."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
            cursor.execute("DROP TRIGGER journal_append_only ON store_entry")
        else:
            cursor.execute("DROP TRIGGER journal_no_update")
            cursor.execute("DROP TRIGGER journal_no_delete")
    Entry.objects.all().delete()
    Project.objects.all().delete()


@contextmanager
def another_service():
    """The same accounts and no project, for the length of the block."""
    with transaction.atomic():
        forget_projects()
        yield
        transaction.set_rollback(True)
