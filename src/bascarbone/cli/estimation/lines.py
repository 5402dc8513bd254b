"""An estimate in a terminal."""

from collections.abc import Iterable

from bascarbone.assessment.estimation.estimate import Estimate, Money, Range
from bascarbone.assessment.estimation.questions import ASSUMPTIONS, ELIGIBILITY
from bascarbone.cli.terminal import emphasis, heading, print_rows
from bascarbone.support.french import clause, number, percent


def _lines(texts: Iterable[str]) -> None:
    print_rows([("-", text) for text in texts])


def _spread(figures: Range, unit: str) -> str:
    low, central, high = (number(figure, 0) for figure in vars(figures).values())
    return f"environ {central} {unit} (de {low} à {high}, selon la fertilité du sol)"


def print_estimate(found: Estimate) -> None:
    result, communes = found.result, found.answers.communes
    emphasis(f"{found.simulator.title} · {found.summary}")
    if found.obstacles:
        heading("En l'état, ce projet n'est pas éligible")
        _lines(f"{f.message} {f.remedy} ({clause(f.section)})" for f in found.obstacles)
    if found.credits:
        heading(f"Crédits : {_spread(found.credits, 'tCO₂')}")
    _lines([found.caveat, *found.notices])
    if communes[1:]:
        _lines([f"La commune reste à préciser : {', '.join(commune.label for commune in communes)}."])
    if found.credits:
        _lines([result.provisional_notice])
        _discounts(found)
        _curve(found)
        _money(found.money, found.money_note)
    for title, lines in found.advice.items():
        heading(title)
        _lines(lines)
    _questions(found)
    heading("Vos engagements")
    dated = ((one.when, f"{one.text} ({clause(one.deadline.section)})") for one in found.commitments)
    print_rows([*(("D'abord", step) for step in found.first_steps), *dated])


def _discounts(found: Estimate) -> None:
    heading("Ce que coûte chaque rabais, en tCO₂")
    rows: list[tuple[str, ...]] = [("Avant rabais", "", number(found.result.credits.gross or 0, 0), "")]
    for one in found.result.discounts.values():
        gain = f"{one.advice} rendrait {number(one.gain, 0)} tCO₂." if one.gain else ""
        title = f"{one.title} ({clause(one.section)})"
        rows.append((title, percent(one.rate or 0), number(-(one.removed or 0), 0), gain))
    print_rows(rows, right=(1, 2))


def _curve(found: Estimate) -> None:
    if curves := found.result.curves:
        heading("Carbone stocké sur le terrain, sol compris, en tCO₂")
        shown = slice(0, 61, 10)
        series = {"Année": curves.years, "Avec le projet": curves.project, "Sans le projet": curves.reference}
        rows = [(title, *(number(v, 0) for v in values[shown].tolist())) for title, values in series.items()]
        print_rows(rows, right=tuple(range(1, len(rows[0]))))


def _money(money: Money | None, note: str) -> None:
    heading("En euros")
    if money is None:
        return _lines(["Donnez votre prix de la tonne avec --prix, et le coût des travaux avec --cout."])
    left = [] if money.left is None else [f"Travaux restant à votre charge : {number(money.left, 0)} €."]
    return _lines([f"Vente des crédits : {_spread(money.revenue, '€')}.", *left, note])


def _questions(found: Estimate) -> None:
    if assumed := found.answered(ASSUMPTIONS):
        heading("Hypothèses, à changer avec --avec CLÉ=VALEUR")
        rows: list[tuple[str, ...]] = []
        for answer in assumed:
            why = "Votre choix." if answer.given else answer.source
            rows.append((answer.question.key, f"{answer.question.label} : {answer.shown or 'aucune'}. {why}"))
        print_rows(rows)
    heading("Ce qui décide de l'éligibilité ; répondez avec --avec CLÉ=VALEUR")
    print_rows(
        [
            (one.question.key, f"{one.question.label} {one.shown or f'[{_either(one.question.choices)}]'}")
            for one in found.answered(ELIGIBILITY)
        ]
    )


def _either(codes: Iterable[str]) -> str:
    return " | ".join(codes)
