"""Finding rule sets, bundled or a user's own, and gathering each one's files."""

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from bascarbone.assessment.method import SECTIONS, Method, build_method
from bascarbone.engine.entries import Entry
from bascarbone.engine.sources import Sources, merge
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.reading import read_bytes
from bascarbone.support.resources import bundled
from bascarbone.support.text import quoted
from bascarbone.support.yamlfile import Located, parse_yaml

MANIFEST = "methode.yaml"
_MANIFEST_KEYS = ("titre", "source", "modele", "herite", "inclut", "workflow")


class Library:
    """The bundled methods, and those in `folders`: each a rule set's folder, or a folder of them."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self.user_folders = tuple(folders)
        self.folders: dict[str, Path] = {}
        self._methods: dict[str, Method] = {}
        for root in (bundled("rules"), *self.user_folders):
            manifests = (
                [root / MANIFEST] if (root / MANIFEST).is_file() else sorted(root.glob(f"*/{MANIFEST}"))
            )
            if not manifests:
                raise InputError.of(f"aucun jeu de règles ici : il faut un fichier {MANIFEST}", str(root))
            for manifest in manifests:
                self._add(manifest.parent)

    def _add(self, folder: Path) -> None:
        name = folder.resolve().name
        # A dossier is pinned to its method by name, so a name must never change its meaning.
        if self.folders.setdefault(name, folder).resolve() != folder.resolve():
            cause = f"la méthode {quoted(name)} existe déjà ; renommez ce répertoire et utilisez « herite »"
            raise InputError.of(cause, str(folder))

    @staticmethod
    @cache
    def of(*folders: Path) -> "Library":
        """A library that is loaded once for the whole process."""
        return Library(folders)

    @property
    def names(self) -> list[str]:
        return list(self.folders)

    def method(self, name: str) -> Method:
        if name not in self.folders:
            raise InputError.of(
                f"méthode inconnue : {quoted(name)} ; méthodes connues : {', '.join(self.folders)}"
            )
        if name not in self._methods:
            self._methods[name] = self._load(name)
        return self._methods[name]

    def generations(self, name: str) -> list[list[Path]]:
        """For each method of the lineage, oldest first, the folders that it includes and then its own."""
        return [
            [*(bundled("rules") / shared for shared in manifest.texts("inclut")), folder]
            for folder, manifest in self._lineage(name)
        ]

    def _load(self, name: str) -> Method:
        lineage = self._lineage(name)
        _refuse_repeats([manifest for _, manifest in lineage])
        layers = [layer for folder, manifest in lineage for layer in _layers(folder, manifest)]
        sources = merge(_parsed(layers), SECTIONS)
        manifest = lineage[-1][1]
        catalogue = hashlib.sha256(read_bytes(bundled("rules") / "commun" / "essences.csv")).hexdigest()
        model = next((m.data["modele"] for _, m in reversed(lineage) if "modele" in m.data), None)
        data = {**manifest.data, "modele": model, "catalogue_essences": catalogue}
        sources.sections["methode"] = {name: Entry(name, data, manifest.file, (), {})}
        parent = self.method(lineage[-2][1].id) if len(lineage) > 1 else None
        if parent:
            _check_event_lists(sources, parent, manifest)
        method = build_method(name, sources, tuple(folder for folder, _ in lineage))
        if parent:
            _check_kinds(method, parent)
        return method

    def _lineage(self, name: str) -> list[tuple[Path, Entry]]:
        """The method and those it inherits from, oldest first."""
        lineage: list[tuple[Path, Entry]] = []
        while name:
            folder = self.folders[name]
            located = _parse(folder / MANIFEST)
            manifest = Entry(name, located.data if isinstance(located.data, dict) else {}, located, (), {})
            manifest.only(*_MANIFEST_KEYS)
            if any(folder == earlier for earlier, _ in lineage):
                raise manifest.error("cette méthode hérite d'elle-même", "herite")
            lineage.insert(0, (folder, manifest))
            name = manifest.choice("herite", self.folders, "")
        return lineage


def _refuse_repeats(manifests: list[Entry]) -> None:
    """Including the common rules a second time would silently undo what the parent changed in them."""
    for key in ("inclut", "workflow"):
        seen: set[str] = set()
        for manifest in manifests:
            for name in manifest.texts(key):
                if name in seen:
                    raise manifest.error(f"{quoted(name)} est déjà repris ; retirez-le de « {key} »", key)
                seen.add(name)


def _check_event_lists(sources: Sources, parent: Method, manifest: Entry) -> None:
    """Python adds its own facts to the lists of events, audits above all."""
    for code, inherited in parent.sources["evenements"].items():
        kept, name = sources["evenements"].get(code), inherited.text("liste", "")
        if name and not (kept and kept.data.get("liste") == name):
            raise (kept or manifest).error(
                f"l'événement {quoted(code)} et sa liste {quoted(name)} doivent rester", "liste"
            )


def _check_kinds(method: Method, parent: Method) -> None:
    """What Python reads by name must stay of the kind that it expects."""
    own, inherited = method.rules.names.values, parent.rules.names.values
    problems = [
        own[id_].entry.problem(f"cette valeur doit rester {inherited[id_].type}", "vaut")
        for id_ in method.read_by_name
        if id_ in own and id_ in inherited and not inherited[id_].type.accepts(own[id_].type)
    ]
    if problems:
        raise InputError(problems)


def _layers(folder: Path, manifest: Entry) -> list[list[Path]]:
    shared = {path.name: path for path in bundled("rules").iterdir() if path.is_dir()}
    workflows = {path.stem: path for path in bundled("workflow").glob("*.yaml")}
    return [
        *(_rule_files(shared[name]) for name in manifest.texts("inclut", shared)),
        *([workflows[name]] for name in manifest.texts("workflow", workflows)),
        _rule_files(folder),
    ]


def _rule_files(folder: Path) -> list[Path]:
    return [path for path in yaml_files(folder) if path.name != MANIFEST]


def yaml_files(folder: Path) -> list[Path]:
    """Hidden files are those that editors and macOS leave behind."""
    return sorted(p for p in folder.glob("[!.]*") if p.suffix.lower() in (".yaml", ".yml"))


def _parse(path: Path) -> Located:
    located = parse_yaml(read_bytes(path), str(path), typed=True)
    if located.data is None:
        raise InputError.of("ce fichier de règles est vide ; complétez-le ou retirez-le", str(path))
    return located


def _parsed(layers: list[list[Path]]) -> list[list[Located]]:
    parsed: list[list[Located]] = [[] for _ in layers]
    problems: list[Problem] = []
    for files, layer in zip(parsed, layers, strict=True):
        for path in layer:
            try:
                files.append(_parse(path))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)
    return parsed
