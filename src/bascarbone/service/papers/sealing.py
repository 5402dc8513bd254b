"""Signing by password: the service seals the paper with its own certificate, and says who asked."""

import ssl
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings

from bascarbone.dossier.kinds import match_choice
from bascarbone.service import acting
from bascarbone.service.accounts import credentials, throttle
from bascarbone.service.acting import Actor
from bascarbone.service.papers import printing, signing
from bascarbone.store import access
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import User
from bascarbone.store.models.seals import Seal
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.reading import read_bytes

if TYPE_CHECKING:
    from bascarbone.documents.signing import Identity


@dataclass(frozen=True)
class Confirmed:
    """Someone who has just given their password again. It serves for one request."""

    user: User
    identity: "Identity"


def current() -> Seal | None:
    return Seal.objects.last()


def is_offered(role: str) -> bool:
    return bool((own := current()) and role in own.roles)


def _key_file(fingerprint: str) -> Path:
    return Path(settings.DATA_DIR) / "cachet" / f"{fingerprint[:16]}.p12"


def _roles(names: Sequence[str]) -> list[str]:
    try:
        return sorted({match_choice(name, access.ROLES) for name in names})
    except ValueError as error:
        raise InputError.of(str(error), "--role") from None


def create(name: str, roles: Sequence[str], *, trial: bool = False) -> Seal:
    from bascarbone.documents.signing.seal import make_seal

    return install(make_seal(name, settings.SEAL_PASSPHRASE, trial=trial), name, roles)


def install(p12: bytes, name: str, roles: Sequence[str]) -> Seal:
    from bascarbone.documents.signing import load_identity
    from bascarbone.documents.signing.seal import UNIT, names_a_service

    identity, allowed = load_identity(p12, settings.SEAL_PASSPHRASE, name), _roles(roles)
    certificate = identity.signer.signing_cert
    if certificate is None or not names_a_service(certificate):
        raise InputError.of(
            "ce certificat n'est pas un cachet : il doit désigner un organisme (organizationIdentifier) ou "
            f"l'unité « {UNIT} », et aucune personne",
            name,
        )
    path = _key_file(fingerprint := certificate.sha256.hex())
    path.parent.mkdir(mode=0o700, exist_ok=True)
    write_atomically(path, p12)
    path.chmod(0o600)
    pem = ssl.DER_cert_to_PEM_cert(certificate.dump())
    return Seal.objects.create(
        fingerprint=fingerprint, certificate=pem, name=identity.subject.name, roles=allowed
    )


def allow(roles: Sequence[str]) -> None:
    if (own := current()) is None:
        raise InputError.of("le service n'a pas de cachet ; donnez --create ou --certificate")
    own.roles = _roles(roles)
    own.save()


def identity_of(own: Seal) -> "Identity":
    from bascarbone.documents.signing import load_identity

    path = _key_file(own.fingerprint)
    return load_identity(read_bytes(path), settings.SEAL_PASSPHRASE, str(path))


def confirm(user: User, password: str) -> Confirmed:
    """Outside any transaction, which would undo the count of a wrong guess."""
    if (own := current()) is None:
        raise InputError.of("Ce service ne propose pas la signature par mot de passe.")
    # The login's own count: a second door must not give twice as many guesses.
    throttle.attempt(key := f"connexion de {user.email}", credentials.LOGINS_PER_ACCOUNT)
    if not user.check_password(password.encode(errors="replace").decode()):
        raise InputError.of("Ce mot de passe n'est pas celui de votre compte.", key="mot_de_passe")
    throttle.forget(key)
    try:
        return Confirmed(user, identity_of(own))
    except InputError:
        raise InputError.of(
            "Le cachet du service est indisponible. Prévenez la personne qui administre le service."
        ) from None


def seal(actor: Actor, key: str, confirmed: Confirmed) -> None:
    """A letter that is already signed is left as it is."""
    from bascarbone.documents.signing.identity import Requester
    from bascarbone.documents.signing.seal import reason_for

    assert confirmed.user == actor.user
    if acting.already_done(actor.request):
        return
    case, paper = signing.opened(actor, key)
    if not is_offered(paper.signer):
        role = access.ROLES[paper.signer]
        raise Forbidden.of(f"Dans ce service, le rôle « {role} » ne signe pas par mot de passe.")
    if not (paper.is_letter and printing.signed_copy(case, paper)):
        reason = reason_for(Requester(actor.user.name, actor.user.email))
        signing.sign_with(actor, paper, confirmed.identity, reason)
