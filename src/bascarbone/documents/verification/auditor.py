"""Whether a verification report is signed by the auditor that it names."""

from collections.abc import Sequence
from dataclasses import dataclass

from bascarbone.documents.signing import SignatureCheck, same_person
from bascarbone.dossier.common import Auditor


@dataclass(frozen=True, slots=True)
class NamedAuditor:
    """`name` is empty where the report names nobody."""

    name: str
    signed: bool


def named_auditor(auditor: Auditor | None, signatures: Sequence[SignatureCheck]) -> NamedAuditor:
    """A colleague's certificate does not do, unless the report names only the firm."""
    name = (auditor and (auditor.nom or auditor.organisme)) or ""
    return NamedAuditor(name, any(one.intact and same_person(one.subject, name) for one in signatures))
