"""Running a calculator's command as its user would."""

import json

from bascarbone.cli.app import run


def output(capsys, *arguments):
    status = run(list(map(str, arguments)))
    captured = capsys.readouterr()
    assert status == 0, captured.err
    return captured.out


def result(capsys, *arguments):
    return json.loads(output(capsys, *arguments, "--json"))


def refusal(capsys, *arguments):
    assert run(list(map(str, arguments))) == 2
    return capsys.readouterr().err


def written(folder, text, name="fictif.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name
