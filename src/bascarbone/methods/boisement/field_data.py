"""The kind of table that a Boisement dossier holds besides its yield tables."""

from bascarbone.dossier.tables.choices import TableKind
from bascarbone.methods.boisement.counts import PLANT_COUNTS, read_plant_counts

FIELD_DATA = TableKind(PLANT_COUNTS, read_plant_counts)
