"""Whatever the first release wrote still opens, whole.

Rules get corrected, so findings, verdicts and generable credits are free to change. What people entered,
signed and decided is not.
"""

import hashlib
import json
import sqlite3

import pytest

from bascarbone.assessment import load_dossier
from bascarbone.store.decided_figures import unsealed
from tests.released.kit import DATA, PROJECTS, SAID, Service, unpacked

# The index is left out: it can be rebuilt from the journals.
RECORDS = ("user", "token", "membership", "invitation", "entry", "consultation", "reminder")


def digest(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.fixture(scope="module")
def untouched(tmp_path_factory):
    return unpacked(tmp_path_factory.mktemp("untouched"))


@pytest.fixture(scope="module", params=["data folder", "backup"])
def opened(request, tmp_path_factory):
    """The service, what `service check` said of it, and a folder with each project's export."""
    folder = tmp_path_factory.mktemp("opened")
    restored = request.param == "backup"
    service = Service(folder / "service") if restored else unpacked(folder / "service")
    with service.commands() as run:
        if restored:
            run("service", "restore", DATA / "backup.zip")
        for name, said in PROJECTS.items():
            run("service", "export", said["reference"], folder / name)
        return service, run("service", "check"), folder


def assert_same_dossier(bascarbone, path, said):
    dossier = load_dossier(path)
    mapping = dossier.mapping()
    # An export now states the figure of each decision.
    events = {"evenements": list(map(unsealed, mapping["evenements"]))} if dossier.data.events else {}
    assert mapping | events == said["dossier"]
    assert sorted(name for name, there in dossier.documents.items() if there) == said["documents"]
    result = json.loads(bascarbone("check", path, "--json", "--on", SAID["on"]).out)
    assert (result["methode"], result["etat"]) == (said["methode"], said["etat"])
    assert result["credits"]["verifies"] == said["credits"]["verifies"]


def labelled(said):
    """No project's data changed after its labelling, so that commit's last calculation is its figure."""
    decided = any(event["type"] == "labellisation" for event in said["dossier"].get("evenements", []))
    return int(said["credits"]["generables"]) if decided else None


def assert_same_project(bascarbone, export, row, said):
    """`export` is the project's exported folder, and `row` its line in the service's lists."""
    assert (row["state"], row["verified_credits"]) == (said["etat"], said["verified_credits"])
    assert {name: digest(export / name) for name in said["files"]} == said["files"]
    journal = json.loads((export / "service" / "journal.json").read_bytes())[: said["journal"]["length"]]
    assert [line["precedente"] for line in journal] == ["", *(line["empreinte"] for line in journal[:-1])]
    assert journal[-1]["empreinte"] == said["journal"]["head"]
    contents = {str(line["numero"]): json.loads(line["contenu"]) for line in journal}
    assert {number: contents[number]["gel"] for number in said["decisions"]} == said["decisions"]
    assert [content["rapport"] for content in contents.values() if "signataires" in content] == said["signed"]
    assert_same_dossier(bascarbone, export, said)
    assert row["labelled_credits"] == labelled(said)
    stated = [event.credits for event in load_dossier(export).data.events if event.credits is not None]
    assert stated == [tonnes for tonnes in (labelled(said), said["verified_credits"]) if tonnes]


def test_the_frozen_folder_is_at_the_released_migration(untouched):
    applied = untouched.rows("SELECT name FROM django_migrations WHERE app = 'store' ORDER BY id")
    assert [row["name"] for row in applied] == ["0001_initial", "0002_append_only"]


def test_every_chain_and_file_checks_out(opened, untouched):
    service, checked, _ = opened
    assert checked.split()[:2] == [str(len(PROJECTS)), "projets,"]
    assert "aucune anomalie" in checked
    for path in untouched.folder.glob("fichiers/*/*"):
        assert digest(service.folder / path.relative_to(untouched.folder)) == path.name


@pytest.mark.parametrize("table", RECORDS)
def test_no_record_is_lost_or_changed(opened, untouched, table):
    """Columns and rows may be added."""
    before = untouched.rows(f"SELECT * FROM store_{table} ORDER BY id")
    after = {row["id"]: row for row in opened[0].rows(f"SELECT * FROM store_{table}")}
    assert before
    assert [{column: after[row["id"]][column] for column in row} for row in before] == before


@pytest.mark.parametrize("name", PROJECTS)
def test_a_project_keeps_its_data_files_state_and_decided_credits(bascarbone, opened, name):
    service, _, folder = opened
    (row,) = service.rows("SELECT * FROM store_project WHERE reference = ?", PROJECTS[name]["reference"])
    assert_same_project(bascarbone, folder / name, row, PROJECTS[name])


def test_an_export_is_imported_with_its_journal_and_signed_papers(bascarbone, tmp_path):
    said, service = PROJECTS[SAID["exports"]["export.zip"]], Service(tmp_path / "service")
    with service.commands() as run:
        run("service", "authority", "autorite@example.org", "--name", "Fictive", "--region", "toutes")
        run("service", "import", DATA / "export.zip", "--holder", "porteur@example.org")
        (row,) = service.rows("SELECT * FROM store_project")
        run("service", "export", row["reference"], tmp_path / "again")
        assert "aucune anomalie" in run("service", "check")
    assert_same_project(bascarbone, tmp_path / "again", row, said)
    assert_same_dossier(bascarbone, DATA / "export.zip", said)


@pytest.mark.parametrize("name", SAID["dossiers"])
def test_a_workbook_or_a_zip_gives_the_same_dossier(bascarbone, name):
    assert_same_dossier(bascarbone, DATA / name, SAID["dossiers"][name])


def test_the_migrated_journals_still_refuse_to_be_rewritten(released_service):
    for statement in ("UPDATE store_entry SET summary = ''", "DELETE FROM store_entry"):
        with pytest.raises(sqlite3.IntegrityError):
            released_service.rows(statement)
