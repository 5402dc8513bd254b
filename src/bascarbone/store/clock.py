"""The service's only clock. The demonstration and the tests move it to play out years."""

import datetime as dt
from collections.abc import Iterator
from contextlib import contextmanager

from django.utils import timezone

_pretended: list[dt.date] = []


def now() -> dt.datetime:
    """Whole seconds, so that a hashed time survives any database or serialisation."""
    moment = timezone.localtime().replace(microsecond=0)
    return dt.datetime.combine(_pretended[-1], moment.timetz()) if _pretended else moment


def today() -> dt.date:
    return now().date()


@contextmanager
def pretend(day: dt.date) -> Iterator[None]:
    """Affects every thread of the process."""
    _pretended.append(day)
    try:
        yield
    finally:
        _pretended.pop()
