"""An assessment as the JSON that `check --json` prints. docs/result.md describes its keys."""

from functools import lru_cache
from typing import Any

from bascarbone.assessment.audits.outcomes import Audit, Decision
from bascarbone.assessment.cobenefits import Score
from bascarbone.assessment.discounts import Discount
from bascarbone.assessment.documents import DocumentStatus
from bascarbone.assessment.evaluated import Evaluated
from bascarbone.assessment.figures import published_items
from bascarbone.assessment.output.json_findings import finding_json, findings_text, plain
from bascarbone.assessment.output.json_ledger import ledger_json
from bascarbone.assessment.output.next_steps import NextStep, next_steps
from bascarbone.engine.definitions import ItemList, Reading
from bascarbone.engine.ruleset import RuleSet
from bascarbone.engine.values import Record
from bascarbone.engine.wording import name_of
from bascarbone.lifecycle.deadlines import Deadline
from bascarbone.support.json_text import array_of, encoded
from bascarbone.support.steps import Steps, finished

__all__ = ["deadline_json", "decision_json", "finding_json", "plain", "to_be_printed", "to_json"]


def to_json(result: Evaluated) -> dict[str, Any]:
    findings, readings = list(map(finding_json, result.findings)), list(map(_reading, result.readings))
    return finished(_result(result, findings, readings))


def to_be_printed(result: Evaluated) -> Steps[dict[str, Any]]:
    """As `to_json`, with the long lists already written, for `json_text.object_of`."""
    yield None
    readings = array_of(map(_reading_text, result.readings))
    yield None
    content = yield from _result(result, None, readings)
    yield None
    # Last, so that a batch does not hold its longest texts twice.
    content["constats"] = findings_text(result.held_findings)
    return content


def _result(result: Evaluated, findings: object, readings: object) -> Steps[dict[str, Any]]:
    credits, notices = result.credits, result.notices
    published = _figures(result.method.rules, None, result.evaluation.facts)
    audited = published.pop("audits", [{} for _ in result.audits])
    yield None
    tables = [account.to_json() for account in result.tables]
    yield None
    to_do = list(map(_next_step, next_steps(result)))
    yield None
    fixed = {
        "methode": result.method.id,
        "empreinte_regles": result.method.digest,
        "nom": result.dossier.data.nom,
        "date": plain(result.on),
        "etat": result.state,
        "verdict": result.verdict,
        **({"mentions": [" ".join(one) for one in notices.items()]} if notices else {}),
        "a_faire": to_do,
        "constats": findings,
        "pieces": {code: _document(document) for code, document in result.documents.items()},
        "echeances": {code: deadline_json(deadline) for code, deadline in result.deadlines.items()},
        "rabais": {code: plain(discount.rate) for code, discount in result.discounts.items()},
        "rabais_evitables": [
            _avoidable(discount) for discount in result.discounts.values() if discount.advice
        ],
        "credits": {
            "avant_rabais": {
                "foret": plain(credits.forest),
                "produits": plain(credits.products),
                "substitution": plain(credits.substitution),
            },
            "generables": plain(credits.net),
            "labellises": credits.labelled,
            "verifies": plain(credits.verified),
        },
        "decisions": [decision_json(decision) for decision in result.decisions],
        "registre": ledger_json(result),
        "audits": [{**more, **_audit(audit)} for audit, more in zip(result.audits, audited, strict=True)],
        "cobenefices": _scores(result.cobenefits),
        "tableaux": tables,
        "hypotheses": readings,
    }
    return fixed | {key: value for key, value in published.items() if key not in fixed}


def _next_step(step: NextStep) -> dict[str, Any]:
    return {
        "nature": step.kind,
        "cle": step.key,
        "texte": step.text,
        "responsable": step.owner,
        "limite": plain(step.limit),
    }


def deadline_json(deadline: Deadline) -> dict[str, Any]:
    return {
        "titre": deadline.title,
        "section": deadline.section,
        "statut": deadline.status,
        "responsable": deadline.owner,
        "depuis": deadline.since,
        "date_depart": plain(deadline.since_date),
        "ouverture": plain(deadline.opens),
        "limite": plain(deadline.limit),
        "tenue_le": plain(deadline.met_on),
        "jours_de_suspension": deadline.paused_days,
    }


def decision_json(decision: Decision) -> dict[str, Any]:
    return {
        "type": decision.code,
        "date": plain(decision.date),
        "credits": decision.credits,
        "credits_recalcules": decision.recomputed,
        "porte_sur": decision.subject,
        "audit": decision.audit_rank,
        "en_vigueur": decision.in_force,
        "chiffre_inscrit": decision.recorded,
        "empreinte_regles": decision.event.empreinte_regles,
    }


def _reading(reading: Reading) -> dict[str, Any]:
    return {
        "id": reading.id,
        "section": reading.section,
        "texte": reading.text,
        "confirmee": reading.confirmed,
    }


@lru_cache(maxsize=1024)
def _reading_text(reading: Reading) -> bytes:
    return encoded(_reading(reading))


def _document(document: DocumentStatus) -> dict[str, Any]:
    return {
        "titre": document.title,
        "section": document.section,
        "statut": document.status,
        "attendu": document.expected,
        "fichier": document.file,
        **({"autres_fichiers": list(document.other_files)} if document.other_files else {}),
        "motif": document.reason or None,
    }


def _avoidable(discount: Discount) -> dict[str, Any]:
    return {"rabais": discount.code, "conseil": discount.advice, "gain": plain(discount.gain)}


def _audit(audit: Audit) -> dict[str, Any]:
    return {
        "date": plain(audit.date),
        "echeance": audit.deadline.code if audit.deadline else None,
        "remplace": audit.replaced,
        "ecarte": audit.set_aside,
        "retenu": audit.standing,
        "recevable": audit.admissible,
        "favorable": audit.favourable,
        "verifie_le": plain(audit.verified_on),
        "rabais": plain(audit.discount),
        "credits": audit.credits,
        "credits_reconnus": audit.decided,
        "cobenefices": _scores(audit.cobenefits),
    }


def _scores(scores: list[Score]) -> dict[str, Any]:
    return {
        score.code: {
            "applicable": score.applies,
            "points": score.points,
            "maximum": score.maximum,
            "criteres": [
                {"code": c.code or None, "titre": c.title, "points": c.points} for c in score.claims
            ],
        }
        for score in scores
    }


def _figures(ruleset: RuleSet, items: ItemList | None, record: Record) -> dict[str, Any]:
    """The values of `Assessment.figures`, without their titles."""
    figures: dict[str, Any] = {"id": name} if items and (name := name_of(record)) else {}
    for value in ruleset.published[items]:
        figures[value.name] = plain(value.of(record))
    for inner, members in published_items(ruleset, items, record):
        figures[inner.key] = [_figures(ruleset, inner, each) for each in members]
    return figures
