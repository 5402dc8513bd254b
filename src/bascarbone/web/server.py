"""The production server: gunicorn, with threads in each worker."""

import os
import socket
from typing import Any

from django.core.wsgi import get_wsgi_application
from django.db import connection, connections
from django.urls import get_resolver
from gunicorn.app.base import BaseApplication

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


def run(listener: socket.socket, workers: int | None) -> None:
    # Views and rules are loaded once, before the fork; connections must not cross it.
    get_resolver().check()
    catalogue.methods()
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
    connections.close_all()
    _Server(options).run()
