"""The server's socket, opened before anything is loaded so that a busy port is a quick, plain error."""

import socket

from bascarbone.support.errors import InputError


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, TypeError):
        cause = "adresse déjà utilisée ou indisponible ; choisissez-en une autre avec --port ou --host"
        raise InputError.of(cause, f"{host}:{port}") from None
    # Or an answer written in two parts waits 40 ms for the first to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def local_url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
