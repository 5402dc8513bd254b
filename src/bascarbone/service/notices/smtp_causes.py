"""Why a mail server did not take a message, in French, with its own words."""

import smtplib
import socket
import ssl

from bascarbone.support.text import printable

_CAUSES: tuple[tuple[type[Exception], str], ...] = (
    (smtplib.SMTPAuthenticationError, "refuse l'identifiant ou le mot de passe"),
    (smtplib.SMTPSenderRefused, "refuse l'expéditeur"),
    (smtplib.SMTPRecipientsRefused, "refuse ce destinataire"),
    (smtplib.SMTPDataError, "refuse ce message"),
    (smtplib.SMTPServerDisconnected, "a coupé la connexion ; vérifiez le port, et smtps ou smtp+starttls"),
    (ssl.SSLCertVerificationError, "présente un certificat qui n'est pas reconnu"),
    (ssl.SSLError, "ne chiffre pas comme attendu ; vérifiez le port, et smtps ou smtp+starttls"),
    (socket.gaierror, "est introuvable sous ce nom"),
    (ConnectionRefusedError, "refuse la connexion sur ce port"),
    (TimeoutError, "ne répond pas"),
)


def concerns_one_message(error: Exception) -> bool:
    return isinstance(error, smtplib.SMTPRecipientsRefused | smtplib.SMTPDataError | ValueError)


def cause_of(error: Exception) -> str:
    if isinstance(error, smtplib.SMTPNotSupportedError):
        lacking = "le chiffrement STARTTLS" if "STARTTLS" in str(error) else "d'authentification (AUTH)"
        return f"le serveur de messagerie ne propose pas {lacking}"
    what = next((text for kind, text in _CAUSES if isinstance(error, kind)), "ne l'a pas accepté")
    return f"le serveur de messagerie {what} ({_own_words(error)})"


def _own_words(error: Exception) -> str:
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        error = smtplib.SMTPResponseException(*next(iter(error.recipients.values())))
    words = str(error)
    if isinstance(error, smtplib.SMTPResponseException):
        reply = error.smtp_error
        words = f"{error.smtp_code} {reply.decode(errors='replace') if isinstance(reply, bytes) else reply}"
    return " ".join(printable(words).split())[:300]
