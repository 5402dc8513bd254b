"""The base of the classes that `check` loads.

A dataclass compiles its methods each time its module is imported, which took a quarter of a command's start.
msgspec's structs cost next to nothing to define, and are several times quicker to make.
"""

import dataclasses
import inspect
from collections import ChainMap
from functools import cache
from typing import Any, dataclass_transform

import msgspec
from msgspec import field
from msgspec.structs import asdict, replace

__all__ = ["Frozen", "Struct", "field", "field_types", "replace"]


def field_types(cls: type) -> dict[str, Any]:
    """The annotations of a struct's or a dataclass's fields. Any other class has none."""
    if issubclass(cls, msgspec.Struct):
        hints = ChainMap(*map(inspect.get_annotations, cls.__mro__))
        return {name: hints[name] for name in cls.__struct_fields__}
    return {one.name: one.type for one in dataclasses.fields(cls)} if dataclasses.is_dataclass(cls) else {}


@cache
def _dataclass_fields(cls: type) -> dict[str, Any]:
    twin = dataclasses.make_dataclass(cls.__name__, field_types(cls).items())
    return {one.name: one for one in dataclasses.fields(twin)}


class _DataclassFields:
    """These classes were released as dataclasses: `dataclasses.fields`, `replace` and `asdict` still work."""

    def __get__(self, instance: object, owner: type[msgspec.Struct]) -> dict[str, Any]:
        return _dataclass_fields(owner)


class Struct(msgspec.Struct):
    """A class that has a `cached_property` must be declared with `dict=True`. `vars` reads any other."""

    __dataclass_fields__ = _DataclassFields()
    __dict__ = property(asdict)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Frozen(msgspec.Struct, frozen=True):
    __dataclass_fields__ = _DataclassFields()
    __dict__ = property(asdict)
