"""What proves a person's identity beside their password."""

from django.db import models

from bascarbone.store.models.accounts import User


class SecondFactor(models.Model):
    """`last_step` is the time step of the last code accepted, which never serves again."""

    user = models.OneToOneField(User, models.CASCADE, related_name="+")
    secret = models.CharField(max_length=64)
    last_step = models.BigIntegerField()
    recovery_digests = models.JSONField(default=list)
