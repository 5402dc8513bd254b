"""Writes data/: a fictitious service and its dossiers, with what the program said of each.

To be run against commit cc0cd89, and no later one: the files are worth only what wrote them. The imports
below are that commit's. With a checkout of it in OLD:

    PYTHONPATH=OLD/src python tests/released/freeze.py NEW_FOLDER

References, keys and times of day are drawn afresh, so two runs do not give the same bytes.
"""

# The sorter would take the modules that have since moved for third parties.
# ruff: noqa: I001

import contextlib
import datetime as dt
import hashlib
import io
import json
import sqlite3
import sys
import tempfile
import zipfile
from pathlib import Path

from bascarbone.cli.app import run
from bascarbone.web.startup import start

PLANTING, FOREST = "boisement-v2", "gfsc-v1"
ON = "2026-12-01"
PASSWORD, TOKEN, PASSPHRASE = "un chêne et deux hêtres", "bc_jeton-fictif", "phrase fictive"
SECRET_KEY = "cle-fictive-qui-ne-protege-rien"
REGIONS = ["Normandie", "Nouvelle-Aquitaine"]
FIVE_YEARS = 1826


def command(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        status = run([str(argument) for argument in arguments])
    assert status in (0, 1), (arguments, status)
    return out.getvalue()


def populate():
    """Plays each project's story in the open service. Returns the references by nickname."""
    from bascarbone.documents.signing import make_trial_certificate
    from bascarbone.dossier.yaml_text import yaml_text
    from bascarbone.store import (
        accounts, auditing, blobs, clock, editing, events, invitations, projects, reminders, review,
        signatures, transfer, uploads,
    )  # fmt: skip
    from bascarbone.store.acting import Actor
    from bascarbone.store.case import Case
    from bascarbone.store.demo.stories import day_of, examples, then, until, varied
    from bascarbone.store.models import Project

    people = {}
    for role, name in (
        ("porteur", "Porteur fictif"), ("autorite", "Instructrice fictive"), ("auditeur", "Auditeur fictif"),
    ):  # fmt: skip
        user = accounts.create_user(f"{role}@example.org", name, PASSWORD, REGIONS * (role == "autorite"))
        user.calendar_key = f"calendrier-fictif-{role}"
        user.save()
        people[role] = user
    holder, authority, auditor = people.values()
    holder.tokens.create(label="Jeton fictif", digest=blobs.digest_of(TOKEN), created=clock.now())
    p12 = make_trial_certificate("Signataire fictif", PASSPHRASE, days=36_500).p12
    bundled = {dossier.method.id: (dossier.mapping(), contents) for dossier, contents in examples()}
    made = {}

    def case(project):
        return Case(Project.objects.get(pk=project.pk))

    def sign(project, role, key):
        signatures.sign(Actor(people[role], project), key, p12, PASSPHRASE, "fictif.p12")

    def examine(project, code, accepted=True, reason=""):
        record = case(project).record
        review.note_opened(project, authority, record.files[record.pieces[code]["fichier"]])
        review.examine(Actor(authority, project), code, accepted, reason)

    def play(project, event):
        code, now = event["type"], case(project)
        actor = Actor(people[now.method.workflow.events[code].roles[0]], project)
        piece, first = next(iter(now.record.pieces.items()))
        if code == "demande_complements":
            examine(project, piece, False, event["motif"])
        elif code == "complements":
            again = now.dossier.files.read(first["fichier"]) + b"\n"
            editing.set_document(actor, piece, uploads.keep(again, "nouvelle-copie.pdf", "pieces"))
        elif code == "labellisation":
            for document in review.documents(now):
                if document.awaited and document.status.stage == "depot":
                    examine(project, document.status.code)
            for point in review.points(case(project)):
                review.judge(actor, point.key, True)
        elif code == "audit":
            invitations.join(project, auditor, "auditeur")
            auditing.declare(actor, event["auditeur"])
        elif code == "verification":
            sign(project, "porteur", "suivi")
            sign(project, "auditeur", "verification")
        return events.record(actor, code, event)

    def tell(nickname, method, story, *, shift=0, imported=False):
        """`story` picks from the example's events. Returns the project and each event's entry by type."""
        example, contents = bundled[method]
        mapping = varied(example, shift, "Z" + chr(ord("A") + len(made)), 1)
        script, entries = story(mapping["evenements"]), {}
        first = day_of(mapping["evenements"][0])
        mapping |= {"nom": f"Projet {nickname} (fictif)", "evenements": script if imported else []}
        contents = contents | {"dossier.yaml": yaml_text(mapping).encode()}
        with clock.pretend(day_of(script[-1]) if imported else first):
            made[nickname] = project = transfer.import_dossier(authority if imported else holder, contents)
            if imported:
                invitations.join(project, holder, "porteur")
        for event in [] if imported else script:
            with clock.pretend(day_of(event)):
                entries[event["type"]] = play(project, event)
        return project, entries

    def labelled(script):
        return until(script, "labellisation")

    def verified(script):
        return then(script, "verification", 40)

    def completed(script):
        asked = then(until(script, "depot"), "demande_complements", 20, motif="Illisible (motif fictif).")
        return then(asked, "complements", 12)

    with clock.pretend(dt.date.fromisoformat(ON)):
        made["vierge"] = projects.create(holder, FOREST, "Projet vierge (fictif)")
    tell("brouillon", PLANTING, lambda script: [])
    tell("en-instruction", FOREST, completed)

    project, entries = tell("labellise", FOREST, labelled)
    with clock.pretend(entries["labellisation"].effective):
        invitations.invite(Actor(holder, project), "invite@example.org", "auditeur")

    project, entries = tell("boisement-verifie", PLANTING, verified)
    with clock.pretend(entries["verification"].effective):
        sign(project, "autorite", f"courrier-{entries['verification'].number}")
    tell("gfsc-repris", FOREST, verified, shift=-FIVE_YEARS, imported=True)

    # A rejection is cancelled; the labelling that replaces it then has its date rectified.
    project, entries = tell(
        "rectifie", PLANTING, lambda script: then(until(script, "depot"), "rejet", 10, motif="Motif fictif.")
    )
    day, actor = entries["rejet"].effective, Actor(authority, project)
    with clock.pretend(day + dt.timedelta(2)):
        events.correct(actor, str(entries["rejet"].number), None, "Saisi sur le mauvais projet (fictif).")
    with clock.pretend(day + dt.timedelta(20)):
        decision = play(project, {"type": "labellisation"})
        earlier = {"date": (day + dt.timedelta(18)).isoformat()}
        events.correct(actor, str(decision.number), earlier, "Date de la signature (fictif).")

    tell(
        "abroge", PLANTING, lambda s: then(labelled(s), "abrogation", 200, motif="Engagement rompu (fictif).")
    )
    with clock.pretend(dt.date.fromisoformat(ON)):
        reminders.remind()
    return {nickname: project.reference for nickname, project in made.items()}


def said_of_dossier(path):
    from bascarbone.assessment import load_dossier

    result, dossier = json.loads(command("check", path, "--json", "--on", ON)), load_dossier(path)
    kept = {key: result[key] for key in ("methode", "etat", "verdict", "credits")}
    present = sorted(name for name, there in dossier.documents.items() if there)
    return kept | {"documents": present, "dossier": dossier.mapping()}


def said_of_project(reference, folder):
    from bascarbone.store.case import Case
    from bascarbone.store.models import Project

    project = Project.objects.get(reference=reference)
    case = Case(project, on=dt.date.fromisoformat(ON))
    command("service", "export", reference, folder)
    files = {
        path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in sorted(folder.rglob("*"))
        if path.is_file()
    }
    decisions = {
        entry.number: entry.content["gel"] for entry in case.record.frozen if entry.role == "autorite"
    }
    del files["dossier.yaml"], files["service/journal.json"]
    said = said_of_dossier(folder)
    assert (said["etat"], said["dossier"]) == (project.state, case.dossier.mapping())
    return said | {
        "reference": reference,
        "verified_credits": project.verified_credits,
        "decisions": decisions,
        "members": dict(project.memberships.values_list("user__email", "role")),
        "journal": {"length": project.version, "head": project.head},
        "signed": [entry.content["rapport"] for entry in case.record.reports],
        "files": files,
    }


def pack(service, target):
    """The folder as a stopped service leaves it, without the mail that it could not send."""
    from django.db import connection

    connection.close()
    with contextlib.closing(sqlite3.connect(service / "bascarbone.sqlite3")) as database:
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    kept = [service / "cle-secrete", service / "bascarbone.sqlite3", *sorted(service.glob("fichiers/*/*"))]
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=9) as archive:
        for path in kept:
            archive.write(path, path.relative_to(service))


def freeze(target, scratch):
    service = scratch / "service"
    service.mkdir()
    (service / "cle-secrete").write_text(SECRET_KEY)
    start(service)
    references = populate()
    said = {
        "on": ON,
        "password": PASSWORD,
        "token": TOKEN,
        "check": command("service", "check").strip(),
        "projects": {name: said_of_project(ref, scratch / name) for name, ref in references.items()},
        "exports": {"export.zip": "boisement-verifie"},
        "dossiers": {},
    }
    command("service", "backup", target / "backup.zip")
    command("service", "export", references["boisement-verifie"], target / "export.zip")
    pack(service, target / "service.zip")

    # A workbook cites its documents by name, so it is kept with the folder that `convert` writes beside it.
    for method in (PLANTING, FOREST):
        command("new", method, scratch / method, "--example")
        for name in (f"{method}/dossier.xlsx", f"{method}.zip"):
            (target / name).parent.mkdir(exist_ok=True)
            command("convert", scratch / method, target / name)
            said["dossiers"][name] = said_of_dossier(target / name)
    (target / "said.json").write_text(json.dumps(said, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True)
    with tempfile.TemporaryDirectory() as folder:
        freeze(Path(sys.argv[1]), Path(folder))
