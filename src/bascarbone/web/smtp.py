"""Django's SMTP backend, with passwords in UTF-8 as RFC 4616 asks: smtplib sends only ASCII."""

import base64
import smtplib
from typing import Any

from django.core.mail.backends import smtp

_AUTHENTICATED, _GO_ON = 235, 334


class _Connection(smtplib.SMTP):
    def login(self, user: str, password: str, *, initial_response_ok: bool = True) -> tuple[int, bytes]:
        if f"{user}{password}".isascii():
            return super().login(user, password, initial_response_ok=initial_response_ok)
        self.ehlo_or_helo_if_needed()
        offered = self.esmtp_features.get("auth", "").upper().split()
        if "PLAIN" in offered:
            code, reply = self.docmd("AUTH", "PLAIN " + _encoded(f"\0{user}\0{password}"))
        elif "LOGIN" in offered:
            code, reply = self.docmd("AUTH", "LOGIN")
            for answer in (user, password):
                code, reply = self.docmd(_encoded(answer)) if code == _GO_ON else (code, reply)
        else:
            raise smtplib.SMTPNotSupportedError("AUTH")
        if code != _AUTHENTICATED:
            raise smtplib.SMTPAuthenticationError(code, reply)
        return code, reply


class _SecureConnection(_Connection, smtplib.SMTP_SSL):
    pass


def _encoded(text: str) -> str:
    return base64.b64encode(text.encode(errors="surrogateescape")).decode()


class Backend(smtp.EmailBackend):
    @property
    def connection_class(self) -> Any:
        return _SecureConnection if self.use_ssl else _Connection
