"""The production server: waitress, which runs on any system, or several processes where asked."""

import os
import socket

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.urls import get_resolver
from waitress.server import create_server

from bascarbone.service.papers import signing
from bascarbone.store import catalogue
from bascarbone.support.errors import InputError

_THREADS = 4


def _can_fork() -> bool:
    return hasattr(os, "fork")


def default_workers() -> int:
    return min(2 * (os.cpu_count() or 1), 8) if connection.vendor == "postgresql" and _can_fork() else 1


def load() -> None:
    """Once, before the fork, so that a fault in the configuration stops the start and not a request."""
    get_resolver().check()
    catalogue.methods()
    if settings.TRUST_FILES or settings.TIMESTAMP_TRUST_FILES:
        signing.trust()


def run(listener: socket.socket, workers: int | None) -> None:
    application = get_wsgi_application()
    if (count := workers or default_workers()) > 1:
        if not _can_fork():
            raise InputError.of("ce système ne permet qu'un seul processus", "--workers")
        from bascarbone.web import forking

        forking.run(application, listener, count, _THREADS)
        return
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
