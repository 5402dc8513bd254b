"""A rapport de suivi that its holders are still writing. It is no part of the journal."""

from django.db import models

from bascarbone.store.models.projects import Project


class ReportDraft(models.Model):
    project = models.OneToOneField(Project, models.CASCADE, related_name="+")
    content = models.JSONField()
    # The digest of each photograph, by name.
    files = models.JSONField()
    author = models.TextField()
    saved = models.DateTimeField()
