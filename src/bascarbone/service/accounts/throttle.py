"""Limits on repeated attempts, kept in the database so that all workers share them."""

import datetime as dt

from django.utils import timezone

from bascarbone.store.blobs import digest_of
from bascarbone.store.errors import Throttled
from bascarbone.store.models import Attempt

WINDOW_MINUTES = 15


def attempt(key: str, most: int) -> Attempt:
    """Counted before it is judged, so that parallel requests cannot slip under the limit."""
    now = timezone.now()
    Attempt.objects.filter(at__lt=now - dt.timedelta(minutes=WINDOW_MINUTES)).delete()
    counted = Attempt.objects.create(key=digest_of(key), at=now)
    if Attempt.objects.filter(key=counted.key).count() > most:
        counted.delete()
        raise Throttled.of(f"Trop de tentatives. Réessayez dans {WINDOW_MINUTES} minutes.")
    return counted


def forget(key: str) -> None:
    Attempt.objects.filter(key=digest_of(key)).delete()
