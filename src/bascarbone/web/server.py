"""The production server: waitress, which runs on any system, or several processes where asked."""

import logging
import os
import signal
import socket
import sys
import threading
import time

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import DatabaseError, connection
from django.template.loader import get_template
from django.urls import get_resolver
from waitress.server import create_server

from bascarbone.documents.pdf import printer
from bascarbone.dossier.references import commune_search, yield_catalogue
from bascarbone.service.notices import mail, outbox
from bascarbone.service.papers import signing
from bascarbone.store import catalogue
from bascarbone.support.errors import InputError
from bascarbone.web.press import Press

# Most of them only wait, for a PDF or for a mail server.
_THREADS, _THREADS_A_PROCESS = 32, 10
_MAIL_RETRY_S = 300
_log = logging.getLogger(__name__)


def _can_fork() -> bool:
    return hasattr(os, "fork")


def default_workers() -> int:
    return min(2 * (os.cpu_count() or 1), 8) if connection.vendor == "postgresql" and _can_fork() else 1


def _warm_up() -> None:
    """What a visitor's first estimate would otherwise wait a second for."""
    for name in (
        "base",
        "parts/ui",
        *(f"public/{page}" for page in ("welcome", "simulator", "questions", "estimate")),
    ):
        get_template(f"{name}.html")
    commune_search.suggestions("Paris")
    yield_catalogue.all_series()


def load() -> None:
    """Once, before the fork, so that a fault in the configuration stops the start and not a request."""
    get_resolver().check()
    catalogue.methods()
    _warm_up()
    if settings.TRUST_FILES or settings.TIMESTAMP_TRUST_FILES:
        signing.trust()
    if fault := mail.server_fault():
        _log.warning("Attention : %s. Les courriels attendront.", fault)


def _retry_mail() -> None:
    while True:
        try:
            outbox.deliver()
        except DatabaseError:
            _log.exception("Les courriels en attente n'ont pas pu être relus.")
        connection.close()
        time.sleep(_MAIL_RETRY_S)


def _start_process() -> None:
    printer.print_with(Press(settings.DATA_DIR / "impressions"))
    threading.Thread(target=_retry_mail, daemon=True).start()


def run(listener: socket.socket, workers: int | None) -> None:
    application = get_wsgi_application()
    if (count := workers or default_workers()) > 1:
        if not _can_fork():
            raise InputError.of("ce système ne permet qu'un seul processus", "--workers")
        from bascarbone.web import forking

        forking.run(application, listener, count, _THREADS_A_PROCESS, _start_process)
        return
    _start_process()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # Ends as on Ctrl+C: the requests in hand finish, and the printing process stops.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    create_server(
        application,
        sockets=[listener],
        threads=_THREADS,
        ident="bascarbone",
        # A signing key must never be spooled to the disk.
        inbuf_overflow=settings.REQUEST_BYTES,
        # BASCARBONE_PROXY says whether to believe these headers.
        clear_untrusted_proxy_headers=False,
    ).run()
