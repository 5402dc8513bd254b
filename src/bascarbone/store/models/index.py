"""Rows that let the whole portfolio be searched without assessing it."""

from django.db import models

from bascarbone.store.models.accounts import User
from bascarbone.store.models.projects import Project


class Due(models.Model):
    """A live project's deadline, unmet and with its clock running. It holds dates, so it does not age."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="dues")
    # The project's, so that overdue commitments are counted without a join.
    desk = models.CharField(max_length=100)
    code = models.CharField(max_length=100)
    title = models.TextField()
    owner = models.CharField(max_length=30)
    # Who is reminded, and how many days ahead.
    roles = models.JSONField(default=list)
    warnings = models.JSONField(default=list)
    # Set only where the window opens later than the event it counts from.
    opens = models.DateField(null=True, db_index=True)
    limit = models.DateField(null=True, db_index=True)
    # Where a calendar shows it: its limit, or else its opening.
    day = models.DateField(null=True)
    audit_year = models.IntegerField(null=True)

    class Meta:
        indexes = (
            models.Index(fields=("desk", "limit", "owner", "id"), name="overdue"),
            models.Index(fields=("desk", "audit_year", "limit"), name="audits_due"),
        )


class Parcel(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="parcels")
    code = models.CharField(max_length=200, db_index=True)


class Reminder(models.Model):
    """Claimed before the mail leaves, so that two runs cannot both send it."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    stage = models.CharField(max_length=200)
    claimed = models.DateTimeField()
    sent = models.BooleanField(default=False)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("user", "project", "stage"), name="reminded_once"),)
