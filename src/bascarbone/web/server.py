"""The production server: gunicorn, with threads in each worker."""

import os
import socket
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection, connections
from django.urls import get_resolver
from gunicorn.app.base import BaseApplication

from bascarbone.service.papers import signing
from bascarbone.store import catalogue

_THREADS = 4


def default_workers() -> int:
    return min(2 * (os.cpu_count() or 1), 8) if connection.vendor == "postgresql" else 1


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, options: dict[str, Any]) -> None:
        self.options = options
        super().__init__()

    def load_config(self) -> None:
        for key, value in self.options.items():
            if key in self.cfg.settings:
                self.cfg.set(key, value)

    def load(self) -> Any:
        return get_wsgi_application()


def load() -> None:
    """Once, before the fork, so that a fault in the configuration stops the start and not a request."""
    get_resolver().check()
    catalogue.methods()
    if settings.TRUST_FILES or settings.TIMESTAMP_TRUST_FILES:
        signing.trust()


def run(listener: socket.socket, workers: int | None) -> None:
    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers or default_workers(),
        "worker_class": "gthread",
        "threads": _THREADS,
        "preload_app": True,
        "timeout": 120,
        "graceful_timeout": 10,
        "loglevel": "warning",
        "control_socket_disable": True,
    }
    # A connection must not cross the fork.
    connections.close_all()
    _Server(options).run()
