import json

import pytest
from django.core.management import call_command
from django.db import IntegrityError, connection, transaction

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.files import MemoryFiles
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.store import blobs, integrity, journal
from bascarbone.store.models import Entry
from bascarbone.support.errors import InputError
from tests.service.world import METHODS, case, contents, example, script


def lift_protection():
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("DROP TRIGGER journal_append_only ON store_entry")
        else:
            cursor.execute("DROP TRIGGER journal_no_update")
            cursor.execute("DROP TRIGGER journal_no_delete")


def faults():
    return [problem.cause for problem in integrity.check().faults]


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


@pytest.mark.parametrize("method", METHODS)
def test_a_journal_gives_the_same_assessment_as_the_folder(world, method):
    played = case(world.played("labellisation", method))
    *filing, decision = script(method, "labellisation")
    decision |= {"credits": int(played.result.credits.net), "empreinte_regles": played.method.digest}
    folder = example(method) | {"evenements": [*filing, decision]}
    expected = assess(build_dossier(folder, MemoryFiles(contents(method))), played.on)
    assert played.result.to_json() == expected.to_json()
    assert played.state == "labellise"
    assert faults() == []


def test_an_entry_says_who_did_what_and_when(world):
    project = world.imported("labellisation")
    world.on("2021-03-01")
    entry = events.record(Actor(world.holder, project), "debut_travaux", {"date": "15/02/2021"})
    assert (entry.author, entry.role) == ("Porteur (fictif) (porteur@example.org)", "porteur")
    assert (str(entry.effective), str(entry.recorded.date())) == ("2021-02-15", "2021-03-01")
    assert entry.previous == case(project).entries[-2].digest


def test_the_database_refuses_to_change_or_delete_an_entry(world):
    world.draft()
    with pytest.raises(IntegrityError), transaction.atomic():
        Entry.objects.update(reason="après coup")
    with pytest.raises(IntegrityError), transaction.atomic():
        Entry.objects.all().delete()


def test_the_check_finds_a_changed_entry_even_with_its_hash_redone(world):
    world.played("depot")
    lift_protection()
    entry = Entry.objects.get(number=2)
    entry.author = "Quelqu'un d'autre"
    entry.save()
    assert faults() == ["l'écriture n° 2 a été modifiée"]
    entry.digest = journal.seal(entry)
    entry.save()
    assert faults() == ["l'écriture n° 3 ne fait pas suite à la précédente"]


def test_the_check_finds_a_journal_cut_short(world):
    world.played("depot")
    lift_protection()
    Entry.objects.filter(number=3).delete()
    assert faults() == ["le journal ne se termine pas par l'écriture n° 3 attendue"]


def test_a_changed_or_lost_file_is_reported_and_never_computed_from(world):
    project = world.draft()
    files = case(project).record.files
    blobs.path_of(files["tables/chene-fictif.csv"]).write_bytes(b"age;volume")
    blobs.path_of(files["pieces/calcul.pdf"]).unlink()
    assert sorted(faults()) == [
        "pieces/calcul.pdf (écriture n° 1) : fichier absent du stockage du service",
        "tables/chene-fictif.csv (écriture n° 1) : fichier altéré dans le stockage du service",
    ]
    with pytest.raises(InputError, match="altéré"):
        _ = case(project).result


def test_a_decision_keeps_its_data_and_figures_when_the_dossier_is_corrected(world):
    project = world.played("labellisation")
    before = case(project)
    labelled = float(before.result.credits.net)
    blocks = example()["ilots"]
    blocks[0]["peuplements"][0]["surface_ha"] = 2
    editing.edit(Actor(world.authority, project), {"ilots": blocks}, reason="Erreur d'arpentage")

    after = case(project)
    frozen = json.loads(blobs.get(after.record.frozen[-1].content["gel"]["empreinte"]))
    assert float(after.result.credits.net) < labelled - 100
    assert frozen["evaluation"]["credits"]["generables"] == pytest.approx(labelled)
    assert frozen["dossier"]["ilots"][0]["peuplements"][0]["surface_ha"] == 3.8
    assert (after.entries[-1].kind, after.entries[-1].reason) == ("rectification", "Erreur d'arpentage")
