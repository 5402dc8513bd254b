import json
import shutil
import zipfile

import pytest
from django.core import mail

from bascarbone.assessment import assess, load_dossier
from bascarbone.documents.workbooks.dossier import dossier_workbook
from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import creation, editing
from bascarbone.service.exchange import folders, transfer
from bascarbone.service.review import examination
from bascarbone.store import backup, blobs, catalogue, integrity, journal, uploads
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import Project, User
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.world import (
    FOREST,
    METHODS,
    PASSWORD,
    PLANTING,
    case,
    contents,
    empty_database,
    example,
    other_land,
)


def eventful(world, method=PLANTING):
    project = world.played("depot", method)
    world.examine(project, "2")
    world.examine(project, "1", accepted=False, reason="Illisible : « 010 », non")
    events.record(Actor(world.authority, project), "demande_complements", {"motif": "Voir\nla pièce 1"})
    editing.set_document(
        Actor(world.holder, project), "3", uploads.keep(b"neuf", "Pouvoir été.PDF", "pieces")
    )
    return project


@pytest.mark.parametrize("method", METHODS)
def test_export_then_import_loses_nothing(world, method, tmp_path):
    first = case(eventful(world, method))
    exported = transfer.export(first.project)
    folders.write(tmp_path / "sortie", exported)
    assert assess(load_dossier(tmp_path / "sortie"), first.on).to_json() == first.result.to_json()

    staging.forget_projects()
    second = case(transfer.import_dossier(world.authority, folders.read(tmp_path / "sortie")))
    assert second.project.reference == first.project.reference
    assert list(map(journal.exported, second.entries[:-1])) == list(map(journal.exported, first.entries))
    assert second.result.to_json() == first.result.to_json()
    assert [d.accepted for d in examination.documents(second)] == [
        d.accepted for d in examination.documents(first)
    ]
    again = transfer.export(second.project)
    assert all(again[name] == content for name, content in exported.items() if name != transfer.JOURNAL)
    assert integrity.check().faults == []


def test_import_then_export_gives_back_every_byte(world):
    world.on("2031-01-01")
    given = contents(FOREST) | {"notes/à lire.txt": b"Note", "vide.txt": b""}
    stated = b"{type: labellisation, credits: 4400, "
    given["dossier.yaml"] = given["dossier.yaml"].replace(b"{type: labellisation, ", stated)
    nested = folders.zipped(
        {f"projet/{name}": content for name, content in given.items()} | {"__MACOSX/x": b"x"}
    )
    project = transfer.import_dossier(world.authority, folders.unpack(nested, "a.zip"))
    assert project.state == "audite"
    assert given.items() <= transfer.export(project).items()


def test_an_imported_decision_gets_its_figure_and_the_file_is_kept(world):
    world.on("2026-12-01")
    imported = case(transfer.import_dossier(world.authority, contents()))
    exported = transfer.export(imported.project)
    assert f"credits: {imported.result.to_label}".encode() in exported.pop("dossier.yaml")
    assert contents()["dossier.yaml"] in exported.values()


def test_a_project_is_never_imported_beside_itself(world):
    project = case(world.imported("labellisation")).project
    exported = transfer.export(project)
    bare = {name: content for name, content in exported.items() if not name.startswith(transfer.SERVICE)}
    renamed = {"dossier.yaml": exported["dossier.yaml"].replace(b"Trois Fontaines", b"Sources")}
    for files in (exported, bare, exported | renamed):
        with pytest.raises(InputError, match=f"déjà dans le service, sous la référence {project.reference}"):
            transfer.import_dossier(world.authority, files, reason="Un motif n'y change rien")
    with pytest.raises(InputError, match="déjà labellisées dans un autre projet"):
        transfer.import_dossier(world.authority, bare | renamed)
    assert Project.objects.count() == 1


def test_an_export_cannot_come_back_with_other_credits_than_its_journals(world):
    now = case(world.imported("labellisation"))
    exported, stated = transfer.export(now.project), f"credits: {now.result.to_label}".encode()
    exported["dossier.yaml"] = exported["dossier.yaml"].replace(stated, b"credits: 9000")
    staging.forget_projects()
    with pytest.raises(InputError, match="le journal l'atteste"):
        transfer.import_dossier(world.authority, exported)


def test_a_workbook_is_imported_and_kept(world, tmp_path):
    files, data = contents(), example() | {"evenements": []}
    del files["dossier.yaml"]
    workbook = dossier_workbook(catalogue.library().method(PLANTING), data)
    archive = folders.zipped(files | {"dossier.xlsx": workbook})
    imported = case(transfer.import_dossier(world.holder, folders.unpack(archive, "projet.zip")))
    folders.write(tmp_path / "sortie", transfer.export(imported.project))
    assert load_dossier(tmp_path / "sortie").mapping() == case(world.draft()).record.mapping()
    assert (tmp_path / "sortie/origine/classeur.xlsx").read_bytes() == workbook


def test_a_folder_edited_since_its_export_says_so(world):
    exported = transfer.export(case(eventful(world)).project)
    exported["dossier.yaml"] = exported["dossier.yaml"].replace(b"surface_ha: 3.8", b"surface_ha: 9.8")
    staging.forget_projects()
    entry = case(transfer.import_dossier(world.authority, exported)).entries[-1]
    assert entry.summary.endswith("modifié depuis son export")


def test_a_damaged_export_is_refused(world):
    exported = transfer.export(case(eventful(world)).project)
    lines = json.loads(exported[transfer.JOURNAL])
    lines[1]["date_effet"] = "2019-01-01"
    damages = {
        "n° 2 a été modifiée": {transfer.JOURNAL: json.dumps(lines).encode()},
        "illisible": {transfer.JOURNAL: b'[{"numero": 1}]'},
        "a changé": {"pieces/calcul.pdf": b"autre"},
    }
    for cause, damage in damages.items():
        with pytest.raises(InputError, match=cause):
            transfer.import_dossier(world.authority, exported | damage)
    assert Project.objects.count() == 1


def test_only_the_regions_authority_or_the_operator_imports_a_history(world):
    world.on("2026-12-01")
    for user in (world.holder, world.elsewhere):
        with pytest.raises(Forbidden):
            transfer.import_dossier(user, contents())
    assert transfer.import_for("porteur@example.org", contents()).memberships.get().user == world.holder
    transfer.import_for("nouveau@example.org", contents(**other_land("ZA")))
    assert mail.outbox[-1].to == ["nouveau@example.org"]


@pytest.mark.parametrize(
    ("archive", "cause"),
    [
        (b"PK pas un zip", "a.zip"),
        (folders.zipped({"dossier.yaml": b"", "../dehors.txt": b"x"}), "sort du dossier"),
        (folders.zipped({"a/dossier.yaml": b"", "b/dossier.yaml": b""}), "plusieurs dossiers"),
    ],
    # A zip holds the time it was made, which must not reach the test's name.
    ids=["not a zip", "path outside", "two dossiers"],
)
def test_a_bad_archive_gets_a_reason(archive, cause):
    with pytest.raises(InputError, match=cause):
        folders.unpack(archive, "a.zip")


def without_a_file(archive, target):
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(target, "w") as copy:
        lost = next(name for name in source.namelist() if name.startswith("fichiers/"))
        for name in set(source.namelist()) - {lost}:
            copy.writestr(name, source.read(name))
    return target


@pytest.mark.django_db(transaction=True)
def test_a_backup_restores_a_working_service(world, tmp_path):
    before, archive = case(eventful(world)), tmp_path / "sauvegarde.zip"
    exported, token = transfer.export(before.project), credentials.issue_token(world.holder, "Outil")
    assert backup.back_up(archive) == 1
    with pytest.raises(InputError, match="n'est pas vide"):
        backup.restore(archive)
    empty_database()
    shutil.rmtree(blobs.folder())

    with pytest.raises(InputError, match="fichier absent"):
        backup.restore(without_a_file(archive, tmp_path / "incomplete.zip"))
    (tmp_path / "coupee.zip").write_bytes(archive.read_bytes()[:5000])
    with pytest.raises(InputError, match="pas une sauvegarde intacte"):
        backup.restore(tmp_path / "coupee.zip")
    assert not User.objects.exists()

    assert backup.restore(archive) == 1
    assert transfer.export(Project.objects.get()) == exported
    assert credentials.token_owner(token) == credentials.check_login("porteur@example.org", PASSWORD, "ici")
    events.record(Actor(world.holder, before.project), "complements", {})
    creation.create(world.holder, PLANTING, "Après restauration")
    assert integrity.check().faults == []
