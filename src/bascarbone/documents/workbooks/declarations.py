"""What art. 29 asks to be declared, gathered for one project or many. It holds prices."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass

from bascarbone.assessment import Assessment
from bascarbone.assessment.fact_types import ASSIGNMENT, PROMISE, RETIREMENT
from bascarbone.assessment.ledger.accounts import Movement
from bascarbone.documents.spreadsheet import Cell
from bascarbone.documents.workbooks.layout import NOT_OFFICIAL, export_workbook
from bascarbone.documents.workbooks.listing import listing
from bascarbone.dossier.common import SHORTFALL_BEARERS
from bascarbone.support.french import long_date

_LACKING = "à compléter"
_PRICES = ("Prix d'un crédit (€)", "Part du porteur (€)")
_CREDITS = ("Crédits (tCO₂)", "Numéros", "Séquestration (tCO₂)", "Réductions d'émissions (tCO₂)")
_HEADERS = {
    "Cessions": (
        "Date du contrat",
        "Cédant",
        "Bénéficiaire",
        "Anonymat demandé",
        *_CREDITS,
        "Usage",
        *_PRICES,
        "À déclarer au plus tard le",
        "Déclarée le",
        "Déclaration",
    ),
    "Financements": (
        "Date",
        "Financeur",
        "Anonymat demandé",
        "Crédits promis (tCO₂)",
        "Manque à la charge de",
        *_PRICES,
    ),
    "Retraits": ("Date", "Bénéficiaire", "Année", *_CREDITS),
    "Soldes": (
        "Bénéficiaire",
        "Promis (tCO₂)",
        "Détenus (tCO₂)",
        "Numéros détenus",
        "Retirés (tCO₂)",
        "Manque (tCO₂)",
    ),
}


@dataclass(frozen=True)
class Declarations:
    """One project's rows by sheet, small enough to pass between processes."""

    rows: dict[str, list[tuple[Cell, ...]]]
    notice: str


def declarations_of(result: Assessment, reference: str) -> Declarations:
    ledger = result.ledger

    def effective(code: str) -> list[Movement]:
        return [movement for movement in ledger.of(code) if movement.effective]

    rows: dict[str, list[tuple[Cell, ...]]] = {
        "Cessions": [_assignment(result, movement) for movement in effective(ASSIGNMENT)],
        "Financements": [
            (
                m.date,
                *_beneficiary(m),
                m.credits,
                SHORTFALL_BEARERS.get(m.event.deficit_a_la_charge or "", _LACKING),
                *_prices(m),
            )
            for m in effective(PROMISE)
        ],
        "Retraits": [(m.date, m.giver.name, str(m.event.annee), *_credits(m)) for m in effective(RETIREMENT)],
        "Soldes": [
            (
                account.name,
                account.promised,
                len(account.held) if ledger.known else "inconnu",
                str(account.held),
                len(account.retired),
                sum(short.credits for short in ledger.shortfalls if short.account is account),
            )
            for account in ledger.accounts
            if ledger.movements or ledger.available
        ],
    }
    named = {sheet: [(reference, result.name, *row) for row in found] for sheet, found in rows.items()}
    return Declarations(named, str(result.value("mention_du_registre")))


def _assignment(result: Assessment, movement: Movement) -> tuple[Cell, ...]:
    deadline = result.declaration_of(movement)
    declared = (deadline.limit, deadline.met_on, deadline.status_label) if deadline else (None, None, None)
    parties = (movement.giver.name, *_beneficiary(movement))
    return (movement.date, *parties, *_credits(movement), movement.use_label, *_prices(movement), *declared)


def _beneficiary(movement: Movement) -> tuple[Cell, ...]:
    assert movement.beneficiary is not None
    return movement.beneficiary.name, movement.beneficiary.anonymous


def _credits(movement: Movement) -> tuple[Cell, ...]:
    return movement.credits, str(movement.serials), movement.sequestration, movement.reductions


def _prices(movement: Movement) -> tuple[Cell, ...]:
    prices = (movement.event.prix_unitaire_eur, movement.event.part_porteur_eur)
    return tuple(_LACKING if price is None else price for price in prices)


def declarations_workbook(projects: Iterable[Declarations], on: dt.date) -> bytes:
    gathered = list(projects)
    notices = " ".join(dict.fromkeys(project.notice for project in gathered))
    note = f"Au {long_date(on)}. Les prix sont confidentiels. {notices} {NOT_OFFICIAL}"
    book = export_workbook("Déclarations au registre")
    for sheet, headers in _HEADERS.items():
        rows = (row for project in gathered for row in project.rows[sheet])
        listing(book, sheet, note, ("Dossier", "Projet", *headers), rows)
    return book.to_bytes()
