"""Whether the figures and conclusions in a report's text are those of the recomputed result.

This holds across releases, whose wording and layout differ. Signed reports outlive templates: when a template
rewords one of these statements, add the new wording to its pattern and never remove the old.
"""

import json
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from bascarbone.assessment import Assessment
from bascarbone.assessment.figures import Figures
from bascarbone.documents.reports.record import Record
from bascarbone.documents.reports.refusals import chosen_audit
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.marks import Mark
from bascarbone.support.text import quoted

_NUMBER = r"−?\d+(?:\u202f\d{3})*(?:,\d+)?"
_VALUE = rf"({_NUMBER}|inconnu)"
_FIGURE = re.compile(rf"(?<![\w.,/-])({_NUMBER})(?![\w/-]|[.,]\d)(?: (tCO₂(?!/)|%))?")
# Numbers of pages, sections and equations, which no result holds.
_LARGEST_ORDINAL = 100
# In points from the foot of the page; the running heads and feet lie outside.
_BODY = (50, 785)
_HEADLINED = ("suivi", "projet", "completude")
_DISCOUNTED = (*_HEADLINED, "verification", "labellisation")


@dataclass(frozen=True, slots=True)
class _Statement:
    """Wherever `pattern` occurs it must capture `value`, and it must occur in the `required` kinds."""

    subject: str
    pattern: str
    value: Any
    required: tuple[str, ...] = ()


def _statements(result: Assessment, record: Record) -> Iterator[_Statement]:
    credits = result.credits
    yield _Statement(
        "le verdict",
        "Au regard de la méthode (Conforme|Non conforme|Incomplet)",
        result.verdict_label,
        _HEADLINED,
    )
    yield _Statement("les crédits avant rabais", f"Crédits avant rabais {_VALUE}", credits.gross, _DISCOUNTED)
    generable = rf"(?:Crédits générables(?: \(provisoire\))?|peut générer sont estimés à) {_VALUE}"
    yield _Statement("les crédits générables", generable, credits.net, _DISCOUNTED)
    yield _Statement(
        "les crédits vérifiés", f"Crédits vérifiés {_VALUE}", credits.verified, ("suivi", "projet")
    )
    decided = {"labellisation": "Label Bas-Carbone est attribué", "rejet": "demande est rejetée"}
    yield _Statement(
        "la décision", f"({'|'.join(decided.values())})", decided.get(record.kind, ""), tuple(decided)
    )
    audited = ("verification", "reconnaissance")
    audit = chosen_audit(result, record.options) if record.kind in audited else None
    opinion = (
        {True: "favorable", False: "défavorable", None: "indéterminé"}[audit.favourable] if audit else ""
    )
    opinions = "([Ff]avorable|[Dd]éfavorable|[Ii]ndéterminé)"
    yield _Statement("l'avis de l'auditeur", f"Avis de l'auditeur {opinions}", opinion, audited[:1])
    yield _Statement("la conclusion", f"Avis {opinions}", opinion, audited[:1])
    granted = rf"(?:Crédits proposés|de reconnaître|à hauteur de|tonne inférieure \(équation \d+\)) {_VALUE}"
    yield _Statement("les crédits de l'audit", granted, audit.credits if audit else "", audited)
    if audit:
        discount = rf"(?:[Rr]abais de vérification(?: de| :)?|\(équation (?:19|34)\)) {_VALUE}"
        yield _Statement(
            "le rabais de vérification", discount, audit.discount and audit.discount * 100, audited
        )


def false_statements(
    found: list[Mark], reprinted: list[Mark], result: Assessment, record: Record
) -> list[Difference]:
    text, genuine = _prose(found), _prose(reprinted)
    differences = []
    for statement in _statements(result, record):
        printed = re.findall(statement.pattern, text)
        false = Counter(value for value in printed if not _says(value, statement.value))
        # The same words may come from the users' own text, which today's reprint quotes too.
        for value in false - Counter(re.findall(statement.pattern, genuine)):
            differences.append(
                Difference(statement.subject, f"on lit {quoted(value)}, que le recalcul ne donne pas")
            )
        if record.kind in statement.required and len(printed) == false.total():
            differences.append(
                Difference(statement.subject, "la valeur recalculée ne figure pas dans les pages")
            )
    if "".join(result.name.split()) in "".join(genuine.split()) and "".join(
        result.name.split()
    ) not in "".join(text.split()):
        differences.append(Difference("le nom du projet", "celui du dossier ne figure pas dans les pages"))
    return differences + _foreign_figures(found, reprinted, result, record)


def _prose(marks: Iterable[Mark]) -> str:
    body = (
        mark.text
        for mark in marks
        if mark.text and not mark.is_watermark and _BODY[0] < mark.points[1] < _BODY[1]
    )
    return _spaced(body)


def _spaced(texts: Iterable[str]) -> str:
    """Only the narrow space is kept as it is: it stands inside numbers."""
    return re.sub(r"[^\S\u202f]+", " ", " ".join(texts))


def _value(printed: str) -> tuple[float, float]:
    """A printed number, and how far from it the true one may be."""
    plain = printed.replace("\u202f", "").replace("−", "-").replace(",", ".")
    return float(plain), 0.5 * 10.0 ** -len(plain.partition(".")[2]) + 1e-9


def _says(printed: str, value: Any) -> bool:
    if value is None or isinstance(value, str) or printed == "inconnu":
        return printed.lower() == ("inconnu" if value is None else str(value).lower())
    number, margin = _value(printed)
    return abs(number - float(value)) <= margin


def _foreign_figures(
    found: list[Mark], reprinted: list[Mark], result: Assessment, record: Record
) -> list[Difference]:
    today = _FIGURE.findall(_spaced(mark.text for mark in reprinted if not mark.is_chart_label))
    tonnages = sorted({*(abs(_value(n)[0]) for n, unit in today if unit == "tCO₂"), *_tonnages(result)})
    # The report's own rules account for numbers in wording since changed; `verify` shows how they differ.
    sources = json.dumps([result.to_json(), record.dossier, record.rules], ensure_ascii=False)
    written = {float(n) for n in re.findall(r"\d+(?:\.\d+)?(?:e-\d+)?", sources)}
    written |= {
        abs(_value(n)[0]) for n in re.findall(_NUMBER, re.sub(r"(?<=\d)[ \xa0](?=\d{3})", "\u202f", sources))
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
            *(abs(_value(n)[0]) for n, _ in today),
        }
    )
    differences = []
    for page in sorted({mark.page for mark in found}):
        text = _spaced(mark.text for mark in found if mark.page == page and not _is_tick(mark))
        for printed, unit in dict.fromkeys(_FIGURE.findall(text)):
            number, margin = _value(printed.lstrip("−"))
            known = tonnages if unit == "tCO₂" else others
            nearest = bisect_left(known, number - margin)
            ordinal = not unit and printed.isdigit() and number <= _LARGEST_ORDINAL
            if not ordinal and not (nearest < len(known) and known[nearest] <= number + margin):
                shown = quoted(f"{printed} {unit}".strip())
                differences.append(
                    Difference(f"page {page + 1}", f"{shown} ne vient ni du dossier ni du recalcul")
                )
    return differences


def _is_tick(mark: Mark) -> bool:
    return mark.is_chart_label and re.fullmatch(_NUMBER, mark.text) is not None


def _tonnages(result: Assessment) -> Iterator[float]:
    def published(figures: Figures) -> Iterator[Any]:
        yield from (figure.value for figure in figures.figures.values() if figure.unit == "tCO₂")
        yield from (value for items in figures.lists.values() for item in items for value in published(item))

    values = [
        *vars(result.credits).values(),
        *(audit.credits for audit in result.audits),
        *published(result.figures),
    ]
    values += [value for one in result.discounts.values() for value in (one.removed, one.remaining, one.gain)]
    return (abs(float(value)) for value in values if value is not None)
