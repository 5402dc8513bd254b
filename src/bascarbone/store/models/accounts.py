"""People, and what proves who they are."""

import secrets
from typing import ClassVar, Self

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models


def new_secret() -> str:
    return secrets.token_urlsafe(32)


class User(AbstractBaseUser):
    """An account with `regions` is the Authority's. Others get their role from each project's membership."""

    email = models.EmailField(unique=True)
    name = models.CharField(max_length=150)
    regions = models.JSONField(default=list)
    is_active = models.BooleanField(default=True)
    calendar_key = models.CharField(max_length=64, unique=True, default=new_secret)

    USERNAME_FIELD = "email"
    objects: ClassVar[BaseUserManager[Self]] = BaseUserManager()

    @property
    def is_authority(self) -> bool:
        return bool(self.regions)

    def __str__(self) -> str:
        return f"{self.name} ({self.email})"


class Invitation(models.Model):
    """To a project, an organisation or the Authority's `regions`; with none of them, to open an account."""

    digest = models.CharField(max_length=64, unique=True)
    email = models.EmailField()
    project = models.ForeignKey("Project", models.CASCADE, null=True, related_name="invitations")
    organisation = models.ForeignKey("Organisation", models.CASCADE, null=True, related_name="invitations")
    role = models.CharField(max_length=30, default="")
    regions = models.JSONField(default=list)
    sender = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    expires = models.DateTimeField()


class Token(models.Model):
    """An API token. Only its digest is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    label = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    created = models.DateTimeField()


class Attempt(models.Model):
    """One throttled request, such as a failed login."""

    key = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(db_index=True)
