"""Accounts, passwords and API tokens."""

from collections.abc import Iterable

from django.contrib.auth import authenticate, password_validation
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from bascarbone.service.accounts import second_factor, throttle
from bascarbone.service.notices import mail
from bascarbone.store import access, clock
from bascarbone.store.blobs import digest_of
from bascarbone.store.models import Token, User
from bascarbone.store.models.accounts import new_secret
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.text import quoted

LOGINS_PER_ACCOUNT, LOGINS_PER_ADDRESS = 5, 50
MAILS_PER_RECIPIENT, MAILS_PER_SENDER = 3, 30


def clean_email(text: str) -> str:
    email = text.strip().lower()
    try:
        validate_email(email if len(email) <= 254 and email.isprintable() else "")
    except ValidationError:
        raise InputError.of(f"{quoted(text)} n'est pas une adresse de courriel.", key="courriel") from None
    return email


def clean_label(text: str, key: str, longest: int) -> str:
    label = mail.one_line(text)
    if not 0 < len(label) <= longest:
        raise InputError.of(f"Indiquez un nom, de {longest} caractères au plus.", key=key)
    return label


def set_password(user: User, password: str) -> None:
    try:
        password_validation.validate_password(password, user)
    except ValidationError as error:
        raise InputError(Problem(message, key="mot_de_passe") for message in error.messages) from None
    user.set_password(password)
    user.save()


def create_user(email: str, name: str, password: str, regions: Iterable[str] = ()) -> User:
    user = User(email=clean_email(email), name=clean_label(name, "nom", 150), regions=sorted(set(regions)))
    if User.objects.filter(email=user.email).exists():
        raise InputError.of(f"Un compte existe déjà pour {user.email}.", key="courriel")
    set_password(user, password)
    return user


def check_login(email: str, password: str, address: str) -> User:
    email = mail.one_line(email).lower()
    from_address = throttle.attempt(f"connexion depuis {address}", LOGINS_PER_ADDRESS)
    throttle.attempt(f"connexion de {email}", LOGINS_PER_ACCOUNT)
    user = authenticate(username=email, password=password)
    if not isinstance(user, User):
        raise InputError.of("Adresse ou mot de passe incorrect.")
    from_address.delete()
    throttle.forget(f"connexion de {email}")
    return user


def limit_mail(recipient: str, sender: str) -> None:
    throttle.attempt(f"courriel de {sender}", MAILS_PER_SENDER)
    throttle.attempt(f"courriel de {sender} à {recipient}", MAILS_PER_RECIPIENT)


def offer_reset(email: str, address: str) -> None:
    """Answers alike whether or not the account exists."""
    email = clean_email(email)
    limit_mail(email, address)
    if user := User.objects.filter(email=email, is_active=True).first():
        send_reset_link(user)


def send_reset_link(user: User) -> None:
    link = mail.link(f"/mot-de-passe/{user.pk}/{default_token_generator.make_token(user)}/")
    body = (
        f"Bonjour,\n\nUn compte existe à votre adresse. Pour choisir un nouveau mot de passe :\n{link}\n\n"
        "Ce lien sert une fois, pendant deux heures. Si vous n'avez rien demandé, ignorez ce message."
    )
    mail.send(user.email, "Votre mot de passe", body)


def resettable(user_id: int, key: str) -> User | None:
    user = User.objects.filter(pk=user_id, is_active=True).first()
    return user if default_token_generator.check_token(user, key) else None


def reset_password(user: User, password: str) -> None:
    """Whoever knew the old password may have made tokens with it, so they go too."""
    set_password(user, password)
    user.tokens.all().delete()
    throttle.forget(f"connexion de {user.email}")


def issue_token(user: User, label: str) -> str:
    secret = f"bc_{new_secret()}"
    label = clean_label(label, "libelle", 100)
    # Also what makes the form, sent twice, create one token.
    if user.tokens.filter(label=label).exists():
        raise InputError.of("Un jeton porte déjà ce nom ; révoquez-le, ou choisissez un autre nom.")
    Token.objects.create(user=user, label=label, digest=digest_of(secret), created=clock.now())
    return secret


def token_owner(secret: str) -> User | None:
    user = User.objects.filter(tokens__digest=digest_of(secret), is_active=True).first()
    return None if user is None or second_factor.must_enrol(user) else user


def renew_calendar_key(user: User) -> None:
    user.calendar_key = new_secret()
    user.save(update_fields=("calendar_key",))


def named(email: str) -> User:
    user = User.objects.filter(email=clean_email(email)).first()
    if user is None:
        raise InputError.of(f"Aucun compte n'a l'adresse {quoted(email)}.")
    return user


def appoint(email: str, name: str, password: str, regions: list[str]) -> tuple[User, bool]:
    """The Authority's account for `regions`, and whether it is new."""
    user = User.objects.filter(email=clean_email(email)).first()
    if user is None:
        return create_user(email, name or email, password, regions), True
    if access.takes_part(user):
        raise InputError.of(f"{user.email} porte ou audite des projets : l'Autorité demande un autre compte.")
    user.regions = sorted(regions)
    user.save(update_fields=("regions",))
    return user, False
