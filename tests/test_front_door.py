"""The Python API, and the paths that released versions offered."""

import ast
import importlib
import re
import subprocess
import sys
from pathlib import Path

import pytest

import bascarbone
from bascarbone.support.moved import MOVED
from bascarbone.support.resources import bundled

ROOT = bundled("rules").parent
PAGE = (ROOT / "docs/python.md").read_text("utf-8")


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, bascarbone; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "bascarbone" in loaded.split()
    assert {"numpy", "pydantic", "django", "weasyprint"}.isdisjoint(loaded.split())


@pytest.mark.parametrize("name", bascarbone.__all__)
def test_each_name_is_there_and_documented(name):
    assert getattr(bascarbone, name).__name__ == name
    assert f"`{name}" in PAGE


def test_an_unknown_name_is_an_attribute_error():
    assert not hasattr(bascarbone, "asses")


def test_the_documented_example_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], {})
    assert capsys.readouterr().out.startswith("conforme ")


def test_an_old_path_gives_the_very_things_of_the_new_one():
    for old, homes in MOVED.items():
        module = importlib.import_module(f"bascarbone.{old}")
        for home in homes.split():
            new = vars(importlib.import_module(f"bascarbone.{home}"))
            assert all(getattr(module, name) is thing for name, thing in new.items() if name[0] != "_"), old


def test_a_moved_package_takes_its_modules_along():
    from bascarbone.crosscheck import tree as released

    from bascarbone.calculators import tree

    assert released is tree
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("bascarbone.crosscheck.absent")


def test_no_package_defines_a_name_that_importing_one_of_its_modules_would_replace():
    for package in Path(bascarbone.__file__).parent.rglob("__init__.py"):
        body = ast.parse(package.read_text("utf-8")).body
        defined = {node.name for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)}
        assert defined.isdisjoint(module.stem for module in package.parent.iterdir()), package
