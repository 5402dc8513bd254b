"""The rule sets at hand, bundled or a user's own, each loaded when first asked for."""

import copy
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from bascarbone.assessment.declared.templates import TEMPLATES, template_entries
from bascarbone.assessment.family import installed_folders
from bascarbone.assessment.method import LATER_SECTIONS, SECTIONS, Method
from bascarbone.assessment.rule_files import (
    CATALOGUE,
    EXTRACTED,
    MANIFEST,
    catalogue_digest,
    extracted_rules,
    layers_of,
    method_name,
    parsed,
    read_manifest,
    rule_sets_in,
    yaml_files,
)
from bascarbone.engine.entries import Entry
from bascarbone.engine.sources import Sources, merge, restore
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from bascarbone.support.text import quoted

__all__ = ["MANIFEST", "Library", "yaml_files"]

FALLBACK = "autre"


class Library:
    """The bundled methods, and those in `folders`: each a rule set's folder, or a folder of them.

    With `old_copies`, a folder named after a bundled method is kept aside for `as_copied`.
    """

    def __init__(self, folders: Iterable[Path] = (), *, old_copies: bool = False) -> None:
        self.user_folders = tuple(folders)
        # « autre » is for want of any other, and comes last in every list.
        own = sorted(rule_sets_in(bundled("rules")), key=lambda folder: folder.name == FALLBACK)
        self.folders = {folder.name: folder for folder in own}
        self.bundled = frozenset(self.folders)
        self.copies: dict[str, Path] = {}
        self._restored: dict[str, Sources] = {}
        self._methods: dict[str, Method] = {}
        for root in self._other_roots():
            for folder in rule_sets_in(root):
                self._add(folder, old_copies)

    def _other_roots(self) -> tuple[Path, ...]:
        return *installed_folders("rules").values(), *self.user_folders

    def _add(self, folder: Path, old_copies: bool) -> None:
        extracted = extracted_rules(folder)
        name = method_name(extracted) if extracted else folder.resolve().name
        if self.folders.setdefault(name, folder).resolve() == folder.resolve():
            if extracted:
                self._restored[name] = extracted
        elif old_copies and self.copies.setdefault(name, folder).resolve() == folder.resolve():
            pass
        elif extracted and name in self.bundled and name not in self._restored and not old_copies:
            self.folders[name], self._restored[name] = folder, extracted
        else:
            # A dossier is pinned to its method by name, so a name must never change its meaning unasked.
            cause = f"la méthode {quoted(name)} existe déjà ; renommez ce répertoire et utilisez « herite »"
            raise InputError.of(cause, str(folder))

    def restored(self, content: dict[str, Any]) -> "Library":
        """This library, with a method as `Sources.content` once gave it. The caller must trust it."""
        sources = restore(content, EXTRACTED)
        name = method_name(sources)
        return self._with({name: Path(name)}, {name: sources})

    def as_copied(self) -> "Library":
        """This library, with the old copies in place of the methods that they are named after."""
        extracted = {name: rules for name, one in self.copies.items() if (rules := extracted_rules(one))}
        return self._with(self.copies, extracted)

    def _with(self, folders: dict[str, Path], restored: dict[str, Sources]) -> "Library":
        other = copy.copy(self)
        kept = {name: sources for name, sources in self._restored.items() if name not in folders}
        other.folders, other._restored, other._methods = self.folders | folders, kept | restored, {}
        return other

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
            known = f"méthodes connues : {', '.join(self.folders)} (voir aussi --rules)"
            raise InputError.of(f"méthode inconnue : {quoted(name)} ; {known}")
        if name not in self._methods:
            self._methods[name] = self._load(name)
        return self._methods[name]

    def generations(self, name: str) -> list[list[Path]]:
        """For each method of the lineage, oldest first, the folders that it includes and then its own."""
        return [
            [*(bundled("rules") / shared for shared in manifest.texts("inclut")), folder]
            for folder, manifest in self._lineage(name)
        ]

    def lineage(self, name: str) -> list[str]:
        """The names of the methods that this one inherits from, oldest first, then its own."""
        return [manifest.id for _, manifest in self._lineage(name)]

    def _layers(self, folder: Path, manifest: Entry) -> list[list[Path]]:
        if manifest.id in self._restored:
            return []
        return layers_of(folder, manifest, old_copy=self.copies.get(manifest.id) == folder)

    def _load(self, name: str) -> Method:
        # Only now: a method that comes from the cache needs none of what builds one.
        from bascarbone.assessment.method_building import build_method

        lineage = self._lineage(name)
        if name in self._restored:
            return build_method(name, self._restored[name], (self.folders[name],))
        _refuse_repeats([manifest for _, manifest in lineage])
        (first_folder, first), manifest = lineage[0], lineage[-1][1]
        layers = [layer for generation in lineage for layer in self._layers(*generation)]
        sources = merge(parsed(layers), (*SECTIONS, *LATER_SECTIONS), self._restored.get(first.id))
        sources.sections[TEMPLATES] = dict(self._restored.get(first.id, sources)[TEMPLATES])
        for folder, generation in lineage:
            if generation.id not in self._restored:
                sources.sections[TEMPLATES] |= template_entries(folder)
        for section in (*LATER_SECTIONS, TEMPLATES):
            if not sources[section]:
                del sources.sections[section]
        catalogue = first.data.get(CATALOGUE) or catalogue_digest(first_folder, first.id in self.copies)
        model = next((m.data["modele"] for _, m in reversed(lineage) if "modele" in m.data), None)
        data = {**manifest.data, "modele": model, CATALOGUE: catalogue}
        sources.sections["methode"] = {name: Entry(name, data, manifest.file, (), {})}
        parent = self.method(lineage[-2][1].id) if len(lineage) > 1 else None
        if parent:
            _check_event_lists(sources, parent, manifest)
        method = build_method(name, sources, tuple(folder for folder, _ in lineage))
        if parent:
            _check_kinds(method, parent)
        return method

    def _lineage(self, name: str) -> list[tuple[Path, Entry]]:
        """The method and those it inherits from, oldest first. Restored rules already hold their parents."""
        lineage: list[tuple[Path, Entry]] = []
        while name:
            folder = self.folders[name]
            if name in self._restored:
                return [(folder, self._restored[name]["methode"][name]), *lineage]
            manifest = read_manifest(name, folder)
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
