"""What each region prints on its letters."""

from django.db import models


class Letterhead(models.Model):
    """A decision copies it into the journal, so a later change leaves that decision's letter alone."""

    region = models.CharField(max_length=100, unique=True)
    appeal = models.TextField(default="")
    contact = models.TextField(default="")
    author = models.TextField(default="")
    changed = models.DateTimeField(null=True)
