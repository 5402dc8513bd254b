"""The names that every rule set can use beyond the dossier's own keys; facts.py gives their values."""

from bascarbone.assessment.evidence.outlines import with_outline_types
from bascarbone.assessment.evidence.receipts import with_receipt_types
from bascarbone.assessment.evidence.references import with_reference_types
from bascarbone.assessment.stages import Stage, added_by
from bascarbone.dossier.common import SHORTFALL_BEARERS
from bascarbone.dossier.facts import fact_type
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.engine.entries import Entry
from bascarbone.engine.generation import generation_of
from bascarbone.engine.sources import Sources
from bascarbone.engine.types import BOOLEAN, DATE, NUMBER, TEXT, Type, choice_of, list_of, record_of
from bascarbone.lifecycle.deadlines import STATUSES
from bascarbone.support.structs import replace

PROMISE, ASSIGNMENT, RETIREMENT = "financement", "cession", "retrait"
MOVEMENTS = (PROMISE, ASSIGNMENT, RETIREMENT)
SHORTFALL_CAUSES = {
    "promesse": "Les audits ne peuvent plus donner tout ce qui a été promis",
    "annulation": "Une décision rectificative a annulé des crédits déjà cédés",
    "decouvert": "Une décision rectificative a réduit des crédits déjà retirés",
}
VERDICTS = {"conforme": "Conforme", "incomplet": "Incomplet", "non_conforme": "Non conforme"}

_OF_DECISIONS = ("credits", "empreinte_regles", "decision", "audit")
_DEADLINE = {
    "statut": choice_of(STATUSES, "Statut de l'échéance"),
    "ouverture": DATE.titled("Ouverture de l'échéance"),
    "limite": DATE.titled("Date limite"),
}
_CATEGORY = {
    "nom": TEXT,
    "retiree": BOOLEAN.titled("Catégorie retirée"),
    "criteres": NUMBER.titled("Co-bénéfices déclarés"),
    "supplementaires": NUMBER.titled("Co-bénéfices supplémentaires"),
}
_AUDITED_COBENEFIT = {
    "id": TEXT,
    "titre": TEXT,
    "attendu": TEXT,
    "justifie": BOOLEAN.titled("Justificatif fourni"),
}
_MEMBER = {
    "nom": TEXT,
    "region": TEXT.titled("Région"),
    "notification": DATE.titled("Date de notification"),
    "represente": BOOLEAN.titled("Représenté par un mandataire"),
}
_PERIODS = {
    "periodes_d_audit": NUMBER.titled("Audits que prévoit la méthode"),
    "periodes_a_auditer": NUMBER.titled("Audits qui peuvent encore avoir lieu"),
}
_MOVEMENT = {
    "titulaire": TEXT.titled("Celui dont viennent les crédits"),
    "detenus": NUMBER.titled("Crédits qu'il détient alors", "tCO₂"),
    "a_soi_meme": BOOLEAN.titled("Il en est aussi le bénéficiaire"),
}
_SHORTFALL = {
    "nom": TEXT,
    "credits": NUMBER.titled("Crédits qui lui manquent", "tCO₂"),
    "cause": choice_of(SHORTFALL_CAUSES, "Cause"),
    "a_la_charge": choice_of({"": "Non précisé", **SHORTFALL_BEARERS}, "Qui le supporte"),
}
_SUMMARY = {
    "verdict": choice_of(VERDICTS, "Verdict"),
    "echecs": NUMBER.titled("Règles bloquantes non respectées"),
    "inconnues": NUMBER.titled("Règles bloquantes indéterminées"),
    "pieces_en_defaut": NUMBER.titled("Pièces manquantes ou hors période"),
    "obstacles": TEXT.titled("Ce qui empêche de reconnaître les crédits de l'audit en attente"),
}


def _occurrence(label: str) -> Type:
    fields = {
        "survenu": BOOLEAN.titled(f"Événement « {label} » survenu"),
        "date": DATE.titled(f"Date de l'événement « {label} »"),
        "premiere_date": DATE.titled(f"Première date de l'événement « {label} »"),
    }
    return record_of(fields)


def _audit(event: Type, sources: Sources) -> Type:
    placed = added_by(
        Stage.CALENDAR,
        echeance=choice_of(
            {"": "aucune"} | {code: e.text("titre") for code, e in sources["echeances"].items()}, "Échéance"
        ),
        debut_periode=DATE.titled("Début de la période auditée"),
        deja_verifiee=BOOLEAN.titled("Échéance déjà vérifiée"),
    )
    decided = added_by(
        Stage.DECISIONS if generation_of(sources) > 1 else Stage.CALENDAR,
        remplace=BOOLEAN.titled("Écarté, ou irrecevable et refait depuis"),
        ecarte=BOOLEAN.titled("Écarté par l'Autorité"),
        retenu=BOOLEAN.titled("Audit qui fait foi"),
        deja_auditee=BOOLEAN.titled("Un autre audit fait foi pour cette période"),
        verifie=BOOLEAN.titled("Suivi d'une décision de vérification"),
        date_verification=DATE.titled("Date de la vérification"),
        a_statuer=BOOLEAN.titled("Audit sur lequel portera la prochaine décision"),
    )
    claimed = list_of(record_of(_AUDITED_COBENEFIT, "Co-bénéfice", "AuditedCobenefit"))
    return event.with_fields(
        **added_by(Stage.COBENEFITS, cobenefices=claimed),
        **placed,
        **decided,
        **added_by(Stage.ADMISSIBILITY, recevable=BOOLEAN.titled("Audit recevable")),
    )


def _listed_event(event: Type, entry: Entry, sources: Sources) -> Type:
    """Without the keys of decisions that it cannot carry: their names are left to derived values."""
    foreign = set(_OF_DECISIONS).difference(entry.texts("champs"))
    fields = {key: field for key, field in event.fields.items() if key not in foreign}
    own = replace(event, fields=fields, name=entry.text("liste"), title=entry.text("libelle"))
    if entry.id in MOVEMENTS:
        effective = BOOLEAN.titled("Mouvement suivi d'effet")
        shifted = BOOLEAN.titled("Mouvement porté sur d'autres numéros que ceux qu'il cite")
        return own.with_fields(
            **added_by(Stage.DECISIONS, **_MOVEMENT),
            **added_by(Stage.LEDGER, effectif=effective, autres_numeros=shifted),
        )
    return _audit(own, sources) if entry.id == "audit" else own


def _decision(audit: Type, sources: Sources) -> Type:
    events = {code: entry.text("libelle") for code, entry in sources["evenements"].items()}
    fields = {
        "type": choice_of(events, "Décision"),
        "date": DATE.titled("Date de la décision"),
        "porte_sur": choice_of(events, "Décision dont elle fixe le chiffre"),
        "credits": NUMBER.titled("Crédits inscrits dans la décision", "tCO₂"),
        "en_vigueur": BOOLEAN.titled("Aucune décision ne l'a rectifiée"),
        "audit": audit,
    }
    return record_of(fields, "Décision", "Decision")


def fact_types(schema: FieldSpec, sources: Sources) -> Type:
    dossier = with_outline_types(with_reference_types(fact_type(schema)))
    event, documents = dossier.fields["evenements"].item, dossier.fields["pieces"]
    assert event is not None
    event_lists = {
        name: list_of(_listed_event(event, entry, sources))
        for entry in sources["evenements"].values()
        if (name := entry.text("liste", ""))
    }
    if generation_of(sources) > 1 and (audits := event_lists.get("audits")) and audits.item:
        event_lists |= added_by(Stage.DECISIONS, decisions=list_of(_decision(audits.item, sources)))
        event_lists |= added_by(Stage.DECISIONS, **_PERIODS)
        event_lists |= added_by(Stage.LEDGER, manques=list_of(record_of(_SHORTFALL, "Manque", "Shortfall")))
    supplied = BOOLEAN.titled("Pièce fournie")
    facts = dossier.with_fields(
        **event_lists,
        date=DATE.titled("Date de l'évaluation"),
        etat=choice_of(
            {code: entry.text("libelle") for code, entry in sources["etats"].items()}, "État du projet"
        ),
        historique=record_of(
            {code: _occurrence(e.text("libelle")) for code, e in sources["evenements"].items()}
        ),
        **added_by(
            Stage.CALENDAR, echeances=record_of({code: record_of(_DEADLINE) for code in sources["echeances"]})
        ),
        pieces=documents.with_fields(
            **{c: d.with_fields(fournie=supplied) for c, d in documents.fields.items()}
        ),
        departement_de_la_commune=TEXT.titled("Département de la commune"),
        parcelles_en_double=list_of(TEXT, "Parcelles citées plusieurs fois"),
        **added_by(
            Stage.COBENEFITS,
            categories_cobenefices=list_of(record_of(_CATEGORY, "Catégorie", "CobenefitCategory")),
        ),
        membres=list_of(record_of(_MEMBER, "Membre", "Member")),
        membres_notifies=NUMBER.titled("Membres à la notification du collectif"),
        membres_changes=NUMBER.titled("Membres arrivés ou partis depuis la notification"),
        **added_by(Stage.VERDICT, bilan=record_of(_SUMMARY)),
    )
    return with_receipt_types(facts)


def with_item_fields(holder: Type, key: str, **fields: Type) -> Type:
    """`holder`, with more fields on the items of its list `key`."""
    listed = holder.fields[key]
    assert listed.item is not None
    return holder.with_fields(**{key: replace(listed, item=listed.item.with_fields(**fields))})
