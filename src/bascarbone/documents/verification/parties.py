"""Whether an attestation of assignment is signed by both of the parties that it names."""

from collections.abc import Sequence
from dataclasses import dataclass

from bascarbone.assessment.ledger.accounts import Movement
from bascarbone.documents.signing import SignatureCheck, same_person

ROLES = {"cedant": "le cédant", "beneficiaire": "le bénéficiaire"}


@dataclass(frozen=True, slots=True)
class Party:
    """`role` is a key of `ROLES`."""

    role: str
    name: str
    signed: bool


def parties_to(assignment: Movement, signatures: Sequence[SignatureCheck]) -> list[Party]:
    names = (one.name if one else "" for one in (assignment.giver, assignment.beneficiary))
    return [
        Party(role, name, any(one.intact and same_person(one.subject, name) for one in signatures))
        for role, name in zip(ROLES, names, strict=True)
    ]
