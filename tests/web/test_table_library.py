"""The Authority's library of yield tables."""

import pytest

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.references.table_copy import LIBRARY, CitedTable, write_copy
from bascarbone.service.drafting import table_library
from bascarbone.service.exchange import folders, transfer
from bascarbone.store.errors import Forbidden
from bascarbone.support.errors import InputError
from tests.service.world import FOREST, case, contents, example, upload
from tests.web.browsing import client_of, submit, text

NAME = "Table fictive, classe 2"
SIZES = "age;tiges;diametre;hauteur;tiges_eclaircie\n10;1100;9;7;\n20;800;19;15;300\n40;400;36;27;400\n"


def labels(project):
    return [origin.label for origin in table_library.origins(case(project).dossier)]


def test_a_table_is_added_cited_recognised_and_withdrawn(world):
    project, staff = world.draft(FOREST), client_of(world.authority)
    before, own = case(project).result.credits.net, example(FOREST)["strates"][0]["regeneration"]["table"]
    assert set(labels(project)) == {"Hors bibliothèque"}
    form = {"nom": NAME, "essence": "Hêtre", "source": "Inventée"}
    added = submit(
        staff, "/tables/", "nom", **form, fichier=upload("t.csv", contents(FOREST)[own["fichier"]])
    )
    assert added.status_code == 302, text(added)
    assert labels(project)[0] == "Dans la bibliothèque"

    key = "strates.0.regeneration.table"
    cited = {f"{key}.nom": NAME, f"{key}.fichier:retirer": "1", f"{key}.source": "", f"{key}.volumes": ""}
    saved = submit(
        client_of(world.holder), f"/projets/{project.reference}/saisie/strates/", f"{key}.nom", **cited
    )
    assert saved.status_code == 302, text(saved)
    unapproved = [f for f in case(project).result.findings if f.rule == "table_approuvee" and f.to_judge]
    assert (case(project).result.credits.net, len(unapproved)) == (
        before,
        len(example(FOREST)["strates"]) - 1,
    )

    (table,) = table_library.every()
    for outsider in (world.holder, world.elsewhere):
        with pytest.raises(Forbidden):
            table_library.withdraw(outsider, table.slug, "Essai.")
    submit(staff, "/tables/", "motif", retirer=table.slug, motif="Remplacée.")
    assert (labels(project)[0], case(project).result.credits.net) == ("Retirée de la bibliothèque", before)


def test_a_table_of_tree_sizes_keeps_its_figures(world):
    table_library.add(world.authority, NAME, "Douglas", "Inventée", SIZES.encode(), "t.csv")
    blocks = example()["ilots"]
    blocks[0]["peuplements"][0] |= {"revolution_ans": 40, "table": "t.csv"}
    own = build_dossier(
        example() | {"ilots": blocks, "evenements": []}, MemoryFiles(contents() | {"t.csv": SIZES.encode()})
    )
    blocks[0]["peuplements"][0]["table"] = {"nom": NAME}
    sent = contents(evenements=[], ilots=blocks)
    project = case(transfer.import_dossier(world.holder, folders.unpack(folders.zipped(sent), "d.zip")))
    assert project.result.credits.net == assess(own, project.on).credits.net > 0


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        (NAME.upper(), SIZES, "s'appelle déjà"),
        ("Douglas, Bade-Wurtemberg, classe 13", SIZES, "du catalogue"),
        ("?", SIZES, "un nom"),
        ("Autre", "age;volume;sortie\n10;20;0\n20;100;30\n30;200;40\n", "sortie"),
    ],
)
def test_what_the_library_refuses(world, name, content, cause):
    table_library.add(world.authority, NAME, "Douglas", "Inventée", SIZES.encode(), "t.csv")
    with pytest.raises(InputError, match=cause):
        table_library.add(world.authority, name, "Douglas", "Inventée", content.encode(), "t.csv")


def test_a_holder_cannot_bring_a_table_that_passes_for_the_librarys(world):
    cited = CitedTable(LIBRARY, NAME, "Douglas", "Inventée")
    copy = write_copy(cited, {"Âge": [10, 60], "Volume": [50, 900]})
    with pytest.raises(InputError, match="dans la bibliothèque de ce service"):
        transfer.import_dossier(world.holder, contents(evenements=[]) | {cited.file: copy})
