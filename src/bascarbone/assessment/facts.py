"""The facts that every method shares, named and typed in fact_types.py."""

import datetime as dt
from collections import Counter
from collections.abc import Mapping
from sys import intern

from bascarbone.assessment.cobenefits import Score
from bascarbone.assessment.evidence.outlines import add_outline_facts
from bascarbone.assessment.evidence.receipts import add_receipt_facts
from bascarbone.assessment.evidence.references import add_reference_facts
from bascarbone.assessment.loading import Dossier
from bascarbone.dossier.facts import facts_of
from bascarbone.engine.values import UNDETERMINED, Record, record, whole_number
from bascarbone.lifecycle.deadlines import UPCOMING, Deadline
from bascarbone.lifecycle.history import History, Step

NOT_YET = UNDETERMINED
_NEVER = Record()
_NEVER.update(survenu=False, date=NOT_YET, premiere_date=NOT_YET)


def dossier_facts(dossier: Dossier, history: History, on: dt.date) -> Record:
    method, data = dossier.method, dossier.data
    facts = facts_of(data, method.schema)
    recorded = facts.get("evenements", [])
    facts["evenements"] = [recorded[step.index] for step in history.accepted]
    occurrences = facts["historique"] = record(**dict.fromkeys(method.event_names, _NEVER))
    steps_of: dict[str, list[Step]] = {}
    for step in history.accepted:
        steps_of.setdefault(step.event.code, []).append(step)
    for code, steps in steps_of.items():
        occurrences[code] = record(survenu=True, date=steps[-1].date, premiere_date=steps[0].date)
    for code, name in method.event_lists.items():
        facts[name] = [recorded[step.index] for step in steps_of[code]] if code in steps_of else []
    pieces = facts["pieces"]
    for code in method.documents:
        if (document := pieces.get(code)) is None:
            document = pieces[code] = Record(f"pieces.{code}", facts)
        given = document.source
        files = given.files if given and not given.refus else ()
        document["fournie"] = bool(files) and all(map(dossier.documents.get, files))
    commune = facts["localisation"].get("commune")
    repeated = Counter(dossier.parcel_keys)
    facts.update(
        date=on,
        etat=history.state,
        departement_de_la_commune=commune[: 3 if commune[:2] in ("97", "98") else 2] if commune else NOT_YET,
        parcelles_en_double=[parcel for parcel, count in repeated.items() if count > 1],
        membres=[],
    )
    add_reference_facts(facts, dossier.cited_tables, method.generation)
    add_receipt_facts(facts, dossier.tables)
    facts.update(contours=[], recouvrements=[], contours_superposes=[])
    if dossier.land:
        add_outline_facts(facts, dossier.land, dossier.units, dossier.tolerances)
    return facts


def deadline_facts(dossier: Dossier, deadlines: Mapping[str, Deadline]) -> Record:
    facts = Record()
    for code in dossier.method.workflow.deadlines:
        found = deadlines.get(code)
        facts[intern(code)] = record(
            statut=found.status if found else UPCOMING,
            ouverture=(found and found.opens) or NOT_YET,
            limite=(found and found.limit) or NOT_YET,
        )
    return facts


def category_facts(scores: list[Score], owner: Record) -> list[Record]:
    return [
        record(
            owner,
            nom=score.title,
            retiree=score.applies is False,
            criteres=whole_number(len(score.claims)),
            supplementaires=whole_number(score.extras_declared),
        )
        for score in scores
    ]


def audited_cobenefit_facts(
    audit: Record, scores: list[Score], documents: Mapping[str, bool]
) -> list[Record]:
    evidence = audit["justificatifs"] if "justificatifs" in audit else Record()
    # A file that is named but absent is no evidence.
    for code in [code for code, name in evidence.items() if not documents.get(name)]:
        del evidence[code]
    return [
        record(
            audit,
            id=claim.code,
            titre=claim.title,
            attendu=claim.evidence,
            justifie=claim.code in evidence or evidence.read(claim.code),
        )
        for score in scores
        for claim in score.claims
        if claim.points and claim.evidence
    ]
