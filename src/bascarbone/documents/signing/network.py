"""Requests for timestamps and revocation data, through the proxy that the environment names."""

import ssl
from functools import cache
from typing import Any
from urllib.parse import urlsplit

import aiohttp
import certifi
from pyhanko.sign import timestamps
from pyhanko_certvalidator.fetchers.aiohttp_fetchers import AIOHttpFetcherBackend
from pyhanko_certvalidator.fetchers.aiohttp_fetchers.util import LazySession

from bascarbone.support.errors import InputError

_TIMESTAMP_SECONDS = 15


@cache
def _tls() -> ssl.SSLContext:
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context


def _session() -> aiohttp.ClientSession:
    """Unlike pyHanko's, it heeds HTTP_PROXY, HTTPS_PROXY and NO_PROXY, and the system's roots for TLS."""
    return aiohttp.ClientSession(connector=aiohttp.TCPConnector(ssl=_tls()), trust_env=True)


class _LazySession(LazySession):
    def get_session(self) -> Any:
        if self._session is None:
            self._session = _session()
        return self._session


def fetcher_backend() -> AIOHttpFetcherBackend:
    session: Any = _LazySession()  # type: ignore[no-untyped-call]
    return AIOHttpFetcherBackend(session)


class Timestamper(timestamps.HTTPTimeStamper):
    def __init__(self, url: str) -> None:
        try:
            address = urlsplit(url)
            self._host = address.hostname if address.scheme in ("http", "https") else None
        except ValueError:
            self._host = None
        if not self._host:
            raise InputError.of("l'adresse du serveur d'horodatage doit commencer par http:// ou https://")
        super().__init__(url, timeout=_TIMESTAMP_SECONDS)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            async with _session() as self._session:
                return await super().async_timestamp(message_digest, md_algorithm)
        except (OSError, ValueError, TypeError, KeyError):
            # The host alone is named: the address may hold a password.
            cause = f"le serveur d'horodatage {self._host} est injoignable ou a refusé ; rien n'a été signé"
            raise InputError.of(cause) from None
