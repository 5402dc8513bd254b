"""The Authority's own work. It is kept out of the journal, which holders and auditors read and export."""

from django.db import models

from bascarbone.store.models.accounts import User
from bascarbone.store.models.projects import Project


class Note(models.Model):
    """`after` is the journal's length when it was written; `files` gives each attachment's digest."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="notes")
    author = models.TextField()
    written = models.DateTimeField()
    after = models.PositiveIntegerField()
    text = models.TextField()
    files = models.JSONField(default=dict)
    request = models.CharField(max_length=64, null=True, unique=True)


class Assignment(models.Model):
    project = models.OneToOneField(Project, models.CASCADE, related_name="+")
    user = models.ForeignKey(User, models.CASCADE, related_name="+")


class Unread(models.Model):
    """A badge. It is the role's and not a person's, so that what a colleague has read is no longer new."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    role = models.CharField(max_length=30)
    label = models.CharField(max_length=100)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("role", "project", "label"), name="one_badge"),)
