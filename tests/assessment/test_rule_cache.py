import datetime as dt
import os
import shutil
import subprocess
import sys

import pytest

from bascarbone.assessment import Library, assess, build_dossier, library, rule_cache, rule_files
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from benchmarks.generator import BOISEMENT, GFSC, ON, generate


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv(rule_cache.SETTING, str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def rules(tmp_path, monkeypatch):
    """A copy of the bundled rules, in their place."""
    copy = shutil.copytree(bundled("rules"), tmp_path / "rules", ignore=shutil.ignore_patterns("tests"))
    for module in (library, rule_cache, rule_files):
        monkeypatch.setattr(module, "bundled", lambda name: copy if name == "rules" else bundled(name))
    return copy


def started():
    """The library of a command that has just started."""
    return rule_cache.quick_library.__wrapped__()


def without_compiling(monkeypatch):
    monkeypatch.setattr(Library, "_load", lambda *_: pytest.fail("the rules were compiled again"))


def minimum_area(method):
    return method.rules.names.parameters["surface_minimale_ha"].value


@pytest.mark.parametrize("name", [BOISEMENT, GFSC])
def test_stored_rules_give_the_results_of_compiled_ones(cache, monkeypatch, name):
    made = [generate(index, method=name) for index in range(25)]
    expected = [assess(one.build(), ON).to_json() for one in made]
    started().method(name)
    without_compiling(monkeypatch)
    stored = started()
    assert [assess(one.build(stored), ON).to_json() for one in made] == expected


def test_a_second_command_prints_the_same_without_yaml_or_typer(cache, tmp_path):
    folder = generate(3, method=BOISEMENT).write(tmp_path / "projet")
    script = (
        "import sys; from bascarbone.cli.app import run; run(sys.argv[1:]);"
        "print(sorted({'yaml', 'typer', 'importlib.metadata'} & set(sys.modules)), file=sys.stderr)"
    )

    def checked():
        command = [sys.executable, "-c", script, "check", str(folder), "--on", str(ON), "--json"]
        return subprocess.run(command, capture_output=True, text=True, check=True)

    first, second = checked(), checked()
    assert (second.stdout, second.stderr) == (first.stdout, "[]\n")
    assert "yaml" in first.stderr and '"verdict"' in first.stdout
    (folder / "dossier.yaml").write_text("methode: boisement-v2\nilots:\n  - volume_accrus_m3_ha: -1\n")
    assert "ligne 3, ilots.0.volume_accrus_m3_ha : « -1 » doit être positif" in checked().stderr


def test_a_changed_added_or_removed_rule_file_is_noticed(cache, rules):
    before = started().method(BOISEMENT)
    file = rules / BOISEMENT / "1-eligibilite.yaml"
    written, text = file.stat(), file.read_text("utf-8")
    file.write_text(text.replace("valeur: 0.5", "valeur: 0.7", 1), "utf-8")
    os.utime(file, ns=(written.st_atime_ns, written.st_mtime_ns))
    after = started().method(BOISEMENT)
    assert (str(minimum_area(before)), str(minimum_area(after))) == ("0.5", "0.7")
    assert after.digest != before.digest
    added = rules / BOISEMENT / "vide.yaml"
    added.write_text("")
    with pytest.raises(InputError, match=r"vide\.yaml"):
        started().method(BOISEMENT)
    added.unlink()
    assert started().method(BOISEMENT).digest == after.digest
    assert len(list(cache.iterdir())) == 1


def test_changed_code_is_noticed(cache, tmp_path, monkeypatch):
    (module := tmp_path / "engine" / "operators.py").parent.mkdir()
    module.write_text("# fictif")
    monkeypatch.setattr(rule_cache, "_PACKAGE", tmp_path)
    monkeypatch.setattr(rule_cache, "_COMPILING_LAYERS", ["engine"])
    started().method(BOISEMENT)
    (file,) = cache.iterdir()
    stored = file.read_bytes()
    module.write_text("# fictif, corrigé")
    started().method(BOISEMENT)
    assert file.read_bytes()[:32] != stored[:32]


@pytest.mark.parametrize(
    "damage",
    [
        lambda file: file.write_bytes(b""),
        lambda file: file.write_bytes(file.read_bytes()[:-100]),
        lambda file: file.write_bytes(file.read_bytes().replace(b"0.5", b"0.7")),
        pytest.param(
            lambda file: file.chmod(0o666), marks=pytest.mark.skipif(os.name == "nt", reason="POSIX modes")
        ),
    ],
)
def test_a_damaged_copy_or_one_that_others_can_write_is_replaced_unread(cache, monkeypatch, damage):
    started().method(BOISEMENT)
    (file,) = cache.iterdir()
    damage(file)
    with monkeypatch.context() as patched:
        patched.setattr(rule_cache.pickle, "loads", lambda _: pytest.fail("it was loaded"))
        started().method(BOISEMENT)
    without_compiling(monkeypatch)
    assert str(minimum_area(started().method(BOISEMENT))) == "0.5"


def test_a_folder_that_cannot_be_written_only_costs_time(cache):
    cache.write_text("un fichier, et non un répertoire")
    assert started().method(BOISEMENT).digest == Library.of().method(BOISEMENT).digest


def test_nothing_is_stored_of_declared_methods_or_when_the_setting_is_empty(cache, monkeypatch):
    assert assess(build_dossier({"methode": "autre"}, library=started()), dt.date(2026, 1, 1)).verdict
    assert not cache.exists()
    monkeypatch.setenv(rule_cache.SETTING, "")
    assert started() is Library.of()


def test_nothing_of_a_dossier_that_was_read_before_is_stored(cache):
    build_dossier({"methode": BOISEMENT, "nom": "Nom confidentiel (fictif)"})
    started().method(GFSC)
    (file,) = cache.iterdir()
    assert b"confidentiel (fictif)" not in file.read_bytes()
