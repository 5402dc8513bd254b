"""The bundled examples, changed key by key. Without outlines, so that areas may vary."""

import copy
import datetime as dt
import re
import shutil
from functools import cache

from bascarbone.assessment import assess, build_dossier
from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.sources import open_dossier
from bascarbone.support.resources import bundled

TODAY = dt.date(2026, 12, 20)


@cache
def example(method):
    stored = open_dossier(bundled("examples") / method)
    stored.located.data.pop("geometrie", None)
    return read_stored(stored)


def without_outlines(text):
    return re.sub(r"(?m)^geometrie:.*\n", "", text)


def changed(method, changes):
    """`changes` maps dotted paths to values; None removes the key."""
    mapping = copy.deepcopy(example(method).mapping())
    for path, value in changes.items():
        *parents, last = (
            int(key) if key.isdigit() and not path.startswith("pieces") else key for key in path.split(".")
        )
        holder = mapping
        for key in parents:
            holder = holder[key]
        holder[last] = value
    return build_dossier(mapping, example(method).files)


def assessed(method, changes=None, on=TODAY):
    return assess(changed(method, changes or {}), on)


def events(**dates):
    return [{"type": code, "date": day} for code, day in dates.items()]


def copied(method, folder, *replacements):
    """The example on disk, with texts of its dossier.yaml replaced."""
    shutil.copytree(bundled("examples") / method, folder, dirs_exist_ok=True)
    file = folder / "dossier.yaml"
    text = without_outlines(file.read_text("utf-8"))
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new, 1)
    file.write_text(text, "utf-8")
    return folder


def line_of(folder, text):
    lines = (folder / "dossier.yaml").read_text("utf-8").splitlines()
    return next(number for number, line in enumerate(lines, 1) if text in line)
