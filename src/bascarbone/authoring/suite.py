"""Reading the tests that sit beside a rule set, in tests/*.yaml."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from bascarbone.assessment import Library
from bascarbone.assessment.library import yaml_files
from bascarbone.authoring import scenario
from bascarbone.authoring.literals import read_number
from bascarbone.authoring.scenario import Scenario
from bascarbone.engine.entries import Entry
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.reading import read_bytes
from bascarbone.support.yamlfile import parse_yaml

_SHARED_KEYS = ("titre", "tolerance", *scenario.KEYS)
_CASE_KEYS = (*_SHARED_KEYS, "attendu", "aussi", "message", "manque", "gravite", "membres")


@dataclass(frozen=True)
class Case:
    """`expected` maps each target to its value as written; `target` is the group's own."""

    target: str
    title: str
    expected: dict[str, Any]
    tolerance: Decimal
    scenario: Scenario
    entry: Entry
    inherited: bool = False

    @property
    def place(self) -> str:
        return f"{self.entry.file.file}, {self.entry.file.place(self.entry.path)}"


def test_files(folder: Path) -> list[Path]:
    return yaml_files(folder / "tests")


def cases_of(library: Library, name: str) -> list[Case]:
    """A method's tests, after those it inherits. A revision that tests a target replaces its older tests."""
    cases: list[Case] = []
    problems: list[Problem] = []
    method = library.method(name)
    for folders in library.generations(name):
        own: list[Case] = []
        for path in (path for folder in folders for path in test_files(folder)):
            try:
                read = read_cases(path)
                if method.is_declared and path.parent.parent != folders[-1]:
                    # They show what it changes in the common procedure, as a parent's do for a revision.
                    keys = method.schema.fields.keys()
                    cases += [case for case in read if case.scenario.dossier.keys() <= keys]
                else:
                    own += read
            except InputError as error:
                problems += error.problems
        replaced = {case.target for case in own}
        cases = [
            replace(c, expected={t: v for t, v in c.expected.items() if t not in replaced}, inherited=True)
            for c in cases
            if c.target not in replaced
        ] + own
    if problems:
        raise InputError(problems)
    return cases


def read_cases(path: Path) -> list[Case]:
    file, base = _file(path, ())
    if not path.name.startswith("_") and not file.items("tests"):
        raise file.error("il manque la clé « tests » ; le nom d'un fichier de base commence par « _ »")
    return [case for group in file.children("tests") for case in _group(group, base, _tolerance(file))]


def _file(path: Path, including: tuple[Path, ...]) -> tuple[Entry, Scenario]:
    located = parse_yaml(read_bytes(path), str(path))
    file = Entry("", located.data if isinstance(located.data, dict) else {}, located, (), {})
    file.only("base", "dossier", "tests", *_SHARED_KEYS)
    base = Scenario(path.parent, {})
    if "base" in file.data:
        others = [p.name for p in test_files(path.parent.parent) if p not in (path, *including)]
        base = _file(path.parent / file.choice("base", others), (path, *including))[1]
    return file, replace(base, dossier={**base.dossier, **file.mapping("dossier")}).amended(file)


def _group(group: Entry, base: Scenario, tolerance: Decimal) -> Iterator[Case]:
    group.only("verifie", "cas", *_SHARED_KEYS)
    target, base, tolerance = group.text("verifie"), base.amended(group), _tolerance(group, tolerance)
    if not group.items("cas"):
        raise group.error("il faut au moins un cas, sous « cas »")
    for case in group.children("cas"):
        case.only(*_CASE_KEYS)
        if target in case.mapping("aussi"):
            raise case.error("ce nom est déjà celui que le groupe vérifie", "aussi")
        expected = {target: case.required("attendu"), **case.mapping("aussi")}
        title = case.text("titre", group.text("titre", ""))
        yield Case(target, title, expected, _tolerance(case, tolerance), base.amended(case), case)


def _tolerance(entry: Entry, default: Decimal = Decimal(0)) -> Decimal:
    try:
        return abs(read_number(entry.data["tolerance"])) if "tolerance" in entry.data else default
    except ValueError as error:
        raise entry.error(str(error), "tolerance") from None
