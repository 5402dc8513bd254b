"""What `rules new` writes: a small method, to be made into one's own."""

import re
from pathlib import Path

from bascarbone.assessment import Library
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.resources import bundled
from bascarbone.support.text import quoted

_PLACEHOLDER = "methode-de-depart"


def write_starter(folder: Path) -> list[Path]:
    """The folder's name is the method's."""
    name = folder.resolve().name
    if not re.fullmatch(r"[a-z][a-z0-9_-]{0,49}", name):
        cause = "un nom de méthode s'écrit en minuscules sans accent, puis chiffres et tirets"
        raise InputError.of(cause, str(folder))
    if name in Library.of().names:
        raise InputError.of(f"la méthode {quoted(name)} existe déjà ; choisissez un autre nom", str(folder))
    if folder.is_file() or (folder.is_dir() and any(folder.iterdir())):
        raise InputError.of("ce nom est déjà pris ; rien n'a été écrit", str(folder))
    model, written = bundled("examples") / _PLACEHOLDER, []
    for path in sorted(model.rglob("*.yaml")):
        written.append(target := folder / path.relative_to(model))
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
        except OSError:
            raise InputError.of("ce répertoire ne peut pas être créé", str(target.parent)) from None
        write_atomically(target, path.read_text("utf-8").replace(_PLACEHOLDER, name).encode())
    return written
