"""A verification's outcome as JSON. docs/signature.md describes its keys."""

from typing import TYPE_CHECKING, Any

from bascarbone.documents.reports.record import Record
from bascarbone.documents.signing import SignatureCheck
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.editions.choice import ChosenRules
from bascarbone.documents.verification.editions.today import Today

if TYPE_CHECKING:
    from bascarbone.documents.verification.outcome import Verification


def json_of(found: "Verification") -> dict[str, Any]:
    done, record, auditor = found.recomputation, found.record, found.auditor
    return {
        "verifie": found.ok,
        "signe": bool(found.signatures),
        "intact": found.intact,
        "modifie_apres_signature": found.modified,
        "de_confiance": found.trusted,
        "revocation_en_ligne": found.online,
        "reproduit": found.reproduced,
        "signatures": [_signature_json(one) for one in found.signatures],
        "document": record and _document_json(record),
        "obstacles": done.obstacles,
        "resultats": _comparison_json(done.figures),
        "pages": _comparison_json(done.pages),
        "controle_des_pages": None if done.pages is None else "reimpression" if done.reprinted else "enonces",
        "regles": _comparison_json(done.rules),
        "edition": done.chosen and _edition_json(done.chosen),
        "regles_actuelles": done.today and _today_json(done.today),
        "auditeur": auditor and {"nom": auditor.name or None, "est_signataire": auditor.signed},
        "parties": {
            one.role: {"nom": one.name or None, "est_signataire": one.signed} for one in found.parties
        }
        or None,
        "pieces": _comparison_json(found.files),
    }


def _signature_json(one: SignatureCheck) -> dict[str, Any]:
    asker = one.subject.requester
    return {
        "signataire": one.subject.name,
        "cachet_demande_par": asker and {"nom": asker.name, "courriel": asker.email},
        "organisation": one.subject.organisation or None,
        "emetteur": one.subject.issuer,
        "empreinte_certificat": one.fingerprint,
        "certificat_de_test": one.subject.trial,
        "motif": one.reason or None,
        "date_declaree": one.claimed_time and one.claimed_time.isoformat(),
        "horodatage": one.timestamp and one.timestamp.isoformat(),
        "horodatage_de_confiance": one.timestamp_trusted,
        "revocation_controlee": one.revocation or None,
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


def _edition_json(chosen: ChosenRules) -> dict[str, Any]:
    return {"origine": chosen.origin, "version": chosen.version, "celle_du_rapport": chosen.own}


def _today_json(today: Today) -> dict[str, Any]:
    outcome = today.outcome or {}
    return {
        **{key: outcome.get(key) for key in ("empreinte_regles", "etat", "verdict", "credits")},
        "audits": [
            {key: one[key] for key in ("date", "rabais", "credits")} for one in outcome.get("audits", ())
        ],
        "resultats": _comparison_json(today.differences if outcome else None),
        "refus": today.refusals,
        "obstacles": today.obstacles,
    }
