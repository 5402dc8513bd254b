"""Reading the service's configuration from environment variables. See docs/deployment.md."""

import os
import re
from email.errors import HeaderParseError
from email.headerregistry import Address
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, unquote, urlsplit
from zoneinfo import ZoneInfo

from bascarbone.support.errors import InputError

KEY_FILE = "cle-secrete"
_SMTP_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


def data_folder() -> Path:
    return Path(os.environ.get("BASCARBONE_DATA") or "bascarbone-data").resolve()


def secret_key(folder: Path) -> str:
    path = folder / KEY_FILE
    return os.environ.get("BASCARBONE_SECRET_KEY") or (path.read_text().strip() if path.exists() else "")


def paths(variable: str) -> list[Path]:
    return [Path(part).resolve() for part in os.environ.get(variable, "").split(os.pathsep) if part]


def _url(variable: str, default: str, schemes: tuple[str, ...], example: str) -> SplitResult:
    try:
        url = urlsplit(os.environ.get(variable) or default)
        if url.scheme in schemes and url.hostname and url.port != 0 and url.path in ("", "/"):
            return url
    except ValueError:
        pass
    raise InputError.of(f"adresse illisible ; écrivez par exemple {example}", variable)


def public_url() -> SplitResult:
    return _url("BASCARBONE_URL", "http://127.0.0.1:8000", ("http", "https"), "https://carbone.example.org")


def time_zone() -> str:
    name = os.environ.get("BASCARBONE_TIME_ZONE") or "Europe/Paris"
    try:
        return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        raise InputError.of(
            "fuseau inconnu ; écrivez par exemple Indian/Reunion", "BASCARBONE_TIME_ZONE"
        ) from None


def database(folder: Path) -> dict[str, Any]:
    import dj_database_url

    if url := os.environ.get("DATABASE_URL"):
        try:
            if urlsplit(url).scheme in ("postgres", "postgresql"):
                return dict(dj_database_url.parse(url, conn_max_age=600, conn_health_checks=True))
        except ValueError:
            pass
        raise InputError.of("écrivez par exemple postgresql://nom:secret@hote/base", "DATABASE_URL")
    # IMMEDIATE makes writers queue instead of failing; FULL puts each commit on disk before it is answered.
    options = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
    name = str(folder / "bascarbone.sqlite3")
    return {"ENGINE": "django.db.backends.sqlite3", "NAME": name, "OPTIONS": options, "CONN_MAX_AGE": 600}


def sender() -> str:
    """« Nom <adresse> », where the name may hold a comma, quoted or not."""
    written = (os.environ.get("BASCARBONE_FROM") or "bascarbone@localhost").strip()
    name, address = found.groups() if (found := re.fullmatch(r"(.*)<(.*)>", written)) else ("", written)
    try:
        if "@" in address and written.isprintable():
            return str(Address(name.strip().strip('"'), addr_spec=address.strip()))
    except (ValueError, IndexError, HeaderParseError):
        pass
    cause = "expéditeur illisible ; écrivez par exemple « DREAL, service forêt <carbone@example.org> »"
    raise InputError.of(cause, "BASCARBONE_FROM")


def second_factor_required() -> bool:
    if (written := os.environ.get("BASCARBONE_SECOND_FACTOR", "")) not in ("", "autorite"):
        raise InputError.of("écrivez « autorite », ou retirez cette variable", "BASCARBONE_SECOND_FACTOR")
    return bool(written)


def mail() -> dict[str, Any]:
    """Without a mail server, messages are written to the data folder."""
    if not os.environ.get("BASCARBONE_SMTP_URL"):
        return {"EMAIL_BACKEND": "bascarbone.web.outbox.Outbox"}
    url = _url("BASCARBONE_SMTP_URL", "", tuple(_SMTP_PORTS), "smtp+starttls://nom:secret@hote:587")
    if bool(url.username) != bool(url.password):
        raise InputError.of("donnez à la fois le nom et le mot de passe, ou aucun", "BASCARBONE_SMTP_URL")
    return {
        "EMAIL_BACKEND": "bascarbone.web.smtp.Backend",
        "EMAIL_HOST": url.hostname,
        "EMAIL_PORT": url.port or _SMTP_PORTS[url.scheme],
        "EMAIL_HOST_USER": unquote(url.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(url.password or ""),
        "EMAIL_USE_TLS": url.scheme == "smtp+starttls",
        "EMAIL_USE_SSL": url.scheme == "smtps",
        "EMAIL_TIMEOUT": 20,
    }
