import json
import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from bascarbone.cli.commands import dispatch
from bascarbone.cli.dossiers.json_lines import json_line, with_keys
from bascarbone.cli.shortcut import plain_check
from benchmarks.generator import write_portfolio
from tests.assessment.examples import copied


@pytest.mark.parametrize(
    "line",
    [
        "D",
        "D --json",
        "--details D --on 01/06/2030",
        "--on 2021-01-01 --json D D",
        "D --on 2020-01-01 --on 2030-01-01",
    ],
)
def test_it_does_what_typer_would(tmp_path, capsys, line):
    folder = copied("boisement-v2", tmp_path)
    arguments = ["check", *(str(folder) if word == "D" else word for word in line.split())]
    assert (plain_check(arguments), capsys.readouterr()) == (dispatch(arguments), capsys.readouterr())


@pytest.mark.parametrize(
    "line", ["", "check", "check --json", "check . --on", "check . --help", "check . -x", "check ?", "new ."]
)
def test_it_leaves_the_rest_to_typer(line):
    assert plain_check(line.split()) is None


def test_a_reader_that_stops_early_gets_no_traceback(tmp_path):
    write_portfolio(tmp_path, 6)
    command = [sys.executable, "-m", "bascarbone", "check", str(tmp_path), "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert json.loads(process.stdout.readline())["verdict"]
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 1)


def process(*arguments, stdout=subprocess.PIPE, **options):
    """With its output buffered, as it is for most users."""
    command = [sys.executable, "-m", "bascarbone", *map(str, arguments)]
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONUNBUFFERED"}
    return subprocess.run(
        command, stdout=stdout, stderr=subprocess.PIPE, env=environment, encoding="utf-8", **options
    )


def test_a_process_that_ends_at_once_keeps_its_output_and_status(bascarbone, tmp_path):
    folder, statuses = copied("boisement-v2", tmp_path / "a"), []
    (copied("gfsc-v1", tmp_path / "b") / "pieces/calcul.pdf").unlink()
    for paths in ([folder], [tmp_path], [folder, tmp_path / "absent"]):
        arguments = ("check", *paths, "--on", "20/12/2026")
        ended, ran = process(*arguments), bascarbone(*arguments)
        assert (ended.returncode, ended.stdout, ended.stderr) == (ran.status, ran.out, ran.err)
        statuses.append(ended.returncode)
    assert statuses == [0, 1, 2]


@pytest.mark.skipif(os.name == "nt", reason="needs fork")
@pytest.mark.parametrize("line", ["check", "check --json", "deadlines"])
def test_closing_one_output_changes_neither_the_other_nor_the_status(bascarbone, tmp_path, line):
    arguments = (*line.split(), copied("boisement-v2", tmp_path), tmp_path / "absent", "--on", "20/12/2026")
    ran = bascarbone(*arguments)
    no_out, no_err = (process(*arguments, preexec_fn=partial(os.close, closed)) for closed in (1, 2))
    assert (no_out.returncode, no_out.stderr) == (2, ran.err)
    assert (no_err.returncode, no_err.stdout) == (2, ran.out)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("line", ["check", "check --json", "deadlines"])
def test_a_full_disk_is_said_in_french_and_is_no_verdict(tmp_path, line):
    with Path("/dev/full").open("w") as full:
        ended = process(*line.split(), copied("boisement-v2", tmp_path), stdout=full)
    said = "Écriture impossible : le disque est plein ; le résultat est incomplet.\n"
    assert (ended.returncode, ended.stderr) == (2, said)


@pytest.mark.parametrize("text", ["é « a »\u202f…", "a\u2028b", "a\u2029", "\x85", 'a\n"b"\\', "Å"])
def test_a_json_line_is_one_line_spaced_as_ever(text):
    content = {"nom": text, "n": [1, 0.25, 10**30, None, True], "vide": {}}
    line = with_keys(json_line(Path("d"), content), {"fin": []}).decode()
    whole = {"dossier": "d", **content, "fin": []}
    assert (len(line.splitlines()), json.loads(line)) == (1, whole)
    assert line.encode("ascii", "backslashreplace").count(b", ") == json.dumps(whole).count(", ")


@pytest.mark.skipif(os.name == "nt", reason="names are Unicode there")
def test_a_folder_whose_name_is_not_utf8_still_gets_its_line():
    assert json.loads(json_line(Path(os.fsdecode(b"for\xeat")), {})) == {"dossier": "for?t"}
