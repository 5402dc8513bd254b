"""The key `registre` of the JSON result. It gives no price."""

from typing import Any

from bascarbone.assessment.evaluated import Evaluated
from bascarbone.assessment.fact_types import ASSIGNMENT, PROMISE, RETIREMENT
from bascarbone.assessment.ledger.accounts import Account, Movement


def ledger_json(result: Evaluated) -> dict[str, Any]:
    ledger = result.ledger
    accounts = ledger.accounts if ledger.holder.retired else ledger.accounts[1:]
    return {
        "disponibles": ledger.available,
        "numeros_disponibles": ledger.holder.held.bounds,
        "numeros_annules": ledger.cancelled.bounds,
        "promis": ledger.promised,
        "cedes": ledger.assigned,
        "retires": ledger.retired,
        "soldes": {account.name: _account(account) for account in accounts},
        "financements": [
            _movement(m) | {"deficit_a_la_charge": m.event.deficit_a_la_charge} for m in ledger.of(PROMISE)
        ],
        "cessions": [_moved(m) | _assignment(m, result) for m in ledger.of(ASSIGNMENT)],
        "retraits": [_moved(m) | {"annee": m.event.annee} for m in ledger.of(RETIREMENT)],
        "manques": [
            {
                "beneficiaire": s.account.name,
                "credits": s.credits,
                "cause": s.cause,
                "a_la_charge": s.account.shortfall_bearer or None,
            }
            for s in ledger.shortfalls
        ],
    }


def _account(account: Account) -> dict[str, Any]:
    return {
        "detenus": len(account.held),
        "retires": len(account.retired),
        "promis": account.promised,
        "reste_du": account.owed,
        "anonyme": account.anonymous,
        "numeros_detenus": account.held.bounds,
        "numeros_retires": account.retired.bounds,
    }


def _movement(movement: Movement) -> dict[str, Any]:
    return {
        "date": movement.date.isoformat(),
        "beneficiaire": movement.beneficiary and movement.beneficiary.name,
        "credits": movement.credits,
        "effectif": movement.effective,
    }


def _moved(movement: Movement) -> dict[str, Any]:
    return _movement(movement) | {
        "numeros": movement.serials.bounds,
        "sequestration": movement.sequestration,
        "reductions": movement.reductions,
    }


def _assignment(movement: Movement, result: Evaluated) -> dict[str, Any]:
    deadline = result.declaration_of(movement)
    days = {"limite_declaration": deadline and deadline.limit, "declaree_le": deadline and deadline.met_on}
    return {"cedant": movement.giver.name, "usage": movement.use} | {
        key: day and day.isoformat() for key, day in days.items()
    }
