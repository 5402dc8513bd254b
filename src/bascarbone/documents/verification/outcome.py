"""The outcome of a verification: each question answered on its own, as French lines and as JSON."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.metadata import version
from typing import Any

from bascarbone.documents.reports.kinds import KINDS
from bascarbone.documents.reports.record import Record
from bascarbone.documents.signing import SignatureCheck
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.recompute import Recomputation
from bascarbone.support.french import counted, long_date
from bascarbone.support.text import printable, quoted

_LISTED = 12
_OTHER_EDITION = (
    "Attention : ce document se dit issu d'une autre édition du logiciel ou des règles, et ses pages "
    "diffèrent de leur réimpression. Le reste de leur texte et leurs graphiques ne sont pas contrôlés."
)
_REPRINTED = "Les pages sont identiques à leur réimpression"
_STATED = "Les chiffres et les conclusions des pages sont ceux du recalcul"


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

    def lines(self) -> list[str]:
        verdict = "Ce document est vérifié." if self.ok else "Ce document n'est PAS vérifié."
        parts = (self._heading(), self._signature_lines(), self._recomputation_lines(), self._cautions())
        return [printable(line) for part in parts for line in part] + [verdict]

    def _heading(self) -> Iterator[str]:
        if record := self.record:
            title = KINDS[record.kind].title if record.kind in KINDS else quoted(record.kind)
            yield f"{title} du {long_date(record.on)} : {quoted(record.dossier.get('nom', 'sans nom'), 120)}"

    def _signature_lines(self) -> Iterator[str]:
        if not self.signatures:
            yield "Signature : aucune ; ce PDF n'est pas signé."
            return
        yield f"Intact : {'oui' if self.intact else 'NON, le fichier ne correspond plus à sa signature'}."
        yield f"Modifié après signature : {'OUI' if self.modified else 'non'}."
        for one in self.signatures:
            organisation = f", {one.subject.organisation}" if one.subject.organisation else ""
            yield f"Signé par {one.subject.name}{organisation}, {_when(one)}."
            yield f"  Signataire de confiance : {'oui' if one.trusted else 'NON, ' + one.doubt}."
            if len(self.signatures) > 1 and (one.modified or not one.intact):
                yield "  Le document a changé depuis cette signature."

    def _recomputation_lines(self) -> Iterator[str]:
        done = self.recomputation
        if done.obstacles:
            yield "Recalcul : IMPOSSIBLE."
            yield from _bullets(done.obstacles)
        questions = (
            ("Le recalcul redonne les résultats joints", done.figures, "NON"),
            (_REPRINTED if done.reprinted else _STATED, done.pages, "NON"),
            ("Les règles installées sont celles du rapport", done.rules, "non"),
            ("Les pièces du dossier sont celles du rapport", self.files, "NON"),
        )
        for question, differences, no in questions:
            if differences is not None:
                yield f"{question} : {no if differences else 'oui'}."
                yield from _bullets(differences)

    def _cautions(self) -> Iterator[str]:
        if any(one.subject.trial for one in self.signatures):
            yield "Attention : un certificat de test n'a aucune valeur juridique."
        if self.record and self.signatures and not self.record.options.final:
            yield "Attention : le document signé porte la mention « brouillon »."
        if self.record and any(_signed_before(one, self.record.on) for one in self.signatures):
            yield (
                f"Attention : le document décrit la situation au {long_date(self.record.on)}, "
                "alors qu'il a été signé avant cette date."
            )
        if (
            self.record
            and not self.reproduced
            and (used := self.record.provenance.software) != version("bascarbone")
        ):
            yield f"Le rapport se dit établi avec bascarbone {used} : vérifiez-le aussi avec cette version."
        if self.record and not self.recomputation.reprinted:
            yield _OTHER_EDITION
        if self.trusted and not self.online:
            yield "La révocation des certificats n'a pas été contrôlée en ligne."

    def to_json(self) -> dict[str, Any]:
        done, record = self.recomputation, self.record
        return {
            "verifie": self.ok,
            "signe": bool(self.signatures),
            "intact": self.intact,
            "modifie_apres_signature": self.modified,
            "de_confiance": self.trusted,
            "revocation_en_ligne": self.online,
            "reproduit": self.reproduced,
            "signatures": [_signature_json(one) for one in self.signatures],
            "document": record and _document_json(record),
            "obstacles": done.obstacles,
            "resultats": _comparison_json(done.figures),
            "pages": _comparison_json(done.pages),
            "controle_des_pages": None
            if done.pages is None
            else "reimpression"
            if done.reprinted
            else "enonces",
            "regles": _comparison_json(done.rules),
            "pieces": _comparison_json(self.files),
        }


def _moment(moment: dt.datetime) -> str:
    universal = moment.astimezone(dt.UTC) if moment.tzinfo else moment
    return f"le {long_date(universal.date())} à {universal:%H h %M} UTC"


def _signed_before(one: SignatureCheck, day: dt.date) -> bool:
    """In every time zone, the earliest being 14 hours ahead of UTC."""
    moment = one.timestamp or one.claimed_time
    start = dt.datetime.combine(day, dt.time(), dt.timezone(dt.timedelta(hours=14)))
    return moment is not None and moment.timestamp() < start.timestamp()


def _when(one: SignatureCheck) -> str:
    if one.timestamp:
        source = (
            "un horodatage de confiance" if one.timestamp_trusted else "un horodatage d'autorité inconnue"
        )
        return f"{_moment(one.timestamp)} selon {source}"
    return (
        f"{_moment(one.claimed_time)} selon sa propre horloge" if one.claimed_time else "à une date inconnue"
    )


def _bullets(items: Sequence[object]) -> Iterator[str]:
    yield from (f"  - {item}" for item in items[:_LISTED])
    if len(items) > _LISTED:
        yield f"  - et {counted(len(items) - _LISTED, 'autre')}."


def _signature_json(one: SignatureCheck) -> dict[str, Any]:
    return {
        "signataire": one.subject.name,
        "organisation": one.subject.organisation or None,
        "emetteur": one.subject.issuer,
        "empreinte_certificat": one.fingerprint,
        "certificat_de_test": one.subject.trial,
        "motif": one.reason or None,
        "date_declaree": one.claimed_time and one.claimed_time.isoformat(),
        "horodatage": one.timestamp and one.timestamp.isoformat(),
        "horodatage_de_confiance": one.timestamp_trusted,
        "intacte": one.intact,
        "modifie_apres": one.modified,
        "couvre_tout_le_fichier": one.covers_whole_file,
        "de_confiance": one.trusted,
        "doute": one.doubt or None,
    }


def _document_json(record: Record) -> dict[str, Any]:
    return {
        "nature": record.kind,
        "date": record.on.isoformat(),
        "projet": record.dossier.get("nom"),
        "methode": record.dossier["methode"],
        "brouillon": not record.options.final,
        "logiciel": record.provenance.software,
        "empreinte_regles": record.provenance.rules_digest,
    }


def _comparison_json(differences: list[Difference] | None) -> dict[str, Any] | None:
    if differences is None:
        return None
    return {
        "conformes": not differences,
        "ecarts": [{"lieu": d.place, "cause": d.cause} for d in differences],
    }
