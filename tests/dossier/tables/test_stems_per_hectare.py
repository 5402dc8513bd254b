import pytest

from bascarbone.dossier.tables.inventory.trees import read_inventory
from bascarbone.dossier.tables.source import TableSource
from bascarbone.support.errors import InputError


@pytest.mark.parametrize("on_plots", [True, False])
def test_stems_per_hectare_are_never_counted_as_single_trees(on_plots):
    content = "Placette;Essence;Diamètre;Tiges/ha\n1;Hêtre;45;14\n".encode()
    with pytest.raises(InputError, match="donne des tiges à l'hectare"):
        read_inventory(content, TableSource(fichier="a.csv"), "a.csv", plots_required=on_plots)
