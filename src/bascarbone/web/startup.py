"""Bringing the service up in this process: data folder, secret key, Django and migrations."""

import os
import secrets
import sqlite3
from contextlib import closing
from pathlib import Path

from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause, write_atomically
from bascarbone.web import environment, orthophotos

_LONGEST_START_S = 600


def start(data: Path | None, *, create: bool = False) -> Path:
    """Without `create`, a mistyped folder is an error and not a new, empty service."""
    if data:
        os.environ["BASCARBONE_DATA"] = str(data)
    # A mistyped setting stops the service here, not a reader on the map's page.
    orthophotos.configured()
    folder = environment.data_folder()
    if not create and not (folder / environment.KEY_FILE).exists():
        raise InputError.of("aucun service dans ce répertoire ; indiquez le bon avec --data", str(folder))
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        # Two commands started together must not both write a key or migrate.
        # SQLite's own lock works on every system, and ends with its process.
        with closing(sqlite3.connect(folder / ".verrou", timeout=_LONGEST_START_S)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            _make_key(folder / environment.KEY_FILE)
            _migrate()
    except OSError as error:
        raise InputError.of(f"répertoire inutilisable : {os_cause(error)}", str(folder)) from None
    except sqlite3.Error as error:
        raise InputError.of(f"répertoire inutilisable, ou occupé ({error})", str(folder)) from None
    return folder


def _make_key(path: Path) -> None:
    if not path.exists():
        mask = os.umask(0o077)
        try:
            write_atomically(path, secrets.token_urlsafe(64).encode())
        finally:
            os.umask(mask)


def _migrate() -> None:
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import call_command
    from django.db import DatabaseError

    os.environ["DJANGO_SETTINGS_MODULE"] = "bascarbone.web.settings"
    try:
        django.setup()
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    except ImproperlyConfigured as error:
        if "psycopg" not in str(error):
            raise
        raise InputError.of("PostgreSQL demande d'installer bascarbone[postgresql]", "DATABASE_URL") from None
    except DatabaseError as error:
        raise InputError.of(f"base de données inaccessible ({str(error).splitlines()[0]})") from None
