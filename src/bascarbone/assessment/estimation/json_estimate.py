"""An estimate as `estimate --json` and the API give it. docs/estimation.md lists the keys."""

from decimal import Decimal
from typing import Any

from bascarbone.assessment.estimation.answers import Answer
from bascarbone.assessment.estimation.estimate import Estimate, Range
from bascarbone.assessment.estimation.questions import ASSUMPTIONS, ELIGIBILITY


def _plain(amount: Decimal | None) -> float | None:
    return None if amount is None else float(amount)


def _range(figures: Range | None) -> dict[str, float | None]:
    values = vars(figures).values() if figures else (None, None, None)
    return dict(zip(("bas", "central", "haut"), map(_plain, values), strict=True))


def _answer(answer: Answer, offered: list[str] | None) -> dict[str, Any]:
    question = answer.question
    return {
        "cle": question.key,
        "libelle": question.label,
        "aide": question.help,
        "valeur": answer.value,
        "par_defaut": answer.default,
        "source": answer.source,
        "choix": offered or list(question.choices),
    }


def estimate_json(found: Estimate) -> dict[str, Any]:
    result, money, curves = found.result, found.money, found.result.curves
    assumptions, questions = (
        [_answer(answer, found.proposal.choices.get(answer.question.key)) for answer in found.answered(group)]
        for group in (ASSUMPTIONS, ELIGIBILITY)
    )
    communes = found.answers.communes
    return {
        "methode": result.method.id,
        "date": result.on.isoformat(),
        "avertissement": found.caveat,
        "avis": found.notices,
        "localisation": {**result.dossier.mapping()["localisation"], "region": result.region},
        "communes_possibles": [commune.label for commune in communes] if communes[1:] else [],
        "credits": _range(found.credits),
        "courbe": curves
        and {
            "annees": curves.years.astype(int).tolist(),
            "projet": curves.project.tolist(),
            "reference": curves.reference.tolist(),
        },
        "hypotheses": assumptions,
        "questions": questions,
        "obstacles": [
            {"regle": f.rule, "section": f.section, "message": f.message, "remede": f.remedy}
            for f in found.obstacles
        ],
        "rabais": {
            code: {
                "titre": discount.title,
                "section": discount.section,
                "taux": _plain(discount.rate),
                "tco2": _plain(discount.removed),
                "gain_possible": _plain(discount.gain),
                "conseil": discount.advice,
            }
            for code, discount in result.discounts.items()
        },
        "etapes": list(found.first_steps),
        "calendrier": [
            {
                "code": deadline.code,
                "titre": deadline.title,
                "section": deadline.section,
                "ouverture": deadline.opens and deadline.opens.isoformat(),
                "limite": deadline.limit and deadline.limit.isoformat(),
            }
            for deadline in (commitment.deadline for commitment in found.commitments)
        ],
        "euros": money
        and {
            "recette": _range(money.revenue),
            "cout": _plain(money.cost),
            "aides": _plain(money.aid),
            "reste_a_charge": _plain(money.left),
        },
        "conseils": found.advice,
        "dossier": result.dossier.mapping(),
    }
