"""The parts of reports that a rule set writes itself. They run in a sandbox, on plain data alone."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bascarbone.engine.entries import Entry
from bascarbone.engine.sources import Section
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.patterns import regex
from bascarbone.support.reading import decode, read_bytes
from bascarbone.support.text import quoted, suggestion
from bascarbone.support.yamlfile import Located

if TYPE_CHECKING:
    from jinja2 import Environment

TEMPLATES, FOLDER = "gabarits", "rapports"
PARTS = ("description", "eligibilite", "calcul", "indicateurs", "audit", "terrain")
_NAMES = ("dossier", "valeurs", "audit")
_TAGS = "h2|h3|p|div|span|b|i|em|strong|br|ul|ol|li|table|thead|tbody|tr|th|td"
# No style, link or picture: a template must not be able to hide or cover the rest of the report.
_ATTRIBUTE = r'colspan="\d"|class="(?:(?:facts|wide|dense|num|note|callout|keep|total) ?)+"'
_ALLOWED_TAG = regex(f"</?(?:{_TAGS})(?: (?:{_ATTRIBUTE}))*>")
_LONGEST = 500_000


def template_entries(folder: Path) -> Section:
    entries = {}
    for path in sorted((folder / FOLDER).glob("[!.]*.html")):
        data = {"texte": decode(read_bytes(path), str(path)).replace("\r\n", "\n")}
        entries[path.stem] = Entry(path.stem, data, Located(data, str(path), {}), (), {})
    return entries


class _MisuseError(Exception):
    """What a template asks of its data and cannot have, in French."""


class _Text(str):
    """« non » and « inconnu » are texts like any other, which a bare `if` would take for true."""

    __slots__ = ()

    def __bool__(self) -> bool:
        raise _MisuseError('un texte n\'est ni vrai ni faux ; comparez-le, par exemple avec == "oui"')


def _guarded(data: Any) -> Any:
    if isinstance(data, Mapping):
        return {key: _guarded(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_guarded(item) for item in data]
    return _Text(data) if isinstance(data, str) else data


def _printable(value: Any) -> Any:
    if isinstance(value, dict | list):
        raise _MisuseError("une liste ou une rubrique ne s'affiche pas d'un bloc ; parcourez-la par « for »")
    return value


@cache
def _sandbox() -> "Environment":
    from jinja2 import StrictUndefined
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    class Missing(StrictUndefined):
        @property
        def _undefined_message(self) -> str:
            name, holder = str(self._undefined_name), self._undefined_obj
            if not isinstance(holder, dict):
                return super()._undefined_message
            hint = suggestion(name, holder) or f" ; noms admis : {', '.join(holder) or 'aucun'}"
            raise _MisuseError(f"le gabarit lit {quoted(name)}, qui n'existe pas ici{hint}")

    jinja = ImmutableSandboxedEnvironment(
        autoescape=True, undefined=Missing, finalize=_printable, trim_blocks=True, lstrip_blocks=True
    )
    jinja.globals.clear()
    kept = ("length", "lower", "upper", "join", "first", "last", "selectattr", "rejectattr", "map", "list")
    jinja.filters = {name: jinja.filters[name] for name in kept}
    return jinja


def _problem(entry: Entry, cause: str, line: int | None) -> Problem:
    return Problem(cause, entry.file.file, f"ligne {line}" if line else "", entry.id)


def template_problems(templates: Section) -> Iterator[Problem]:
    for entry in templates.values():
        if entry.id not in PARTS:
            hint = suggestion(entry.id, PARTS) or f" ; parties admises : {', '.join(PARTS)}"
            yield entry.problem(f"aucun rapport n'a de partie {quoted(entry.id)}{hint}")
        else:
            yield from _faults(entry)


def _faults(entry: Entry) -> Iterator[Problem]:
    from jinja2 import TemplateSyntaxError, meta, nodes

    text = str(entry.data.get("texte", ""))
    try:
        tree = _sandbox().parse(text)
        unknown = meta.find_undeclared_variables(tree).difference(_NAMES)
        _sandbox().compile(text)
    except TemplateSyntaxError as error:
        cause = "ce gabarit est mal écrit : vérifiez ses accolades, ses filtres et la fin de chaque bloc"
        yield _problem(entry, cause, error.lineno)
        return
    # Whatever repeats text or loads a file; calculations belong in the rules.
    barred = (nodes.Call, nodes.Mul, nodes.Pow, nodes.Mod, nodes.Include, nodes.Import, nodes.FromImport)
    for node in tree.find_all(
        (*barred, nodes.Extends, nodes.Assign, nodes.AssignBlock, nodes.With, nodes.Macro)
    ):
        yield _problem(
            entry, "un gabarit ne calcule, n'appelle et n'inclut rien ; publiez une valeur", node.lineno
        )
    for switch in tree.find_all(nodes.EvalContextModifier):
        yield _problem(entry, "« autoescape » n'est pas admis : un texte reste un texte", switch.lineno)
    for name in (name for name in tree.find_all(nodes.Name) if name.name in unknown):
        yield _problem(
            entry, f"nom inconnu : {quoted(name.name)}{suggestion(name.name, _NAMES)}", name.lineno
        )
    for line, written in enumerate(text.split("\n"), 1):
        if tag := _foreign_tag(re.sub(r"\{[{%#].*?[}%#]\}", "", written)):
            yield _problem(entry, tag, line)


def _foreign_tag(html: str) -> str:
    found = re.search("<[^>]{0,60}>?", _ALLOWED_TAG.sub(" ", html))
    return f"la balise {quoted(found[0])} n'est pas admise dans un gabarit" if found else ""


def rendered(entry: Entry, context: Mapping[str, Any]) -> str:
    import traceback

    from jinja2 import TemplateError

    html = ""
    try:
        for piece in _sandbox().from_string(entry.text("texte", "")).generate(_guarded(context)):
            # A piece may be Markup, which would escape the tags that it is added to.
            if len(html := html + str(piece)) > _LONGEST:
                raise InputError([_problem(entry, "ce gabarit produit un texte trop long", None)])
    except (_MisuseError, TemplateError, TypeError, ArithmeticError) as error:
        lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == "<template>"]
        named = re.findall(r"'(\w+)'", str(error))
        cause = f"le gabarit lit {quoted(named[-1]) if named else 'une donnée'}, qui n'existe pas ici"
        cause = str(error) if isinstance(error, _MisuseError) else cause
        raise InputError([_problem(entry, cause, lines[-1] if lines else None)]) from None
    if tag := _foreign_tag(html):
        raise InputError([_problem(entry, tag, None)])
    return html
