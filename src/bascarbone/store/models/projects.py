"""Projects, their members and their journals."""

import json
from functools import cached_property
from typing import Any

from django.db import models

from bascarbone.store import catalogue
from bascarbone.store.models.accounts import User
from bascarbone.store.models.organisations import Collective, Organisation

# `Project.urgency` is the ordinal of the day the Authority must act by, or one of these, which sort after.
UNDATED, PAUSED, IDLE = 10**7, 2 * 10**7, 3 * 10**7


class Project(models.Model):
    reference = models.CharField(max_length=20, unique=True)
    # The journal's length and last hash: a journal cut short no longer matches them.
    version = models.PositiveIntegerField(default=0)
    head = models.CharField(max_length=64, default="")
    # Its staff are holders, beside those who have a membership.
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="projects")
    collective = models.ForeignKey(Collective, models.PROTECT, null=True, related_name="members")

    # What lists show. store.index derives all of it from the journal.
    name = models.TextField(default="")
    holder = models.TextField(default="")
    method = models.CharField(max_length=100, default="")
    region = models.CharField(max_length=100, default="")
    department = models.CharField(max_length=3, default="")
    department_name = models.CharField(max_length=100, default="")
    commune = models.CharField(max_length=5, default="")
    commune_name = models.TextField(default="")
    area_ha = models.FloatField(null=True)
    state = models.CharField(max_length=100, default="")
    state_label = models.TextField(default="")
    verdict = models.CharField(max_length=30, default="")
    credits = models.FloatField(null=True)
    labelled_credits = models.BigIntegerField(null=True)
    verified_credits = models.BigIntegerField(default=0)
    promised_credits = models.BigIntegerField(default=0)
    assigned_credits = models.BigIntegerField(default=0)
    available_credits = models.BigIntegerField(null=True)
    # Whether a decided figure differs from today's calculation.
    has_moved = models.BooleanField(default=False)
    # Whether art. 29's workbook has a line for it.
    has_ledger = models.BooleanField(default=False)
    review_year = models.IntegerField(null=True)
    review_days = models.IntegerField(null=True)
    review_late = models.BooleanField(default=False)
    has_letters = models.BooleanField(default=False, db_index=True)
    letters = models.JSONField(default=dict)
    words = models.TextField(default="")
    # The region whose Authority may see the project: empty for a draft.
    desk = models.CharField(max_length=100, default="")
    live = models.BooleanField(default=False)
    # Neither live nor a draft.
    closed = models.BooleanField(default=False)
    # The nearest deadline that is running, whoever owes it.
    next_due = models.DateField(null=True)
    # Whether that is only the opening of a window that has no limit.
    next_due_opens = models.BooleanField(default=False)
    next_due_title = models.TextField(default="")
    # The name, holder and place without accents or capitals, which databases would each sort their own way.
    name_order = models.CharField(max_length=60, default="")
    holder_name_order = models.CharField(max_length=60, default="")
    place_order = models.CharField(max_length=60, default="")
    task = models.TextField(default="")
    due_on = models.DateField(null=True)
    urgency = models.IntegerField(default=0)
    # Each role's next task, for its home page.
    tasks = models.JSONField(default=dict)
    holder_due = models.DateField(null=True)
    # As `holder_due`, but what can be done at once comes before a distant deadline.
    holder_order = models.DateField(null=True)
    rules_digest = models.CharField(max_length=64, default="", db_index=True)
    indexed_on = models.DateField(null=True)
    stale_on = models.DateField(null=True, db_index=True)

    class Meta:
        indexes = (
            # Counting, filtering and ordering the queue read this index alone, never the rows.
            models.Index(fields=("desk", "urgency", "id", "state", "verdict", "method"), name="queue"),
            models.Index(
                fields=(
                    "desk", "state", "method", "department", "area_ha",
                    "credits", "labelled_credits", "verified_credits",
                ),
                name="dashboard",
            ),
            models.Index(fields=("organisation", "collective", "method", "state"), name="gathering"),
            models.Index(
                fields=("desk", "review_year", "method", "review_days", "review_late"), name="review_times"
            ),
        )  # fmt: skip

    @property
    def notices(self) -> str:
        return catalogue.notices_of(self.method)


class Membership(models.Model):
    """One role for each person, so that nobody audits their own project."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=30)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("project", "user"), name="one_role"),)


class Entry(models.Model):
    """A line of a journal. Triggers refuse any update or deletion."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="entries")
    number = models.PositiveIntegerField()
    kind = models.CharField(max_length=30)
    # A name and not a key: the journal outlives accounts and moves between servers.
    author = models.TextField()
    role = models.CharField(max_length=30)
    effective = models.DateField()
    recorded = models.DateTimeField()
    summary = models.TextField()
    reason = models.TextField(default="")
    # Text and not JSON: the hash covers these very bytes, which a JSON column would rewrite.
    payload = models.TextField()
    previous = models.CharField(max_length=64)
    digest = models.CharField(max_length=64)
    request = models.CharField(max_length=64, null=True, unique=True)

    class Meta:
        ordering = ("number",)
        constraints = (models.UniqueConstraint(fields=("project", "number"), name="one_writer"),)

    @cached_property
    def content(self) -> dict[str, Any]:
        return dict(json.loads(self.payload))


class Consultation(models.Model):
    """A reviewer opened this file, and so may accept or refuse it."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="consultations")
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    digest = models.CharField(max_length=64)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("project", "user", "digest"), name="opened_once"),)
