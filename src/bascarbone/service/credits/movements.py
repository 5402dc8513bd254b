"""What the service asks of a promise, an assignment or a retirement, beyond what a folder may hold."""

from bascarbone.assessment import Assessment
from bascarbone.assessment.fact_types import ASSIGNMENT, RETIREMENT
from bascarbone.assessment.ledger.accounts import Movement
from bascarbone.dossier.number_runs import written_runs
from bascarbone.store.assessed_project import Case
from bascarbone.store.blobs import digest_of
from bascarbone.store.journal import canonical
from bascarbone.store.journal_state import Values
from bascarbone.support.french import long_date

NUMBERS, DECLARED = "numeros", "declaree_le"


def numbered(result: Assessment, rank: int, event: Values) -> Values:
    """With the serial numbers that it takes, which a contract recorded late must not shift."""
    own = result.dossier.data.events[rank]
    serials = next((movement.serials for movement in result.ledger.movements if movement.event is own), None)
    return event | {NUMBERS: written_runs(serials.runs)} if serials else event


def by_identifier(case: Case) -> dict[str, Movement]:
    return {case.recorded(movement.event).id: movement for movement in case.result.ledger.movements}


def terms(movement: Movement | None) -> str | None:
    """A digest of what an attestation states. Declaring the assignment afterwards does not undo it."""
    if movement is None:
        return None
    stated = movement.event.model_dump(mode="json", exclude_defaults=True, exclude={DECLARED, NUMBERS})
    return digest_of(canonical([stated, movement.giver.name, movement.serials.bounds]))


def conflicts(before: Case, after: Case) -> list[str]:
    """No movement is left without effect, and no other one changes its tonnes."""
    earlier, found = by_identifier(before), []
    for key, movement in by_identifier(after).items():
        old = earlier.get(key)
        if not movement.effective and (old is None or old.effective):
            found += [f"{fault.message} {fault.remedy}" for fault in movement.faults]
        elif old and old.effective and old.event == movement.event and old.serials != movement.serials:
            what = {ASSIGNMENT: "la cession", RETIREMENT: "le retrait"}[movement.event.type]
            found.append(f"Cela changerait les crédits sur lesquels porte {what} du {long_date(old.date)}.")
    return found
