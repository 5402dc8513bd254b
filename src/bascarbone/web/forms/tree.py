"""A form as a tree of nodes, filled either from stored data or from what the browser sent back."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from django.utils.datastructures import MultiValueDict

from bascarbone.dossier.common import file_or_mapping
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.tables.advice import for_forms
from bascarbone.support.errors import Problem

BLANK_CELL = "(vide)"


@dataclass
class Node:
    """`name` is the input's name. `key` is its key in the parent's data, which a map's row may edit."""

    spec: FieldSpec
    name: str
    key: str
    text: str = ""
    children: list["Node"] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    needed: bool = False
    # The stored value, for pages that only show it.
    value: Any = None
    # A file sent with this form but not yet saved in the project.
    receipt: str = ""
    # For a data file: what was read of it, and the lists that change that (reading.Panel).
    panel: Any = None
    # What the method's guide says of it: see web.forms.guidance.
    asked: bool = True
    optional: bool = False
    default_source: str = ""
    offers_defaults: bool = False
    options: Mapping[str, list[str]] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return "champ-" + self.name.replace(" ", "_")

    @property
    def is_lines(self) -> bool:
        """A list of plain values is typed one to a line."""
        return self.spec.kind == "list" and bool(self.spec.item and self.spec.item.scalar)

    @property
    def is_leaf(self) -> bool:
        return self.is_lines or self.spec.scalar is not None

    @property
    def is_table(self) -> bool:
        return "colonnes" in self.spec.fields and self.spec.fields["colonnes"].advanced

    def child(self, key: str) -> "Node":
        return next(child for child in self.children if child.key == key)

    @property
    def is_active(self) -> bool:
        return self.is_filled or self.needed or any(child.is_active for child in self.children)

    @property
    def is_filled(self) -> bool:
        """A row counts even while blank: it has just been added."""
        has_rows = bool(self.spec.item and self.children)
        return bool(self.text or self.errors) or has_rows or any(c.is_filled for c in self.children)

    @property
    def is_folded(self) -> bool:
        return self.optional and not self.is_active

    @property
    def in_order(self) -> list["Node"]:
        """A name that is looked up comes before the fields that it spares."""
        return sorted(
            self.children, key=lambda child: not (child.spec.scalar and child.spec.scalar.directory)
        )

    def walk(self, path: str = "") -> Iterator[tuple[str, "Node"]]:
        """Each node, with its dotted path in the data."""
        yield path, self
        for rank, child in enumerate(self.children):
            key = str(rank) if self.spec.kind == "list" else child.key
            yield from child.walk(f"{path}.{key}" if path else key)

    def data(self) -> Any:
        if self.is_lines:
            lines = [line.strip() for line in self.text.splitlines() if line.strip()]
            return ["" if line == BLANK_CELL else line for line in lines] or None
        if self.spec.scalar:
            in_percent = self.spec.kind == "fraction" and self.text and not self.text.endswith("%")
            return f"{self.text} %" if in_percent else self.text or None
        if self.spec.kind == "list":
            return [child.data() or {} for child in self.children] or None
        pairs = ((child.key, child.data()) for child in self.children)
        return {key: value for key, value in pairs if value is not None} or None

    def faults(self) -> Iterator[Problem]:
        """What `data` would otherwise lose: a map's row without a key, or with another's."""
        for path, node in self.walk():
            keys = [child.key for child in node.children if child.data() is not None]
            if node.spec.kind == "map" and ("" in keys or len(set(keys)) < len(keys)):
                twice = (
                    "deux colonnes ont reçu le même contenu"
                    if node.key == "colonnes" and "" not in keys
                    else ""
                )
                yield Problem(twice or "chaque ligne doit porter un nom, différent des autres", key=path)

    def mark(self, problems: Iterable[Problem]) -> list[tuple[Problem, "Node | None"]]:
        """Hang each problem on the nearest node that the form shows."""
        nodes = dict(self.walk())
        placed: list[tuple[Problem, Node | None]] = []
        for problem in problems:
            path = problem.key
            while path and path not in nodes:
                path = path.rpartition(".")[0]
            node = nodes[path] if path else None
            if node:
                node.errors.append(str(Problem(for_forms(problem.cause), place=problem.place)))
            placed.append((problem, node))
        return placed

    def resize(self, add: str, remove: str) -> "Node | None":
        """Add a row to the list named `add`, or remove the row named `remove`. Returns where to look next."""
        for _, node in list(self.walk()):
            if not node.spec.item or node.is_lines:
                continue
            if node.name == add:
                node.children.append(from_data(node.spec.item, None, _join(node.name, len(node.children))))
                return node.children[-1]
            if any(child.name == remove for child in node.children):
                kept = [child for child in node.children if child.name != remove]
                node.children = [_renamed(c, _join(node.name, rank)) for rank, c in enumerate(kept)]
                return node
        return None


def _join(name: str, key: str | int) -> str:
    return f"{name}.{key}" if name else str(key)


def _renamed(node: Node, name: str) -> Node:
    old = node.name
    for _, inner in node.walk():
        inner.name = name + inner.name.removeprefix(old)
    return node


def _typed(spec: FieldSpec, value: Any) -> str:
    """A stored value as a French user would type it, in a form that reads back exactly."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return "oui" if value else "non"
    if spec.kind not in ("number", "fraction"):
        return str(value)
    amount = Decimal(str(value)) * (100 if spec.kind == "fraction" else 1)
    whole, _, decimals = f"{amount.normalize():f}".partition(".")
    # Exactly three decimals could be taken for thousands.
    return f"{whole},{decimals}{'0' if len(decimals) == 3 else ''}" if decimals else whole


def from_data(spec: FieldSpec, value: Any, name: str = "", key: str = "") -> Node:
    node = Node(spec, name, key, value=value)
    if node.is_lines:
        node.text = "\n".join(str(line) or BLANK_CELL for line in value or [])
    elif spec.scalar:
        node.text = _typed(spec, value)
    elif spec.item:
        rows = (value or {}).items() if spec.kind == "map" else (("", item) for item in value or [])
        node.children = [from_data(spec.item, v, _join(name, rank), k) for rank, (k, v) in enumerate(rows)]
    else:
        values = file_or_mapping(value) or {}
        node.children = [from_data(f, values.get(k), _join(name, k), k) for k, f in spec.fields.items()]
    return node


def from_post(spec: FieldSpec, post: Mapping[str, Any], name: str = "", key: str = "") -> Node:
    node = Node(spec, name, key)
    if node.is_leaf:
        # Ticked boxes give a list its values one by one.
        ticked = post.getlist(name) if node.is_lines and isinstance(post, MultiValueDict) else []
        node.text = ("\n".join(ticked) or post.get(name, "")).replace("\r\n", "\n").strip()
        node.receipt = post.get(f"{name}:recu", "")
    elif spec.item:
        for rank in range(len(post)):
            row = _join(name, rank)
            if f"{row}:cle" not in post:
                break
            node.children.append(from_post(spec.item, post, row, post[f"{row}:cle"].strip()))
    else:
        node.children = [from_post(inner, post, _join(name, k), k) for k, inner in spec.fields.items()]
    return node
