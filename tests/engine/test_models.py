from dataclasses import dataclass
from decimal import Decimal
from functools import partial, wraps

import pytest

from bascarbone.engine.models import Model, model
from bascarbone.engine.types import NUMBER
from bascarbone.engine.values import Unknown


@dataclass(frozen=True)
class Square:
    side: float


def square(side: float) -> Square:
    return Square(side)


def test_a_model_is_built_and_read_as_released():
    doubled = Model(lambda size, times=2: size * times, {"size": NUMBER}, NUMBER, converters={"size": float})
    assert doubled.call({"size": Decimal("1.5")}) == 3
    assert model(square).converters == {"side": float}


def in_order(gross, cut):
    return gross - cut


def in_another_order(cut, gross):
    return gross - cut


def by_name_only(*, gross, cut):
    return gross - cut


@wraps(in_order)
def wrapped(**inputs):
    return in_order(**inputs)


@pytest.mark.parametrize(
    "function", [in_order, in_another_order, by_name_only, wrapped, partial(in_another_order)]
)
def test_each_input_goes_to_the_parameter_of_its_name(function):
    net = Model(function, {"gross": NUMBER, "cut": NUMBER}, NUMBER, {"gross": float, "cut": float})
    assert net.call({"cut": Decimal(2), "gross": Decimal(10)}) == 8


def test_a_shared_model_runs_once_for_the_same_inputs():
    asked = []

    def area(shape: Square, count: int) -> float:
        asked.append((shape.side, count))
        return shape.side**2 * count

    shared = model(area, shared=True)
    found = [
        shared.call({"shape": model(square).call({"side": Decimal(side)}), "count": Decimal(count)})
        for side, count in ((2, 1), (2, 1), (3, 1), (2, 5))
    ]
    assert found == [4, 4, 9, 20]
    assert shared.call({"shape": Unknown(("forme",)), "count": Decimal(1)}).paths == ("forme",)
    assert asked == [(2, 1), (3, 1), (2, 5)]
