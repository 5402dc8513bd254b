"""Links that show a project to someone who has no account."""

from django.db import models

from bascarbone.store.models.accounts import new_secret
from bascarbone.store.models.projects import Project


class FunderLink(models.Model):
    """Kept as it is, like a calendar's key, so that the holder can copy it again. Revoking deletes it."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="funder_links")
    label = models.CharField(max_length=100)
    key = models.CharField(max_length=64, unique=True, default=new_secret)
    author = models.TextField()
    created = models.DateTimeField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=("project", "label"), name="one_link_a_funder"),)
