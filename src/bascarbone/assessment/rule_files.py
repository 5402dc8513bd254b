"""Where rule sets lie on disk, and the files that make each one."""

import hashlib
import json
from pathlib import Path

from bascarbone.engine.entries import Entry
from bascarbone.engine.sources import Sources, restore
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.reading import read_bytes
from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import Located, parse_yaml

MANIFEST = "methode.yaml"
# A whole rule set in one file, as a report embeds it.
EXTRACTED = "regles.json"
CATALOGUE = "catalogue_essences"
_MANIFEST_KEYS = ("titre", "source", "modele", "herite", "inclut", "workflow")


def rule_sets_in(root: Path) -> list[Path]:
    """`root` is a rule set's folder, or a folder of them."""
    found = [root] if _is_rule_set(root) else sorted(filter(_is_rule_set, root.glob("*/")))
    if not found:
        raise InputError.of(f"aucun jeu de règles ici : il faut un fichier {MANIFEST}", str(root))
    return found


def _is_rule_set(folder: Path) -> bool:
    return (folder / MANIFEST).is_file() or (folder / EXTRACTED).is_file()


def extracted_rules(folder: Path) -> Sources | None:
    """None for a folder of YAML files."""
    if (folder / MANIFEST).is_file():
        return None
    file = folder / EXTRACTED
    try:
        return restore(json.loads(read_bytes(file)), str(file))
    except (ValueError, RecursionError):
        raise InputError.of(
            "ce fichier de règles est illisible ; extrayez-le de nouveau", str(file)
        ) from None


def method_name(restored: Sources) -> str:
    if len(restored["methode"]) != 1:
        raise InputError.of("ces règles ne nomment pas leur méthode ; extrayez-les de nouveau", EXTRACTED)
    return next(iter(restored["methode"]))


def read_manifest(name: str, folder: Path) -> Entry:
    located = _parse(folder / MANIFEST)
    manifest = Entry(name, located.data if isinstance(located.data, dict) else {}, located, (), {})
    manifest.only(*_MANIFEST_KEYS)
    return manifest


def layers_of(folder: Path, manifest: Entry, old_copy: bool) -> list[list[Path]]:
    """An old copy takes the shared files from around it, where they were copied too."""
    rules, workflow = [bundled("rules")], [bundled("workflow")]
    if old_copy:
        rules.append(folder.resolve().parent)
        workflow += [folder.resolve().parent.parent / "workflow", folder.resolve().parent / "workflow"]
    shared = {path.name: path for root in rules for path in root.glob("*/")}
    workflows = {path.stem: path for root in workflow for path in root.glob("*.yaml")}
    return [
        *(_rule_files(shared[name]) for name in manifest.texts("inclut", shared)),
        *([workflows[name]] for name in manifest.texts("workflow", workflows)),
        _rule_files(folder),
    ]


def catalogue_digest(folder: Path, old_copy: bool) -> str:
    """Species are always looked up in the installed catalogue; the digest says which one the rules knew."""
    copied, installed = (
        root / "commun" / "essences.csv" for root in (folder.resolve().parent, bundled("rules"))
    )
    return hashlib.sha256(read_bytes(copied if old_copy and copied.is_file() else installed)).hexdigest()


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


def parsed(layers: list[list[Path]]) -> list[list[Located]]:
    files: list[list[Located]] = [[] for _ in layers]
    problems: list[Problem] = []
    for read, layer in zip(files, layers, strict=True):
        for path in layer:
            try:
                read.append(_parse(path))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)
    return files
