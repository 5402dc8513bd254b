"""Compiled expressions in French words, each name linked to its definition in the rule book."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from markupsafe import Markup, escape

from bascarbone.engine.nodes import Node
from bascarbone.engine.tables import Cell, Interval
from bascarbone.engine.types import TEXT, Type
from bascarbone.engine.wording import Sentence, display, display_with_unit
from bascarbone.lifecycle.workflow import Delay
from bascarbone.support.french import NBSP, counted, listed, lower_first, number

_WORDS = {
    "or": "ou", "and": "et", "==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥",
    "in": "figure parmi", "not in": "ne figure pas parmi", "+": "+", "-": "−", "*": "×", "/": "÷",
    "**": "puissance",
}  # fmt: skip
_BINDING = {"each": 0, "if": 0, "or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "**": 7}
_COMPARISON, _ATOM = 4, 8
_FUNCTIONS = {
    "somme": "somme de ({all})",
    "nombre": "nombre de ({all})",
    "distincts": "nombre de valeurs distinctes de ({all})",
    "min": "minimum de ({all})",
    "max": "maximum de ({all})",
    "tous": "toujours ({all})",
    "existe": "au moins une fois ({all})",
    "aucun": "jamais ({all})",
    "premier": "premier de ({all})",
    "indetermine": "indéterminé",
    "enumeration": "énumération de ({all})",
    "connu": "on connaît ({all})",
    "renseigne": "le dossier permet de connaître ({all})",
    "sinon": "({0}, à défaut {1})",
    "abs": "valeur absolue de ({all})",
    "racine": "racine carrée de ({all})",
    "plancher": "arrondi inférieur de ({all})",
    "plafond": "arrondi supérieur de ({all})",
    "arrondi": "({0}, arrondi à {1} près)",
    "annees": "les années, de la première à la dernière ({all})",
    "exp": "exponentielle de ({all})",
    "annee": "année de ({all})",
    "plus_ans": "({0} + {1} en années)",
    "plus_mois": "({0} + {1} en mois)",
    "plus_jours": "({0} + {1} en jours)",
}
_PREFIXES = {"parameter": "parametre", "value": "valeur", "table": "table"}


def anchor(kind: str, id_: str) -> str:
    return f"{kind}-{id_.replace(' ', '_')}"


def _binding(node: Node) -> int:
    if node.op == "-" and len(node.children) == 1:
        return _ATOM
    return _BINDING.get(node.op, _COMPARISON if node.op in _WORDS else _ATOM)


def _variable(name: str) -> str:
    """A lone lower-case letter would be lost in a French sentence."""
    return name.upper() if len(name) < 3 else name


def _word(text: str) -> Markup:
    return Markup('<span class="word">{}</span>').format(text)


def _link(node: Node, text: str) -> Markup:
    return Markup('<a href="#{}">{}</a>').format(anchor(_PREFIXES[node.op], node.target.id), text)


def exact(value: object, type_: Type) -> str:
    """A rule's own numbers are never rounded."""
    if isinstance(value, Decimal) and type_.unit != "%":
        decimals = max(0, -int(value.normalize().as_tuple().exponent))
        return f"{number(value, decimals)}{NBSP}{type_.unit}".strip()
    if isinstance(value, list):
        return " ; ".join(exact(item, type_.item or type_) for item in value)
    return display_with_unit(value, type_)


def phrase(node: Node, least: int = 0, beside: Type | None = None) -> Markup:
    """`beside` is the type that a constant is compared with, whose labels it takes."""
    text = _bare(node, beside)
    return Markup("({})").format(text) if _binding(node) < least else text


def _bare(node: Node, beside: Type | None) -> Markup:
    children, binding = node.children, _binding(node)
    if node.op in _NAMES:
        return _NAMES[node.op](node, beside)
    if node.op == "not":
        return Markup("{} {}").format(_word("non"), phrase(children[0], _ATOM))
    if node.op == "if":
        test, then, otherwise = phrase(children[0], 1), phrase(children[1], 1), phrase(children[2])
        return Markup("{} {} {}, {} {}").format(then, _word("si"), test, _word("sinon"), otherwise)
    if node.op == "each":
        items, body, *keep = children
        only = Markup(", {} {}").format(_word("si"), phrase(keep[0])) if keep else ""
        loop = _word(f"pour chaque {_variable(node.target)} parmi")
        return Markup("{} {}{} : {}").format(loop, phrase(items), only, phrase(body))
    if node.op in _WORDS and len(children) == 1:
        return Markup("−{}").format(phrase(children[0], _ATOM))
    if node.op in _WORDS:
        # `and` inside `or` is bracketed too: a reader should not need to know which binds first.
        leasts = (
            [_BINDING["not"]] * len(children) if binding < 3 else [binding + (node.op == "**"), binding + 1]
        )
        parts = [phrase(c, least, children[0].type) for c, least in zip(children, leasts, strict=True)]
        return Markup(" {} ").format(_word(_WORDS[node.op])).join(parts)
    arguments = [phrase(child) for child in children]
    joined = Markup(" ; ").join(arguments)
    if node.op == "function":
        return Markup(_FUNCTIONS.get(node.target, node.target + " ({all})")).format(*arguments, all=joined)
    if node.op == "table":
        return Markup("{} pour ({})").format(_link(node, node.target.title), joined)
    if node.op == "model":
        named = (
            Markup("{} = {}").format(*pair) for pair in zip(node.target.model.inputs, arguments, strict=True)
        )
        return Markup("{}, avec {}").format(node.source, Markup(" ; ").join(named))
    return Markup("({})").format(joined)


def _constant(node: Node, beside: Type | None) -> Markup:
    value = node.run({})
    values = value if isinstance(value, list) else [value]
    labels = beside if beside and beside.choices else TEXT
    shown = [f"« {display(v, labels)} »" if isinstance(v, str) else exact(v, node.type) for v in values]
    return escape(" ; ".join(shown))


def _parameter(node: Node, _: Type | None) -> Markup:
    shown = exact(node.target.value, node.type)
    link = _link(node, node.target.title)
    return Markup("{} (<b>{}</b>)").format(link, shown) if len(shown) < 40 else link


def _of(node: Node) -> Markup:
    """Whose field it is, where its title does not tell: a loop's variable, a document, a deadline."""
    holder = node.children[0]
    if holder.op == "variable":
        return Markup(" de {}").format(_variable(holder.source)) if 0 < len(holder.source) < 3 else Markup()
    if holder.op != "fact":
        return Markup(" de {}").format(phrase(holder, _ATOM))
    if holder.children[0].source in ("pieces", "echeances") or (
        holder.children[0].source.isidentifier() and holder.children[0].op == "variable"
    ):
        return Markup(" [{}{}]").format(lower_first(holder.type.title or holder.target), _of(holder))
    return Markup()


def _fact(node: Node, _: Type | None) -> Markup:
    title = node.type.title or node.target.replace("_", " ")
    return Markup('<span class="input">{}</span>{}').format(title, _of(node))


_NAMES: dict[str, Callable[[Node, Type | None], Markup]] = {
    "constant": _constant,
    "parameter": _parameter,
    "fact": _fact,
    "value": lambda node, _: _link(node, node.target.title) + _of(node),
    "variable": lambda node, _: escape(_variable(node.source)),
}


def outline(node: Node, labels: Type | None = None) -> Markup:
    """A long run of `and` or `or` as nested lists, which read better than brackets."""
    terms = _terms(node, node.op) if node.op in ("and", "or") else []
    if len(terms) < 3 and not any(term.op in ("and", "or") for term in terms):
        return phrase(node, beside=labels)
    heading = "toutes ces conditions :" if node.op == "and" else "l'une au moins de ces conditions :"
    items = Markup().join(Markup("<li>{}</li>").format(outline(term)) for term in terms)
    return Markup("{}<ul>{}</ul>").format(_word(heading), items)


def _terms(node: Node, op: str) -> list[Node]:
    return [term for child in node.children for term in _terms(child, op)] if node.op == op else [node]


def cases(node: Node, labels: Type) -> list[tuple[Markup, Markup]]:
    """A chain of conditionals as (condition, result) rows; the last has no condition."""
    if node.op != "if":
        return [(Markup(), outline(node, labels))]
    test, then, otherwise = node.children
    return [(outline(test), outline(then, labels)), *cases(otherwise, labels)]


def sentence_text(sentence: Sentence) -> str:
    """A message with its parameters filled in, and an ellipsis for what comes from the dossier."""
    return "".join(
        part
        if isinstance(part, str)
        else display(part[0].run({}), part[0].type, part[1])
        if part[0].is_fixed
        else "…"
        for part in sentence.parts
    )


def delay_text(delay: Delay) -> str:
    units = ((delay.years, "an", "ans"), (delay.months, "mois", "mois"), (delay.days, "jour", "jours"))
    return listed(
        counted(node.run({}), one, many) if node.is_fixed else f"({node.source}) {many}"
        for node, one, many in units
        if node
    )


def cell_text(cell: Cell) -> str:
    if cell is None:
        return "tous"
    if not isinstance(cell, Interval):
        return ", ".join(exact(value, TEXT) for value in cell)
    bounds: Iterable[tuple[str, Decimal | None]] = (
        ("≥" if cell.low_included else ">", cell.low),
        ("≤" if cell.high_included else "<", cell.high),
    )
    return " et ".join(f"{sign}{NBSP}{exact(bound, TEXT)}" for sign, bound in bounds if bound is not None)
