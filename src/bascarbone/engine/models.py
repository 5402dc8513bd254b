"""Python functions that a rule set calls by name, for what expressions cannot compute.

A function's annotations give its types: floats become exact decimals on the way out, and a dataclass
or a struct becomes a record of its scalar fields that another model takes back whole.
"""

import datetime as dt
import math
import operator
import types
from collections.abc import Callable
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import Any, get_args, get_origin, get_type_hints

import msgspec

from bascarbone.engine.types import BOOLEAN, DATE, NUMBER, TEXT, Type, list_of, record_of
from bascarbone.engine.values import UNDETERMINED, Record, Unknown, unknown_of, whole_number
from bascarbone.support.structs import Frozen, field_types

_SCALARS = {float: NUMBER, int: NUMBER, Decimal: NUMBER, bool: BOOLEAN, str: TEXT, dt.date: DATE}
_REMEMBERED = 256
_MAY_BE_UNKNOWN = frozenset((Unknown, list))
_FACTS = (bool, str, Decimal, dt.date, Unknown)


class Model(Frozen, eq=False, dict=True):
    """A `shared` model's latest results are remembered, for the stands and dossiers that ask the same.

    It takes no list, and nothing may change what it returns.
    """

    function: Callable[..., Any]
    inputs: dict[str, Type]
    output: Type
    converters: dict[str, Callable[[Any], Any]]
    shared: bool = False

    def call(self, values: dict[str, Any]) -> Any:
        return self.apply([values[name] for name in self.inputs])

    @cached_property
    def apply(self) -> Callable[[list[Any]], Any]:
        """Takes the values in the order of `inputs`."""
        converters = [_real if (one := self.converters[name]) is float else one for name in self.inputs]
        function = _by_position(self.function, tuple(self.inputs))

        def computed(*arguments: Any) -> Any:
            return to_fact(function(*arguments))

        compute = lru_cache(_REMEMBERED)(computed) if self.shared else computed

        def apply(values: list[Any]) -> Any:
            if not _MAY_BE_UNKNOWN.isdisjoint(map(type, values)):
                items = [item for value in values for item in (value if type(value) is list else [value])]
                if (waiting := unknown_of(items)) is not None:
                    return waiting
            return compute(*map(operator.call, converters, values))

        return apply


def _by_position(function: Callable[..., Any], names: tuple[str, ...]) -> Callable[..., Any]:
    """The function itself where its parameters allow it: arguments are slow to pass by name."""
    if type(function) is types.FunctionType:
        code = function.__code__
        if code.co_varnames[: code.co_argcount] == names:
            return function
    return lambda *values: function(**dict(zip(names, values, strict=True)))


def model(function: Callable[..., Any], *, shared: bool = False) -> Model:
    hints = get_type_hints(function)
    output = type_of(hints.pop("return"))
    inputs = {name: type_of(hint) for name, hint in hints.items()}
    return Model(function, inputs, output, {name: _converter(hint) for name, hint in hints.items()}, shared)


def _without_none(hint: Any) -> Any:
    return get_args(hint)[0] if get_origin(hint) is types.UnionType else hint


def type_of(hint: Any) -> Type:
    hint = _without_none(hint)
    if get_origin(hint) is list:
        return list_of(type_of(get_args(hint)[0]))
    return _SCALARS.get(hint) or record_of(_scalar_fields(hint), name=hint.__name__)


@cache
def _scalar_fields(cls: type) -> dict[str, Type]:
    hints = {name: _without_none(hint) for name, hint in field_types(cls).items()}
    return {name: _SCALARS[hint] for name, hint in hints.items() if hint in _SCALARS}


def _converter(hint: Any) -> Callable[[Any], Any]:
    if get_origin(hint) is list:
        convert = _converter(get_args(hint)[0])
        return lambda items: [convert(item) for item in items]
    if hint in (float, int):
        return float if hint is float else _whole
    return (lambda value: value) if hint in _SCALARS else operator.attrgetter("source")


@lru_cache(maxsize=1024)
def _real(value: Decimal) -> float:
    """Most inputs are parameters, and a decimal goes through its text to become a float. Zero has no sign."""
    return float(value) + 0.0


@lru_cache(maxsize=1024)
def _whole(value: Decimal) -> int:
    if value % 1:
        raise ValueError(f"not a whole number: {value}")
    return int(value)


def to_fact(value: Any) -> Any:
    """A Python value as expressions see it. None, from a model, is a result that cannot be computed."""
    if isinstance(value, float):
        return _decimal(value)
    if isinstance(value, _FACTS):
        return value
    if isinstance(value, int):
        return whole_number(value)
    if value is None:
        return UNDETERMINED
    record = Record(source=value)
    cls: type = type(value)
    for name in _scalar_fields(cls):
        record[name] = to_fact(getattr(value, name))
    return record


def _decimal(value: float) -> Decimal | Unknown:
    """The shortest that reads back as `value`. JSON's writer finds it three times quicker than `repr`."""
    return Decimal(msgspec.json.encode(float(value)).decode()) if math.isfinite(value) else UNDETERMINED
