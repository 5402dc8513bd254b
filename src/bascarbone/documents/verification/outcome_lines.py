"""A verification's outcome as French lines."""

import datetime as dt
from collections.abc import Iterator, Sequence
from importlib.metadata import version
from typing import TYPE_CHECKING

from bascarbone.documents.reports.kinds import KINDS
from bascarbone.documents.signing import SignatureCheck, same_person
from bascarbone.documents.signing.identity import Subject
from bascarbone.documents.signing.trust import EMBEDDED
from bascarbone.documents.verification.editions.choice import GIVEN, INSTALLED, RELEASED, REVISED
from bascarbone.documents.verification.editions.today import Today
from bascarbone.documents.verification.parties import ROLES
from bascarbone.support.french import counted, listed, long_date
from bascarbone.support.text import printable, quoted

if TYPE_CHECKING:
    from bascarbone.documents.verification.outcome import Verification

_LISTED = 12
_OTHER_EDITION = (
    "Attention : ce document se dit issu d'une autre édition du logiciel ou des règles, et ses pages "
    "diffèrent de leur réimpression. Le reste de leur texte et leurs graphiques ne sont pas contrôlés."
)
_REPRINTED = "Les pages sont identiques à leur réimpression"
_STATED = "Les chiffres et les conclusions des pages sont ceux du recalcul"
_ORIGINS = {
    INSTALLED: "celles qui sont installées",
    RELEASED: "celles du rapport, publiées avec bascarbone {version}",
    REVISED: "la révision fournie, sur les règles publiées avec bascarbone {version}",
    GIVEN: "celles qui ont été fournies",
}
_UNKNOWN_RULES = (
    "Les règles jointes ne sont pas une édition publiée : elles n'ont pas été exécutées. Si vous vous y "
    "fiez, donnez à « bascarbone verify --rules » la révision, ou la copie de la méthode, qui a servi à "
    "établir le document. À défaut, --extract écrit les règles jointes, à relire avant de les donner."
)


def lines_of(found: "Verification") -> list[str]:
    verdict = "Ce document est vérifié." if found.ok else "Ce document n'est PAS vérifié."
    parts = (_heading, _signature_lines, _recomputation_lines, _cautions, _auditor_lines, _party_lines)
    return [printable(line) for part in parts for line in part(found)] + [verdict]


def _heading(found: "Verification") -> Iterator[str]:
    if record := found.record:
        title = KINDS[record.kind].title if record.kind in KINDS else quoted(record.kind)
        yield f"{title} du {long_date(record.on)} : {quoted(record.dossier.get('nom', 'sans nom'), 120)}"


def _signature_lines(found: "Verification") -> Iterator[str]:
    if not found.signatures:
        yield "Signature : aucune ; ce PDF n'est pas signé."
        return
    yield f"Intact : {'oui' if found.intact else 'NON, le fichier ne correspond plus à sa signature'}."
    yield f"Modifié après signature : {'OUI' if found.modified else 'non'}."
    for one in found.signatures:
        organisation = f", {one.subject.organisation}" if one.subject.organisation else ""
        trusted = "oui" if one.trusted else f"NON, {one.doubt}"
        if asker := one.subject.requester:
            yield f"Scellé par le service {quoted(one.subject.name)}{organisation}, {_when(one)}."
            yield (
                f"  Selon ce service, le titulaire du compte {quoted(asker.name, 200)} ({asker.email}) l'a "
                "demandé en redonnant son mot de passe. Le certificat est celui du service, et non le sien."
            )
            yield f"  Cachet de confiance : {trusted}."
        else:
            yield f"Signé par {one.subject.name}{organisation}, {_when(one)}."
            yield f"  Signataire de confiance : {trusted}."
        if len(found.signatures) > 1 and (one.modified or not one.intact):
            yield "  Le document a changé depuis cette signature."


def _recomputation_lines(found: "Verification") -> Iterator[str]:
    done = found.recomputation
    if done.chosen and done.chosen.origin != INSTALLED:
        yield f"Règles du recalcul : {_ORIGINS[done.chosen.origin].format(version=done.chosen.version)}."
    if done.obstacles:
        yield "Recalcul : IMPOSSIBLE."
        yield from _bullets(done.obstacles)
    questions = (
        ("Le recalcul redonne les résultats joints", done.figures, "NON"),
        (_REPRINTED if done.reprinted else _STATED, done.pages, "NON"),
        ("Les règles installées sont celles du rapport", None if done.today else done.rules, "non"),
        ("Les pièces du dossier sont celles du rapport", found.files, "NON"),
    )
    for question, differences, no in questions:
        if differences is not None:
            yield f"{question} : {no if differences else 'oui'}."
            yield from _bullets(differences)
    if done.today:
        yield from _today_lines(done.today)


def _today_lines(today: Today) -> Iterator[str]:
    yield "Les règles ont changé depuis ce document, ce qui est sans effet sur sa vérification."
    if today.obstacles:
        yield "Avec les règles actuelles, ses données seraient refusées :"
    else:
        yield "Avec les règles actuelles, ses données donneraient, à la même date :"
    yield from _bullets(today.obstacles or today.summary)
    if today.refusals:
        yield "Avec les règles actuelles, ce document ne pourrait pas être établi :"
        yield from _bullets(today.refusals)


def _act(subject: Subject) -> str:
    return f"{'scellé à la demande de' if subject.requester else 'signé par'} {quoted(subject.person)}"


def _confirmed(found: "Verification", name: str, who: str) -> str:
    own = (one.subject for one in found.signatures if one.intact and same_person(one.subject, name))
    if all(subject.requester for subject in own):
        return f"Scellé à la demande d'un compte dont le nom désigne {who} : oui, selon le service."
    return f"Signé par {who} : oui."


def _auditor_lines(found: "Verification") -> Iterator[str]:
    if not (auditor := found.auditor):
        return
    signers = listed(dict.fromkeys(_act(one.subject) for one in found.signatures))
    if auditor.signed:
        yield _confirmed(found, auditor.name, f"l'auditeur que nomme le rapport, {quoted(auditor.name)}")
    elif auditor.name:
        yield (
            f"ATTENTION : LE SIGNATAIRE N'EST PAS L'AUDITEUR NOMMÉ. Le rapport nomme {quoted(auditor.name)}, "
            f"mais il est {signers}. Avant de vous y fier, assurez-vous que le signataire est bien "
            "cet auditeur, ou qu'il le représente."
        )
    else:
        yield f"ATTENTION : le rapport ne nomme pas son auditeur. Il est {signers}."


def _party_lines(found: "Verification") -> Iterator[str]:
    for party in found.parties:
        named = f"{ROLES[party.role]}, {quoted(party.name or 'sans nom')}"
        if party.signed:
            yield _confirmed(found, party.name, named)
        else:
            yield f"ATTENTION : rien ne montre que {named}, a signé. Un signataire le représente-t-il ?"
    people = {one.subject.requester or one.fingerprint for one in found.signatures}
    if found.parties and len(people) < len(found.parties):
        yield "ATTENTION : une seule personne a signé, or une cession s'atteste par ses deux parties."


def _cautions(found: "Verification") -> Iterator[str]:
    if any(one.subject.trial for one in found.signatures):
        yield "Attention : un certificat de test n'a aucune valeur juridique."
    if found.record and found.signatures and not found.record.options.final:
        yield "Attention : le document signé porte la mention « brouillon »."
    if found.record and any(_signed_before(one, found.record.on) for one in found.signatures):
        yield (
            f"Attention : le document décrit la situation au {long_date(found.record.on)}, "
            "alors qu'il a été signé avant cette date."
        )
    if (
        found.record
        and not found.reproduced
        and (used := found.record.provenance.software) != version("bascarbone")
    ):
        yield f"Le rapport se dit établi avec bascarbone {used} : vérifiez-le aussi avec cette version."
    if (chosen := found.recomputation.chosen) and not chosen.own and not found.reproduced:
        yield _UNKNOWN_RULES
    if found.record and not found.recomputation.reprinted:
        yield _OTHER_EDITION
    if found.record and found.record.workbook and not found.recomputation.strict:
        yield "Le classeur joint vient d'une autre version du logiciel : ses chiffres ne sont pas contrôlés."
    if found.trusted and all(one.revocation == EMBEDDED for one in found.signatures):
        yield "Les preuves jointes au PDF montrent que les certificats n'étaient pas révoqués."
    elif found.trusted and not found.online:
        yield "La révocation des certificats n'a pas été contrôlée en ligne."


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
