"""An auditor's declaration of independence, which comes before any field result."""

from django.utils.crypto import salted_hmac

from bascarbone.assessment import Assessment
from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.service.acting import Act, Change, journalled
from bascarbone.service.audit import ties
from bascarbone.store import access, journal
from bascarbone.store.assessed_project import Case
from bascarbone.store.errors import refuse_if
from bascarbone.store.journal_state import TIED, Values
from bascarbone.store.models import User
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.french import long_date

_REQUIRED = ("nom", "qualite", TIED)


def declaration_spec(case: Case) -> FieldSpec:
    event = case.schema.fields["evenements"].item
    assert event is not None
    return event.fields[policy().of(policy().audit).declaration]


def declared(case: Case, user: User) -> Values | None:
    entry = case.record.declarations.get(user.email)
    return entry.content["declaration"] if entry else None


def obstacles(case: Case, user: User) -> list[str]:
    if ties.has_held(case, user.email):
        return ["Vous avez porté ce projet : vous ne pouvez pas l'auditer."]
    declaration = declared(case, user)
    if declaration is None:
        return ["Déclarez d'abord votre indépendance."]
    if declaration[TIED]:
        return ["Vous avez déclaré un lien avec le porteur : vous ne pouvez pas l'auditer."]
    return ties.namesakes(case, user.name, declaration)


def overtaken(result: Assessment) -> list[str]:
    """What to know before a new audit: it takes the place of none that awaits its decision."""
    return [
        f"L'audit du {long_date(audit.date)} attend la décision de l'Autorité. Un nouvel audit ne l'efface "
        "pas : une erreur de relevé se rectifie, et seule l'Autorité peut écarter un audit."
        for audit in result.audits
        if audit.standing and audit.verified_on is None
    ]


@journalled
def declare(act: Act, values: Values) -> Change:
    act.require(access.AUDITOR)
    case, key = act.case, declaration_spec(act.case).key
    # Read as part of an audit, so that the same model checks it.
    event = {"type": policy().audit, "date": case.on, key: values}
    try:
        read = case.build({"methode": case.method.id, "evenements": [event]}).mapping()["evenements"][0]
    except InputError as error:
        raise InputError(
            Problem(p.cause, key=p.key.partition(f"{key}.")[2]) for p in error.problems
        ) from None
    declaration = read.get(key, {})
    if unanswered := [name for name in _REQUIRED if name not in declaration]:
        raise InputError(Problem("cette réponse est obligatoire", key=name) for name in unanswered)
    if not declaration[TIED]:
        # A tie may be owned up to at any time, even once the project is closed.
        act.require_unclosed()
        if ties.is_bound(case, act.user.email):
            raise InputError.of("Un lien déclaré après un audit ne se retire pas.", key=TIED)
        refuse_if(ties.namesakes(case, act.user.name, declaration))
    summary = "Déclaration d'un lien avec le porteur" if declaration[TIED] else "Déclaration d'indépendance"
    return Change(journal.DECLARATION, summary, {"courriel": act.user.email, "declaration": declaration})


def seed(case: Case) -> str:
    """For the next audit's draw of plots: the same on every download, and not for the holder to guess."""
    done = sum(bool(audit.verified_on or audit.admissible or audit.set_aside) for audit in case.result.audits)
    drawn = salted_hmac("tirage", f"{case.project.reference} {done}", algorithm="sha256").hexdigest()
    return str(10**8 + int(drawn, 16) % (9 * 10**8))
