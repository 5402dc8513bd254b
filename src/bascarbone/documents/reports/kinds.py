"""The documents that can be printed from an assessment."""

from dataclasses import dataclass

from bascarbone.assessment.method import Method
from bascarbone.support.resources import bundled


@dataclass(frozen=True, slots=True)
class Kind:
    """A `binding` document is watermarked until it is signed. `event` is the one that a letter announces.

    `movement` is the event of the ledger that an attestation is about.
    """

    code: str
    title: str
    signatories: tuple[str, ...]
    binding: bool = False
    letter: bool = False
    event: str = ""
    movement: str = ""

    @property
    def appealable(self) -> bool:
        return self.event not in ("", "demande_complements")


@dataclass(frozen=True, slots=True)
class ReportOptions:
    """What a document says that the dossier does not.

    `final` drops the draft marks, for a document about to be signed. `audit` is a rank from 1, by default
    the last. `message` is the author's own text, `appeal` a decision's appeal routes, and `collective` the
    name of the collective project that this one belongs to. `contact` is the Authority's details, and
    `withdrawn` says when and why the decision was withdrawn. `event` is the rank from 1, among those of its
    type, of the one announced, by default the last.
    """

    final: bool = False
    audit: int | None = None
    author: str = ""
    reference: str = ""
    message: str = ""
    appeal: str = ""
    collective: str = ""
    contact: str = ""
    withdrawn: str = ""
    event: int | None = None


_HOLDER = ("Le porteur de projet ou son mandataire", "Contreseing éventuel")


def _letter(code: str, title: str, event: str = "") -> Kind:
    return Kind(
        code, title, ("Pour l'Autorité", "Contreseing éventuel"), binding=True, letter=True, event=event
    )


KINDS = {
    kind.code: kind
    for kind in (
        Kind("suivi", "Rapport de suivi", _HOLDER),
        Kind("projet", "Document descriptif de projet", _HOLDER),
        Kind("inventaire", "Rapport initial d'inventaire", ("Le professionnel forestier", _HOLDER[0])),
        Kind("completude", "Fiche de complétude", ("L'instructeur", "Visa")),
        Kind("verification", "Rapport de vérification", ("L'auditeur", "Contreseing éventuel"), binding=True),
        Kind(
            "cession",
            "Attestation de cession",
            ("Le cédant", "Le bénéficiaire"),
            binding=True,
            movement="cession",
        ),
        Kind(
            "retrait",
            "Attestation de retrait",
            ("Le porteur de projet ou son mandataire", "Le bénéficiaire"),
            binding=True,
            movement="retrait",
        ),
        _letter("accuse_reception", "Accusé de réception"),
        _letter("demande_complements", "Demande de compléments", "demande_complements"),
        _letter("labellisation", "Décision de labellisation", "labellisation"),
        _letter("rejet", "Décision de rejet", "rejet"),
        _letter("reconnaissance", "Décision de vérification", "verification"),
        _letter("rectification", "Décision rectificative", "decision_rectificative"),
        _letter("audit_ecarte", "Décision d'écarter un audit", "audit_ecarte"),
        _letter("abrogation", "Décision d'abrogation", "abrogation"),
    )
}


def template_of(kind: Kind, method: Method) -> str | None:
    """The method's own template if it has one, else the shared one."""
    shared = f"letters/{kind.code}.html" if kind.letter else f"{kind.code}.html"
    candidates = (f"{method.model}/{kind.code}.html", shared)
    return next((name for name in candidates if (bundled("reports") / name).is_file()), None)


def kinds_for(method: Method) -> list[Kind]:
    known = (
        kind for kind in KINDS.values() if (kind.event or kind.movement) in ("", *method.workflow.events)
    )
    return [kind for kind in known if template_of(kind, method)]
