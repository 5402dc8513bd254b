import gc
import json
import os
import shutil
import sys
from pathlib import Path

import icalendar
import openpyxl
import pytest

from bascarbone.assessment import assess
from bascarbone.assessment.groups.portfolio import find_dossiers, identity
from bascarbone.cli.dossiers import progress
from bascarbone.cli.dossiers.check_lines import Checker
from bascarbone.cli.dossiers.portfolio import Assessor
from bascarbone.engine.values import Record
from bascarbone.support.errors import InputError
from bascarbone.support.parallel import Failure, map_in_order
from bascarbone.support.steps import LARGE
from benchmarks.generator import BOISEMENT, ON, generate, write_portfolio
from tests.assessment.examples import copied
from tests.dossier.tables.kit import xlsx
from tests.dossier.workbook.kit import example_workbook

DAY = ("--on", ON)
EXAMPLE_DAY = ("--on", "20/12/2026")


def lines(ran):
    return [json.loads(line) for line in ran.out.splitlines()]


@pytest.fixture
def portfolio(tmp_path):
    """Six dossiers: the third is broken, and the last claims a parcel of the first, spelt otherwise."""
    write_portfolio(tmp_path / "registre", 5)
    (tmp_path / "registre/projet-00002/dossier.yaml").write_text("methode: boisement-v2\nnon: x")
    rival = generate(5, method=BOISEMENT)
    rival.mapping["nom"] = "=1+1"
    rival.mapping["ilots"][0]["parcelles"] = [generate(0).build().parcel_keys[0].replace(" ", "")]
    rival.write(tmp_path / "registre/region/rival")
    return tmp_path / "registre"


def test_each_dossier_gets_its_json_line_in_order_past_a_broken_one(bascarbone, portfolio):
    ran = bascarbone("check", portfolio, *DAY, "--json", "--jobs", 2)
    found = lines(ran)
    assert (ran.status, len(found)) == (2, 6)
    for index in (0, 1, 3, 4):
        alone = assess(generate(index).build(), ON).to_json()
        path = str(portfolio / f"projet-0000{index}")
        assert found[index] == {"dossier": path, **alone, "parcelles_deja_declarees": []}
    assert (found[2]["verdict"], found[2]["erreurs"][0]["emplacement"]) == ("illisible", "ligne 2")
    assert "projet-00002/dossier.yaml, ligne 2" in ran.err
    parcel = generate(0).build().parcel_keys[0]
    assert found[5]["parcelles_deja_declarees"] == [{"parcelle": parcel, "dossier": found[0]["dossier"]}]
    assert f"{parcel} : {found[0]['dossier']} et {found[5]['dossier']}" in ran.err
    assert bascarbone("check", portfolio, *DAY, "--json", "--jobs", 1) == ran


def test_the_summary_workbook(bascarbone, portfolio):
    target = portfolio / "synthese.xlsx"
    found = lines(bascarbone("check", portfolio, *DAY, "--json", "--summary", target))
    # A second run neither takes the first one's workbook for a dossier, nor refuses to replace it.
    ran = bascarbone("check", portfolio, *DAY, "--summary", target)
    assert "6 dossiers" in ran.out.replace("\u00a0", " ")
    book = openpyxl.load_workbook(target)
    rows = list(book["Dossiers"].iter_rows(min_row=5))
    assert [row[0].value for row in rows] == [line["dossier"] for line in found]
    assert [row[10].value for row in rows] == ["oui", "non", None, "non", "non", "oui"]
    assert (rows[2][2].value, rows[5][1].value, rows[5][1].data_type) == ("Illisible", "=1+1", "s")
    total = next(row for row in book["Synthèse"].iter_rows(values_only=True) if row[0] == "Total")
    credits = [line.get("credits", {}).get("generables") for line in found]
    assert total[1:6:2] == (6, pytest.approx(sum(filter(None, credits))), credits.count(None))
    assert (book["Parcelles en double"].max_row, book["Erreurs"]["D5"].value) == (6, "non")


def test_the_summary_never_replaces_a_users_workbook(bascarbone, portfolio):
    (target := portfolio / "inventaire.xlsx").write_bytes(content := xlsx(Arbres=[["Essence"]]))
    ran = bascarbone("check", portfolio, "--summary", target)
    assert (ran.status, ran.out, target.read_bytes()) == (2, "", content)


def test_the_exit_status_is_the_worst(bascarbone, tmp_path):
    copied("boisement-v2", tmp_path / "a")
    copied("gfsc-v1", tmp_path / "b")
    assert bascarbone("check", tmp_path, *EXAMPLE_DAY).status == 0
    (tmp_path / "b/pieces/calcul.pdf").unlink()
    assert bascarbone("check", tmp_path, *EXAMPLE_DAY).status == 1
    assert bascarbone("check", tmp_path / "absent", tmp_path, *EXAMPLE_DAY).status == 2


def test_deadlines_of_a_portfolio_make_one_calendar(bascarbone, portfolio, tmp_path):
    def events(path):
        ran = bascarbone("deadlines", path, *DAY, "--json", "--ics", tmp_path / "e.ics")
        feed = icalendar.Calendar.from_ical((tmp_path / "e.ics").read_bytes())
        return ran, [event.to_ical() for event in feed.walk("VEVENT")]

    ran, together = events(portfolio)
    readable = [line["dossier"] for line in lines(ran) if "echeances" in line]
    assert (ran.status, len(lines(ran)), len(readable)) == (2, 6, 5)
    assert together == [event for path in readable for event in events(path)[1]] != []


def test_progress_goes_to_standard_error_alone(bascarbone, portfolio, monkeypatch):
    monkeypatch.setattr(progress, "_SECONDS_IN_LOG", 0)
    ran = bascarbone("check", portfolio, *DAY, "--json")
    assert ("Dossiers lus : 5 sur 6" in ran.err, len(lines(ran))) == (True, 6)


def test_one_dossier_starts_no_process(bascarbone, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "concurrent.futures", None)
    assert bascarbone("check", copied("boisement-v2", tmp_path), *EXAMPLE_DAY).status == 0


def test_what_counts_as_a_dossier(tmp_path):
    copied("boisement-v2", tmp_path / "a")
    copied("boisement-v2", tmp_path / "a/ancien")
    files = {
        "b/projet.xlsx": example_workbook("gfsc-v1"),
        "b/inventaire.xlsx": xlsx(Arbres=[["Essence"]]),
        "b/~$projet.xlsx": b"x",
        "b/pieces/plan.pdf": b"x",
        "c/abime.zip": b"PK\x03\x04",
        "c/notes.yaml": b"a: b",
        "c/seul.yml": b"methode: gfsc-v1",
        "d/dossier.yaml.txt": b"x",
        ".corbeille/dossier.yaml": b"x",
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content)
    (tmp_path / "e").symlink_to(tmp_path / "a")
    (tmp_path / "f").symlink_to(tmp_path)
    found = find_dossiers([tmp_path, tmp_path / "a/dossier.yaml"])
    assert found.paths == [tmp_path / name for name in ("a", "b/projet.xlsx", "c/abime.zip", "c/seul.yml")]
    assert found.ignored == [tmp_path / "d"]
    assert found.identities == {path: identity(path) for path in found.paths}


def test_a_dossier_reached_through_links_is_found_once(tmp_path):
    (tmp_path / "vrai/a").mkdir(parents=True)
    (tmp_path / "vrai/a/dossier.yaml").write_text("methode: gfsc-v1")
    (tmp_path / "liens/b").mkdir(parents=True)
    (tmp_path / "liens/b/dossier.yaml").symlink_to(tmp_path / "vrai/a/dossier.yaml")
    (tmp_path / "liens/c").symlink_to(tmp_path / "vrai")
    found = find_dossiers([tmp_path / "liens", tmp_path / "liens/c", tmp_path / "vrai/a/../a"])
    assert found.identities == {tmp_path / "liens/b": os.path.realpath(tmp_path / "vrai/a/dossier.yaml")}


def test_dossiers_taken_in_step_give_what_each_gives_alone(bascarbone, tmp_path):
    made = [generate(index) for index in range(64)]
    made[9] = generate(9, trees=5000)
    for one in made:
        for block in one.mapping.get("ilots", ()):
            block["id"] += ' 100 %b "%s"'
        one.write(tmp_path / one.name)
    printed = bascarbone("check", tmp_path, *DAY, "--json", "--jobs", 1)
    alone = [{"dossier": str(tmp_path / one.name), **assess(one.build(), ON).to_json()} for one in made]
    assert lines(printed) == [one | {"parcelles_deja_declarees": []} for one in alone]
    assert '100 %b \\"%s\\"' in printed.out


def test_a_large_dossier_and_a_collective_do_not_wait_in_memory(tmp_path):
    def is_large(path):
        return LARGE in list(Assessor(ON).steps(path))

    assert not is_large(generate(0, trees=500).write(tmp_path / "petit"))
    assert is_large(folder := generate(0, trees=5000).write(tmp_path / "grand"))
    (small := generate(1).write(tmp_path / "zip")).joinpath("photo.jpg").write_bytes(os.urandom(100_000))
    assert is_large(Path(shutil.make_archive(str(folder), "zip", small)))
    assert is_large(collective(tmp_path / "collectif"))


def test_a_folder_is_opened_as_it_would_be_alone_whatever_its_main_file(bascarbone, tmp_path):
    (copied("boisement-v2", tmp_path / "a") / "dossier.yaml").rename(tmp_path / "a/DOSSIER.YML")
    (copied("boisement-v2", tmp_path / "b") / "dossier.xlsx").write_bytes(example_workbook("boisement-v2"))
    (tmp_path / "c/dossier.yaml").mkdir(parents=True)
    collective(tmp_path / "d")
    found = find_dossiers([tmp_path])
    assert found.mains == {tmp_path / "a": "DOSSIER.YML", tmp_path / "c": "dossier.yaml"}
    ran = bascarbone("check", tmp_path, *EXAMPLE_DAY, "--json")
    assert [line["verdict"] for line in lines(ran)[:3]] == ["conforme", "illisible", "illisible"]
    assert "plusieurs dossiers se trouvent ici" in ran.err and "ce n'est pas un fichier" in ran.err


def test_a_printed_dossier_leaves_no_facts_to_the_collector(tmp_path):
    def count():
        return sum(type(one) is Record and one.path.startswith("ilots") for one in gc.get_objects())

    folder, checker = (
        generate(0).write(tmp_path / "d"),
        Checker(Assessor(ON), True, False, False, None, False),
    )
    gc.collect()
    before = count()
    gc.disable()
    try:
        assert json.loads(checker(folder)[0].text)["ilots"]
        assert count() == before
    finally:
        gc.enable()


def collective(folder, *replacements):
    copied("boisement-v2", folder / "nord")
    copied("boisement-v2", folder / "sud", *replacements)
    (folder / "collectif.yaml").write_text("nom: Collectif fictif\nmembres: [nord, sud]")
    return folder


def test_a_collective_reports_its_members_then_itself(bascarbone, tmp_path):
    moved = [(f"ZZ {number}", f"ZY {number}") for number in ("0101", "0102", "0140")]
    ran = bascarbone("check", collective(tmp_path, *moved), *EXAMPLE_DAY, "--json")
    north, south, whole = lines(ran)
    assert (ran.status, north["membre_de"], whole["surface_totale_ha"]) == (0, "Collectif fictif", 17)
    assert whole["credits"]["generables"] == pytest.approx(2 * south["credits"]["generables"])
    text = bascarbone("check", tmp_path, *EXAMPLE_DAY).out
    assert (text.count("Verdict : conforme"), "pondérés par la surface" in text) == (3, True)
    assert "déclarée" not in bascarbone("check", tmp_path, tmp_path / "sud/dossier.yaml", *EXAMPLE_DAY).out


def test_a_collectives_own_verdict_counts(bascarbone, tmp_path):
    (collective(tmp_path) / "collectif.yaml").write_text("nom: Collectif fictif\nmembres: [nord]")
    ran = bascarbone("check", tmp_path, *EXAMPLE_DAY, "--json")
    assert (ran.status, [line["verdict"] for line in lines(ran)]) == (1, ["conforme", "non_conforme"])


def test_explain_takes_one_dossier(bascarbone, portfolio):
    ran = bascarbone("check", portfolio / "projet-00000", *DAY, "--explain", "credits_generables")
    assert "Crédits générables" in ran.out and "Verdict" not in ran.out
    assert "un seul dossier" in bascarbone("check", portfolio, "--explain", "credits_generables").err
    assert "--engine" in bascarbone("check", portfolio, "--engine", "autre").err


def _work(number):
    if number == 3:
        raise InputError.of("refusé")
    if number == 50:
        os._exit(1)
    return 1 / (number - 7), os.getpid()


def test_no_failure_stops_the_others_not_even_a_dead_worker():
    results = list(map_in_order(_work, range(80), workers=2))
    failures = {
        rank: result.problems[0] for rank, result in enumerate(results) if isinstance(result, Failure)
    }
    assert [(rank, problem.cause[:14]) for rank, problem in failures.items()] == [
        (3, "refusé"),
        (7, "erreur interne"),
        (50, "le traitement "),
    ]
    others = [result for result in results if not isinstance(result, Failure)]
    assert [value for value, _ in others] == [1 / (n - 7) for n in range(80) if n not in failures]
    assert os.getpid() not in {process for _, process in others}


def test_the_generator_is_seeded_and_varied():
    assert generate(1) == generate(1) != generate(1, seed=1)
    results = [assess(generate(index).build(), ON) for index in range(40)]
    assert len({result.verdict for result in results}) == 3
    assert (len({result.state for result in results}) >= 6, len({r.method.id for r in results})) == (True, 2)
