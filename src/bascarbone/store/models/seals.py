"""The certificates with which the service has sealed documents."""

from django.db import models


class Seal(models.Model):
    """The last is in use; the others still vouch for what they sealed. Keys are not in the database."""

    fingerprint = models.CharField(max_length=64)
    certificate = models.TextField()
    name = models.TextField()
    # Those who may sign with their password.
    roles = models.JSONField(default=list)

    class Meta:
        ordering = ("pk",)
