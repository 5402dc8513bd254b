"""The yield tables that the Authority accepts or imposes."""

from django.db import models


class ApprovedTable(models.Model):
    """Never changed, only withdrawn: projects keep a copy of it under its name."""

    slug = models.CharField(max_length=120, unique=True)
    name = models.TextField()
    species = models.TextField()
    source = models.TextField()
    note = models.TextField(default="")
    # Of its copy, and of its figures alone, by which a dossier's own file is recognised.
    digest = models.CharField(max_length=64)
    rows_digest = models.CharField(max_length=64)
    author = models.TextField()
    regions = models.JSONField(default=list)
    added = models.DateField()
    withdrawn = models.DateField(null=True)
    withdrawal_reason = models.TextField(default="")
