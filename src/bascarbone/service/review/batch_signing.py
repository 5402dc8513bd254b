"""Signing several letters in one go. Each stands alone: one that fails holds up no other."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from bascarbone.service.acting import Actor
from bascarbone.service.papers import printing, sealing, signing
from bascarbone.store import access
from bascarbone.store.assessed_project import Case
from bascarbone.store.models import User
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from bascarbone.support.french import lower_first

Pen = Callable[[Actor, str], object]


@dataclass(frozen=True)
class Outcome:
    """`letter` is a project's reference and a letter's key, joined by a slash."""

    letter: str
    title: str
    refusal: str = ""


def sign(user: User, letters: Sequence[str], secret: str, p12: tuple[bytes, str] | None) -> list[Outcome]:
    """`secret` opens `p12`. Without one it is the account's password, and the service seals."""
    chosen, most = list(dict.fromkeys(letters)), policy().letters_at_once
    if not 0 < len(chosen) <= most:
        raise InputError.of(f"Choisissez de 1 à {most} courriers.", key="courriers")
    pen = _certificate(p12, secret) if p12 else _seal(user, secret)
    return [_sign_one(user, letter, pen) for letter in chosen]


def _certificate(p12: tuple[bytes, str], passphrase: str) -> Pen:
    from bascarbone.documents.signing import load_identity

    content, name = p12
    # A wrong passphrase is said once, and not for each letter.
    load_identity(content, passphrase, name)
    return lambda actor, key: signing.sign(actor, key, content, passphrase, name)


def _seal(user: User, password: str) -> Pen:
    if not sealing.is_offered(access.AUTHORITY):
        raise InputError.of("Choisissez votre certificat.", key="certificat")
    confirmed = sealing.confirm(user, password)
    return lambda actor, key: sealing.seal(actor, key, confirmed)


def _sign_one(user: User, letter: str, pen: Pen) -> Outcome:
    reference, _, key = letter.partition("/")
    project = access.visible(user).filter(reference=reference).first() if letter.isprintable() else None
    case = Case(project) if project else None
    title = letter
    try:
        paper = next((one for one in printing.letters(case) if one.key == key), None) if case else None
        if not (case and paper):
            raise InputError.of("Ce courrier n'existe pas dans vos régions.")
        title = f"{case.project.name}, {lower_first(paper.title)}"
        if paper.options.withdrawn or not printing.signed_copy(case, paper):
            pen(Actor(user, case.project), key)
    except InputError as error:
        return Outcome(letter, title, " ".join(problem.cause for problem in error.problems))
    return Outcome(letter, title)
