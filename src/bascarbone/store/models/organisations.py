"""Organisations, whose staff hold projects together, and collective projects."""

from django.db import models

from bascarbone.store.models.accounts import User


class Organisation(models.Model):
    name = models.CharField(max_length=150)


class Staff(models.Model):
    """A person works for one organisation at most, so a new project has one place to go."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="staff")
    user = models.OneToOneField(User, models.PROTECT, related_name="+")
    manages = models.BooleanField(default=False)


class FormerHolder(models.Model):
    """Held a project through an organisation, perhaps without leaving a line in its journal."""

    project = models.ForeignKey("Project", models.CASCADE, related_name="former_holders")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        constraints = (models.UniqueConstraint(fields=("project", "user"), name="held_once"),)


class Collective(models.Model):
    """Its mandataire is an organisation or else a person. Each member remains a project, with its journal."""

    reference = models.CharField(max_length=20, unique=True)
    name = models.CharField(max_length=150)
    method = models.CharField(max_length=100)
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="collectives")
    person = models.ForeignKey(User, models.PROTECT, null=True, related_name="collectives")
    # Set by its notification: the region that reviews every member, and the members' references that day.
    desk = models.CharField(max_length=100, default="")
    notified = models.JSONField(default=list)
    notified_on = models.DateField(null=True)
    filed_on = models.DateField(null=True)
    # Counts its steps, so that nobody sends other members than those they saw.
    version = models.PositiveIntegerField(default=0)

    @property
    def representative(self) -> str:
        return self.organisation.name if self.organisation else self.person.name if self.person else ""


class CollectiveStep(models.Model):
    collective = models.ForeignKey(Collective, models.CASCADE, related_name="steps")
    day = models.DateField()
    author = models.TextField()
    summary = models.TextField()
