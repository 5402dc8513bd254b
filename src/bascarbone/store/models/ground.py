"""The index of projects' outlines."""

from django.db import models

from bascarbone.store.models.projects import Project


class Ground(models.Model):
    """An îlot or a stratum: see assessment.groups.ground.Footprint."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="grounds")
    label = models.TextField()
    # WKB, in hexadecimal.
    shape = models.TextField()
    gap_m = models.FloatField()
    least_overlap_ha = models.FloatField()


class GroundCell(models.Model):
    ground = models.ForeignKey(Ground, models.CASCADE, related_name="cells")
    code = models.CharField(max_length=30, db_index=True)
