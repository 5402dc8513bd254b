"""The outcome of a verification: each question answered on its own."""

from dataclasses import dataclass
from typing import Any

from bascarbone.documents.reports.record import Record
from bascarbone.documents.signing import SignatureCheck
from bascarbone.documents.verification.auditor import NamedAuditor, named_auditor
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.outcome_json import json_of
from bascarbone.documents.verification.outcome_lines import lines_of
from bascarbone.documents.verification.parties import Party, parties_to
from bascarbone.documents.verification.recompute import Recomputation


@dataclass(frozen=True, slots=True)
class Verification:
    """`record` is None where the PDF embeds no readable data, and `files` where no dossier was given."""

    signatures: list[SignatureCheck]
    record: Record | None
    recomputation: Recomputation
    files: list[Difference] | None = None
    online: bool = False

    @property
    def intact(self) -> bool:
        return bool(self.signatures) and all(one.intact for one in self.signatures)

    @property
    def modified(self) -> bool:
        return any(one.modified or not one.intact for one in self.signatures)

    @property
    def trusted(self) -> bool:
        return bool(self.signatures) and all(one.trusted for one in self.signatures)

    @property
    def reproduced(self) -> bool:
        return self.recomputation.figures == [] and self.recomputation.pages == []

    @property
    def ok(self) -> bool:
        return self.intact and not self.modified and self.trusted and self.reproduced and not self.files

    @property
    def auditor(self) -> NamedAuditor | None:
        """For a signed verification report. Names are spelt many ways, so a mismatch only warns."""
        audit = self.recomputation.audit
        return named_auditor(audit.auditeur, self.signatures) if audit and self.signatures else None

    @property
    def parties(self) -> list[Party]:
        """For a signed attestation of assignment. An agent may sign for a party, so a mismatch only warns."""
        assignment = self.recomputation.assignment
        return parties_to(assignment, self.signatures) if assignment and self.signatures else []

    def lines(self) -> list[str]:
        return lines_of(self)

    def to_json(self) -> dict[str, Any]:
        return json_of(self)
