"""Lists of documents and deadlines, kept to be used again."""

from django.db import models


class SavedList(models.Model):
    """`content` holds sections of a dossier, by key. A project takes a copy of it."""

    owner = models.ForeignKey("User", models.CASCADE, related_name="saved_lists")
    name = models.CharField(max_length=120)
    method = models.TextField()
    content = models.JSONField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=("owner", "name"), name="one_saved_list_by_name"),)
