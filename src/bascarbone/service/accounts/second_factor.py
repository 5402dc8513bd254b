"""One-time codes from an authenticator (RFC 6238), which the operator may require of the Authority."""

import secrets

import pyotp
from django.conf import settings
from django.db import transaction
from django.utils import timezone

from bascarbone.service.accounts import throttle
from bascarbone.store.blobs import digest_of
from bascarbone.store.models import User
from bascarbone.store.models.second_factors import SecondFactor
from bascarbone.support.errors import InputError

_TRIES, _RECOVERY_CODES = 5, 8
_WRONG = "Ce code est faux, périmé ou a déjà servi. Vérifiez l'heure du téléphone, et prenez le suivant."


def is_required(user: User) -> bool:
    return settings.SECOND_FACTOR_REQUIRED and user.is_authority


def is_enrolled(user: User) -> bool:
    return SecondFactor.objects.filter(user=user).exists()


def must_enrol(user: User) -> bool:
    return is_required(user) and not is_enrolled(user)


def new_secret() -> str:
    return pyotp.random_base32()


def setup_address(user: User, secret: str) -> str:
    return pyotp.TOTP(secret).provisioning_uri(
        name=user.email, issuer_name=f"bascarbone {settings.PUBLIC_HOST}"
    )


def _bare(code: str) -> str:
    return "".join(code.split()).replace("-", "").lower()


def _step_of(secret: str, code: str) -> int | None:
    """A step early or late is allowed, for the phone's clock and the time it takes to type."""
    generator = pyotp.TOTP(secret)
    now = generator.timecode(timezone.now())
    steps = (now - 1, now, now + 1)
    return next((s for s in steps if pyotp.utils.strings_equal(generator.generate_otp(s), _bare(code))), None)


@transaction.atomic
def enrol(user: User, secret: str, code: str) -> list[str]:
    """Gives the recovery codes, once. Tokens made with the password alone end here."""
    if (step := _step_of(secret, code)) is None:
        raise InputError.of(_WRONG, key="code")
    codes = ["-".join(secrets.token_hex(2) for _ in range(4)) for _ in range(_RECOVERY_CODES)]
    fresh = {"secret": secret, "last_step": step, "recovery_digests": [digest_of(_bare(c)) for c in codes]}
    if not SecondFactor.objects.get_or_create(fresh, user=user)[1]:
        raise InputError.of("La double authentification est déjà active sur ce compte.")
    user.tokens.all().delete()
    return codes


def check(user: User, code: str) -> None:
    throttle.attempt(key := f"code de {user.pk}", _TRIES)
    with transaction.atomic():
        factor = SecondFactor.objects.select_for_update().filter(user=user).first()
        if factor and (step := _step_of(factor.secret, code)) and step > factor.last_step:
            factor.last_step = step
        elif factor and (digest := digest_of(_bare(code))) in factor.recovery_digests:
            factor.recovery_digests.remove(digest)
        else:
            raise InputError.of(_WRONG, key="code")
        factor.save()
    throttle.forget(key)


def remove(user: User) -> bool:
    return bool(SecondFactor.objects.filter(user=user).delete()[0])
