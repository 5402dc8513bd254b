"""Mail that has not left yet."""

from django.db import models


class QueuedMail(models.Model):
    """Deleted once the mail server has taken it. Whoever is sending it holds it until `held_until`."""

    recipient = models.EmailField()
    subject = models.TextField()
    body = models.TextField()
    # The same on every attempt, so that a mail sent twice is seen to be one.
    message_id = models.CharField(max_length=300)
    reminders = models.PositiveIntegerField(default=0)
    created = models.DateTimeField()
    held_until = models.DateTimeField()
    failure = models.TextField(default="")
