"""Whether each figure in a report's text comes from its data, its rules or the recomputed result."""

import json
import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.assessment.figures import Figures
from bascarbone.documents.reports.record import Record
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.wording import NUMBER, Wording, value_of
from bascarbone.support.text import quoted

_FIGURE = re.compile(rf"(?<![\w.,/-])({NUMBER})(?![\w/-]|[.,]\d)(?: (tCO₂(?!/)|%))?")
# Numbers of pages, sections and equations, which no result holds.
_LARGEST_ORDINAL = 100


def foreign_figures(found: Wording, genuine: Wording, result: Assessment, record: Record) -> list[Difference]:
    today = _FIGURE.findall(" ".join(genuine.pages))
    tonnages = sorted({*(abs(value_of(n)[0]) for n, unit in today if unit == "tCO₂"), *_tonnages(result)})
    # The report's own rules account for numbers in wording since changed; `verify` shows how they differ.
    sources = json.dumps([result.to_json(), record.dossier, record.rules], ensure_ascii=False)
    written = {float(n) for n in re.findall(r"\d+(?:\.\d+)?(?:e-\d+)?", sources)}
    written |= {
        abs(value_of(n)[0]) for n in re.findall(NUMBER, re.sub(r"(?<=\d)[ \xa0](?=\d{3})", "\u202f", sources))
    }
    yearly = {
        abs(value)
        for unit in result.trajectories
        for column in unit.columns.values()
        for value in column.tolist()
        if value == value
    }
    others = sorted(
        {
            *tonnages,
            *written,
            *(n * 100 for n in written if n <= 1),
            *yearly,
            *(abs(value_of(n)[0]) for n, _ in today),
        }
    )
    differences = []
    for page, text in enumerate(found.pages):
        for printed, unit in dict.fromkeys(_FIGURE.findall(text)):
            number, margin = value_of(printed.lstrip("−"))
            known = tonnages if unit == "tCO₂" else others
            nearest = bisect_left(known, number - margin)
            ordinal = not unit and printed.isdigit() and number <= _LARGEST_ORDINAL
            if not ordinal and not (nearest < len(known) and known[nearest] <= number + margin):
                shown = quoted(f"{printed} {unit}".strip())
                differences.append(
                    Difference(f"page {page + 1}", f"{shown} ne vient ni du dossier ni du recalcul")
                )
    return differences


def _tonnages(result: Assessment) -> Iterator[float]:
    def published(figures: Figures) -> Iterator[Any]:
        yield from (figure.value for figure in figures.figures.values() if figure.unit == "tCO₂")
        yield from (value for items in figures.lists.values() for item in items for value in published(item))

    values = [
        *vars(result.credits).values(),
        *(audit.credits for audit in result.audits),
        *(value for one in result.decisions for value in (one.credits, one.recomputed)),
        *published(result.figures),
        *(
            value
            for one in result.ledger.movements
            for value in (one.credits, one.sequestration, one.reductions)
        ),
        *(len(result.ledger.cancelled_among(one)) for one in result.ledger.movements),
    ]
    values += [value for one in result.discounts.values() for value in (one.removed, one.remaining, one.gain)]
    return (abs(float(value)) for value in values if value is not None)
