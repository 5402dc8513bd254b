"""The names of a rule set: facts, parameters, tables, lists and derived values."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, TypeVar

from bascarbone.engine.compiler import Variables, choose, compile_expression, expect
from bascarbone.engine.definitions import ItemList, Parameter, Value
from bascarbone.engine.entries import Entry, type_of_literal
from bascarbone.engine.linking import ModelCall, linked
from bascarbone.engine.models import Model
from bascarbone.engine.nodes import ExpressionError, Node
from bascarbone.engine.sources import Section, Sources
from bascarbone.engine.tables import Table, read_table
from bascarbone.engine.types import BOOLEAN, Type
from bascarbone.engine.values import ROOT
from bascarbone.engine.wording import Sentence, compile_sentence
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.structs import replace
from bascarbone.support.text import quoted, suggestion

T = TypeVar("T")

# A share this large is a number of points written in place of a fraction.
_LIKELY_POINTS = 2


class Namespace:
    """Reads entries while gathering their faults in `problems`, so that all are reported at once."""

    def __init__(self, sources: Sources, facts: Type, models: Mapping[str, Model]) -> None:
        self.sources, self.facts, self.models = sources, facts, models
        self.problems: list[Problem] = []
        self.expressions: list[Node] = []
        self.written_at: dict[Node, tuple[Entry, str]] = {}
        self.lists: dict[str, ItemList] = {}
        self.values: dict[str, Value] = {}
        self._compiling: list[str] = []
        self._leaves: dict[tuple[Any, ...], Node] = {}
        self._root = self._leaf("variable", ROOT, facts)
        self.parameters = self.read(sources["parametres"], self._parameter)
        self.tables = self.read(sources["tables"], read_table)
        self.read(sources["listes"], self._list)
        self.values = self.read(sources["valeurs"], lambda entry: self._value(entry.id))

    def read(self, section: Section, reader: Callable[[Entry], T]) -> dict[str, T]:
        read = {}
        for entry in section.values():
            try:
                if "lecture" in entry.data:
                    entry.choice("lecture", self.sources["lectures"])
                read[entry.id] = reader(entry)
            except InputError as error:
                self.problems += error.problems
            except RecursionError:
                self.problems.append(entry.problem("trop de valeurs se définissent l'une par l'autre"))
        return read

    def compile(self, text: str, items: ItemList | None = None) -> Node:
        return compile_expression(text, self, items.variables if items else {})

    def expression(self, entry: Entry, key: str, wanted: Type | None, items: ItemList | None = None) -> Node:
        with entry.at(key):
            # A copy, since a bare name is one node wherever it is written.
            node = replace(self.compile(entry.text(key), items))
            self.expressions.append(node)
            self.written_at[node] = entry, key
            return expect(node, wanted) if wanted else node

    def condition(self, entry: Entry, key: str, items: ItemList | None = None) -> Node | None:
        return None if entry.data.get(key) is None else self.expression(entry, key, BOOLEAN, items)

    def sentence(
        self, entry: Entry, key: str, items: ItemList | None = None, default: str | None = None
    ) -> Sentence:
        with entry.at(key):
            sentence = compile_sentence(entry.text(key, default), lambda text: self.compile(text, items))
        self.expressions += sentence.nodes
        return sentence

    def name(self, name: str, variables: Variables) -> Node:
        if name in variables:
            return self._leaf("variable", name, variables[name])
        if parameter := self.parameters.get(name):
            return self._leaf("parameter", name, parameter.type, (), parameter)
        if name in self.facts.fields or name in self.sources["valeurs"]:
            return self.member(self._root, name, name)
        if name in self.sources["parametres"]:
            # It is faulty: raise that fault again, rather than a second one in each of its users.
            self._parameter(self.sources["parametres"][name])
        if name in self.sources["listes"]:
            where = f"une valeur « {name}.… », ou une règle qui a « pour_chaque: {name} »"
            raise ExpressionError(f"nom inconnu : {quoted(name)} ; il ne se lit que dans {where}")
        if name.lower() in ("oui", "non", "true", "false"):
            raise ExpressionError(f"nom inconnu : {quoted(name)} ; écrivez vrai ou faux")
        known = [*variables, *self.parameters, *self.facts.fields, *self.sources["valeurs"]]
        raise ExpressionError(f"nom inconnu : {quoted(name)}{suggestion(name, known)}")

    def table(self, name: str) -> Table | None:
        entry = self.sources["tables"].get(name)
        return self.tables.get(name) or (read_table(entry) if entry else None)

    def member(self, holder: Node, key: str, source: str) -> Node:
        if key in holder.type.fields:
            return self._leaf("fact", source, holder.type.fields[key], (holder,), key)
        prefix = self._prefix(holder.type)
        if prefix is None or prefix + key not in self.sources["valeurs"]:
            own = [i.removeprefix(prefix) for i in self.sources["valeurs"] if prefix and i.startswith(prefix)]
            hint = suggestion(key, [*holder.type.fields, *own])
            if holder.type.item:
                hint = f" ; c'est une liste : écrivez « x.{key} for x in {holder.source} »"
            raise ExpressionError(f"{quoted(holder.source)} n'a pas de champ {quoted(key)}{hint}")
        value = self._value(prefix + key)
        return self._leaf("value", source, value.type, (holder,), value)

    def _leaf(self, *parts: Any) -> Node:
        """Two nodes in three read a name that another reads too."""
        if parts not in self._leaves:
            self._leaves[parts] = linked(*parts)
        return self._leaves[parts]

    def values_of(self, record: Type) -> dict[str, Value]:
        """The derived values that a record of this type has beside its fields."""
        prefix = self._prefix(record)
        return {v.name: v for v in self.values.values() if prefix is not None and v.id == prefix + v.name}

    def _prefix(self, record: Type) -> str | None:
        if record is self.facts:
            return ""
        names = (
            items.name for items in self.lists.values() if record.name and items.type.name == record.name
        )
        return next((f"{name}." for name in names), None)

    def _parameter(self, entry: Entry) -> Parameter:
        entry.only("titre", "section", "source", "lecture", "valeur", "unite")
        value = entry.required("valeur")
        kind = type_of_literal(value)
        if kind is None:
            raise entry.error("il faut un nombre, une date, un texte ou une liste homogène", "valeur")
        if entry.id in self.facts.fields or entry.id in self.sources["valeurs"]:
            raise entry.error("ce nom désigne déjà une donnée ou une valeur")
        if entry.text("unite", "") == "%" and isinstance(value, Decimal) and value >= _LIKELY_POINTS:
            raise entry.error(f"un pourcentage s'écrit en fraction : {value / 100} pour {value} %", "valeur")
        title = entry.text("titre")
        typed = kind.titled(title, entry.text("unite", ""))
        return Parameter(
            entry.id, title, entry.text("section"), entry.text("source", ""), value, typed, entry
        )

    def _list(self, entry: Entry) -> None:
        entry.only("titre", "dans")
        parent_name, _, key = entry.text("dans").rpartition(".")
        parent = self.lists.get(parent_name)
        listed = (parent.type if parent else self.facts).fields.get(key)
        if (parent_name and not parent) or not listed or not listed.item or not listed.item.name:
            raise entry.error(
                "il faut une liste du dossier, ou une liste d'un élément déclaré plus haut", "dans"
            )
        self.lists[entry.id] = ItemList(entry.id, entry.text("titre"), parent, key, listed.item)

    def _value(self, id_: str) -> Value:
        if id_ in self.values:
            return self.values[id_]
        entry = self.sources["valeurs"][id_]
        if id_ in self._compiling:
            cycle = sorted(self._compiling[self._compiling.index(id_) :])
            raise self.sources["valeurs"][cycle[0]].error(f"définition circulaire : {', '.join(cycle)}")
        self._compiling.append(id_)
        try:
            self.values[id_] = self._read_value(entry)
        finally:
            self._compiling.pop()
        return self.values[id_]

    def _read_value(self, entry: Entry) -> Value:
        entry.only(
            "titre", "section", "lecture", "unite", "publie", "libelles", "vaut", "selon", "modele", "entrees"
        )
        list_name, _, name = entry.id.rpartition(".")
        items = self.lists.get(list_name)
        if list_name and not items:
            raise entry.error(f"liste inconnue : {quoted(list_name)}{suggestion(list_name, self.lists)}")
        if name in (items.type if items else self.facts).fields:
            raise entry.error("ce nom désigne déjà une donnée du dossier")
        forms = [key for key in ("vaut", "selon", "modele") if entry.data.get(key) is not None]
        if len(forms) != 1:
            raise entry.error("il faut une, et une seule, des clés « vaut », « selon » et « modele »")
        if forms == ["modele"]:
            node = self._model_call(entry, items)
        else:
            node = self._cases(entry.children("selon") or [entry], items)
        title = entry.text("titre")
        typed = node.type.titled(title, entry.text("unite", ""))
        if labels := entry.mapping("libelles"):
            typed = replace(typed, choices={code: str(label) for code, label in labels.items()})
        return Value(
            entry.id, name, title, entry.text("section"), items, node, typed, entry.flag("publie"), entry
        )

    def _cases(self, cases: list[Entry], items: ItemList | None) -> Node:
        case, *others = cases
        result = self.expression(case, "vaut", None, items)
        test = self.condition(case, "si", items)
        if test is None and not others:
            return result
        if test is None or not others:
            raise case.error("chaque cas porte un « si », sauf le dernier")
        otherwise = self._cases(others, items)
        with case.at("vaut"):
            return choose(
                test, result, otherwise, f"{result.source} if {test.source} else {otherwise.source}"
            )

    def _model_call(self, entry: Entry, items: ItemList | None) -> Node:
        name = entry.choice("modele", self.models)
        model = self.models[name]
        entry.required("entrees")
        given = entry.child("entrees")
        given.only(*model.inputs)
        inputs = tuple(self.expression(given, key, wanted, items) for key, wanted in model.inputs.items())
        return linked("model", f"modèle {name}", model.output, inputs, ModelCall(model, entry))
