"""Joins rules, workflow, carbon models and a dossier into one assessment."""

from bascarbone.assessment.assess import assess
from bascarbone.assessment.guards import refusals
from bascarbone.assessment.library import Library
from bascarbone.assessment.loading import Dossier, build_dossier, load_dossier
from bascarbone.assessment.result import Assessment

__all__ = ["Assessment", "Dossier", "Library", "assess", "build_dossier", "load_dossier", "refusals"]
