"""The discounts known from the start. They multiply, from gross credits down to generable ones."""

from decimal import Decimal

from bascarbone.engine.entries import Entry
from bascarbone.engine.evaluation import Evaluation
from bascarbone.engine.namespace import Namespace
from bascarbone.engine.nodes import Node
from bascarbone.engine.sources import Sources
from bascarbone.engine.types import NUMBER
from bascarbone.engine.values import known
from bascarbone.support.structs import Frozen, replace

_OWN_KEYS = ("au_mieux", "conseil")


class DiscountRule(Frozen):
    """`at_best` is the rate that following `advice` would leave."""

    code: str
    title: str
    section: str
    at_best: Node | None
    advice: str


class Discount(Frozen):
    """In tCO₂: `removed` by this discount, `remaining` after it, and the `gain` of following `advice`."""

    code: str
    title: str
    section: str
    rate: Decimal | None
    removed: Decimal | None
    remaining: Decimal | None
    gain: Decimal | None
    advice: str


def with_discount_chain(sources: Sources) -> Sources:
    """Make each discount a derived value `rabais_CODE`, and their product `credits_generables`."""
    values = dict(sources["valeurs"])
    for code, entry in sources["rabais"].items():
        data = {key: value for key, value in entry.data.items() if key not in _OWN_KEYS}
        values[f"rabais_{code}"] = replace(entry, id=f"rabais_{code}", data={**data, "unite": "%"})
    if chain := values.get("credits_generables"):
        product = "".join(f" * (1 - rabais_{code})" for code in sources["rabais"])
        values[chain.id] = replace(chain, data={"vaut": f"credits_avant_rabais{product}", **chain.data})
    return Sources({**sources.sections, "valeurs": values})


def read_discount(entry: Entry, names: Namespace) -> DiscountRule:
    at_best = names.expression(entry, "au_mieux", NUMBER) if "au_mieux" in entry.data else None
    advice = entry.text("conseil") if at_best else ""
    return DiscountRule(entry.id, entry.text("titre"), entry.text("section"), at_best, advice)


def discounts(rules: dict[str, DiscountRule], evaluation: Evaluation) -> dict[str, Discount]:
    remaining = known(evaluation.value("credits_avant_rabais"))
    net = known(evaluation.value("credits_generables"))
    found = {}
    for code, rule in rules.items():
        rate = known(evaluation.value(f"rabais_{code}"))
        removed = None if rate is None or remaining is None else remaining * rate
        remaining = None if removed is None else remaining - removed
        best = known(rule.at_best.run(evaluation.scope)) if rule.at_best else None
        avoidable = best is not None and rate is not None and best < rate < 1
        gain = net * (rate - best) / (1 - rate) if avoidable and net is not None else None
        advice = rule.advice if avoidable else ""
        found[code] = Discount(code, rule.title, rule.section, rate, removed, remaining, gain, advice)
    return found
