"""Several server processes, where the system can fork: gunicorn, with threads in each worker."""

import io
import socket
from collections.abc import Callable, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings
from django.db import connections
from gunicorn.app.base import BaseApplication


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, application: WSGIApplication, options: dict[str, Any]) -> None:
        self.application, self.options = application, options
        super().__init__()

    def load_config(self) -> None:
        for key, value in self.options.items():
            if key in self.cfg.settings:
                self.cfg.set(key, value)

    def load(self) -> WSGIApplication:
        return self.with_length

    def with_length(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        """Django reads nothing of a body whose length is not stated, as a chunked one."""
        if "HTTP_TRANSFER_ENCODING" in environ:
            body = environ["wsgi.input"].read(settings.REQUEST_BYTES + 1)
            environ |= {"wsgi.input": io.BytesIO(body), "CONTENT_LENGTH": str(len(body))}
        return self.application(environ, start_response)


def run(
    application: WSGIApplication,
    listener: socket.socket,
    workers: int,
    threads: int,
    started: Callable[[], None],
) -> None:
    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": threads,
        "preload_app": True,
        "post_worker_init": lambda _worker: started(),
        "timeout": 120,
        "graceful_timeout": 10,
        "loglevel": "warning",
        "control_socket_disable": True,
    }
    # A connection must not cross the fork.
    connections.close_all()
    _Server(application, options).run()
