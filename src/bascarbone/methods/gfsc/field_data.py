"""The kind of table that a GFSC dossier holds besides its yield tables."""

from bascarbone.dossier.tables.choices import TableKind
from bascarbone.dossier.tables.inventory.columns import CENSUS
from bascarbone.dossier.tables.inventory.trees import read_trees

FIELD_DATA = TableKind(
    CENSUS,
    lambda content, source, name: read_trees(content, source, name, plots_required=None)[0],
    ("dispositif", "strate", "cycle", "date"),
)
