"""From an expression's text to its tree, through a whitelisted subset of Python's syntax."""

import ast
import re
import warnings
from collections.abc import Mapping
from decimal import Decimal, InvalidOperation
from typing import Any, Protocol

from bascarbone.engine import operators
from bascarbone.engine.functions import FUNCTIONS
from bascarbone.engine.linking import linked
from bascarbone.engine.nodes import ExpressionError, Node
from bascarbone.engine.tables import Table
from bascarbone.engine.types import BOOLEAN, NUMBER, TEXT, Type, list_of
from bascarbone.support import limits
from bascarbone.support.patterns import regex
from bascarbone.support.text import quoted, suggestion

Variables = Mapping[str, Type]

_LONGEST = 4000
_DATE = regex(r"\d{4}-\d\d-\d\d")
_TRUTHS = {"vrai": True, "faux": False}
_SYMBOLS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip
_SLIPS = {
    r"\spour \w+ dans\s": "écrivez « … for x in liste »",
    r"(?<![\"'\d])\d{4}-\d\d-\d\d|\d\d/\d\d/\d{4}": "une date se met en paramètre",
    r"\^": "une puissance s'écrit **",
    r"\d,\d": "un décimal s'écrit avec un point",
    r"\d ?%": "un pourcentage s'écrit en fraction, 0.2 pour 20 %",
    r"\s(et|ou|non)\s|&|\|": "écrivez and, or et not",
    r"[^=!<>]=[^=]": "l'égalité s'écrit ==",
    r"[≤≥≠×÷]|<>": "écrivez <=, >=, !=, * et /",
    r"[«“’]": "un texte s'écrit entre guillemets droits",
    r"pieces\.\d": 'écrivez pieces["4"]',
}


class Names(Protocol):
    """What an expression's names mean. Each method raises ExpressionError for a name it does not know."""

    tables: dict[str, Table]

    def name(self, name: str, variables: Variables) -> Node: ...

    def table(self, name: str) -> Table | None: ...

    def member(self, holder: Node, key: str, source: str) -> Node: ...


def constant(value: Any, type_: Type, source: str) -> Node:
    return linked("constant", source, type_, (), value)


def compile_expression(text: str, names: Names, variables: Variables) -> Node:
    line = " ".join(text.split())
    if len(line) > _LONGEST:
        raise ExpressionError("expression trop longue ; nommez des valeurs intermédiaires")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(line, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(f"expression illisible : {quoted(line)}{_hint(line)}") from None
    return _Compiler(line.encode(), names).node(tree.body, variables)


def _hint(text: str) -> str:
    bare = re.sub(r"\"[^\"]*\"|'[^']*'", "", text)
    return next((f" ; {hint}" for slip, hint in _SLIPS.items() if re.search(slip, bare)), "")


def expect(node: Node, wanted: Type) -> Node:
    if not wanted.accepts(node.type):
        raise ExpressionError(f"{quoted(node.source)} est {node.type} ; il faut {wanted}")
    return node


def choose(test: Node, then: Node, otherwise: Node, source: str) -> Node:
    children = (expect(test, BOOLEAN), then, expect(otherwise, then.type))
    result = then.type if then.type.kind != "texte" else TEXT
    return linked("if", source, result, children)


def with_children(node: Node, children: tuple[Node, ...]) -> Node:
    """The same computation on other operands. A leaf, a comparison or a model comes back as it is."""
    if node.op not in ("if", "each", "function", "table", *operators.ARITHMETIC):
        return node
    return linked(node.op, node.source, node.type, children, node.target)


class _Compiler:
    def __init__(self, encoded: bytes, names: Names) -> None:
        self.encoded, self.names, self.depth = encoded, names, 0

    def source(self, tree: ast.expr) -> str:
        return self.encoded[tree.col_offset : tree.end_col_offset].decode()

    def node(self, tree: ast.expr, variables: Variables) -> Node:
        self.depth += 1
        if self.depth > limits.NESTING:
            raise ExpressionError("expression trop imbriquée ; nommez des valeurs intermédiaires")
        node = self.build(tree, self.source(tree), variables)
        self.depth -= 1
        return node

    def build(self, tree: ast.expr, source: str, variables: Variables) -> Node:
        def sub(child: ast.expr) -> Node:
            return self.node(child, variables)

        match tree:
            case ast.Constant(value=str(text)):
                return constant(text, TEXT, source)
            case ast.Constant(value=int() | float()) if not isinstance(tree.value, bool):
                return constant(_decimal(source), NUMBER, source)
            case ast.Name(id=name) if name in _TRUTHS:
                return constant(_TRUTHS[name], BOOLEAN, source)
            case ast.Name(id=name):
                return self.names.name(name, variables)
            case ast.Attribute(value=holder, attr=key) | ast.Subscript(holder, ast.Constant(str(key))):
                return self.names.member(sub(holder), key, source)
            case ast.BoolOp(op, values):
                operands = tuple(expect(sub(value), BOOLEAN) for value in values)
                return linked("or" if isinstance(op, ast.Or) else "and", source, BOOLEAN, operands)
            case ast.UnaryOp(ast.Not(), operand):
                return linked("not", source, BOOLEAN, (expect(sub(operand), BOOLEAN),))
            case ast.UnaryOp(ast.USub(), operand):
                return linked("-", source, NUMBER, (expect(sub(operand), NUMBER),))
            case ast.BinOp() if _DATE.fullmatch(source):
                raise ExpressionError(
                    f"{quoted(source)} serait une soustraction ; une date se met en paramètre"
                )
            case ast.BinOp(left, op, right) if type(op) in _SYMBOLS:
                terms = expect(sub(left), NUMBER), expect(sub(right), NUMBER)
                return linked(_SYMBOLS[type(op)], source, NUMBER, terms)
            case ast.Compare(left, ops, rights) if all(type(op) in _SYMBOLS for op in ops):
                sides = [sub(side) for side in (left, *rights)]
                links = tuple(map(_comparison, [_SYMBOLS[type(op)] for op in ops], sides, sides[1:]))
                if len(links) == 1:
                    return links[0]
                return linked("and", source, BOOLEAN, links)
            case ast.IfExp(test, then, otherwise):
                return choose(sub(test), sub(then), sub(otherwise), source)
            case ast.List(elts=[_, *_] as items):
                return _list([sub(item) for item in items], source)
            case ast.GeneratorExp(element, loops) | ast.ListComp(element, loops):
                return self.each(element, loops, source, variables)
            case ast.Call(ast.Name(id=name), arguments, []):
                return self.call(name, tuple(sub(argument) for argument in arguments), source)
        raise ExpressionError(
            f"{quoted(source)} : cette écriture n'est pas admise dans une règle{_hint(source)}"
        )

    def each(
        self, element: ast.expr, loops: list[ast.comprehension], source: str, variables: Variables
    ) -> Node:
        loop, *inner_loops = loops
        items = self.node(loop.iter, variables)
        if items.type.item is None:
            rows = items.type.fields.get("contenu")
            hint = f" ; ses lignes sont dans {items.source}.contenu" if rows and rows.item else ""
            raise ExpressionError(f"{quoted(items.source)} n'est pas une liste{hint}")
        if not isinstance(loop.target, ast.Name) or len(loop.ifs) > 1 or loop.is_async:
            raise ExpressionError(f"{quoted(source)} : écrivez « … for x in liste if condition »")
        variable = loop.target.id
        inner = {**variables, variable: items.type.item}
        keep = expect(self.node(loop.ifs[0], inner), BOOLEAN) if loop.ifs else None
        body = self.each(element, inner_loops, source, inner) if inner_loops else self.node(element, inner)
        children = (items, body, keep) if keep else (items, body)
        return linked("each", source, body.type if inner_loops else list_of(body.type), children, variable)

    def call(self, name: str, arguments: tuple[Node, ...], source: str) -> Node:
        if table := self.names.table(name):
            if len(arguments) != len(table.keys):
                raise ExpressionError(f"la table {name} attend : {', '.join(table.keys)}")
            for argument, wanted in zip(arguments, table.keys.values(), strict=True):
                expect(argument, wanted)
            return linked("table", source, table.type, arguments, table)
        if name not in FUNCTIONS:
            hint = suggestion(name, [*FUNCTIONS, *self.names.tables])
            raise ExpressionError(f"fonction ou table inconnue : {quoted(name)}{hint}")
        function = FUNCTIONS[name]
        try:
            result = function.result_type([argument.type for argument in arguments])
        except ExpressionError as error:
            raise ExpressionError(f"{name} {error}") from None
        return linked("function", source, result, arguments, name)


def _decimal(source: str) -> Decimal:
    try:
        return Decimal(source)
    except InvalidOperation:
        raise ExpressionError(f"{quoted(source)} n'est pas un nombre décimal") from None


def _list(items: list[Node], source: str) -> Node:
    list_type = list_of(items[0].type)
    for item in items:
        expect(item, items[0].type)
    if all(item.op == "constant" for item in items):
        return constant([item.run({}) for item in items], list_type, source)
    return linked("list", source, list_type, tuple(items))


def _comparison(symbol: str, left: Node, right: Node) -> Node:
    if left.type.kind in ("liste", "objet"):
        raise ExpressionError(f"{quoted(left.source)} est {left.type} et ne se compare pas")
    if symbol.endswith("in") and right.op == "each":
        raise ExpressionError(f"{quoted(right.source)} : écrivez plutôt existe(x == … for x in …)")
    expect(right, list_of(left.type) if symbol.endswith("in") else left.type)
    if symbol[0] in "<>" and left.type.kind not in ("nombre", "date"):
        raise ExpressionError(f"{quoted(left.source)} est {left.type} : seuls == et != s'y appliquent")
    for typed, fixed in ((left, right), (right, left)):
        if typed.type.choices and fixed.is_fixed:
            _check_choices(typed, fixed.run({}))
    source = f"{left.source} {symbol} {right.source}"
    return linked(symbol, source, BOOLEAN, (left, right))


def _check_choices(node: Node, compared: str | list[str]) -> None:
    for value in compared if isinstance(compared, list) else [compared]:
        if value not in node.type.choices:
            hint = suggestion(value, node.type.choices)
            raise ExpressionError(f"{node.source} ne vaut jamais {quoted(value)}{hint}")
