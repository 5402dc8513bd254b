"""The first release's decisions state no figure: they keep that of their frozen states."""

import pytest

from bascarbone.service.exchange import folders, transfer
from bascarbone.service.papers import printing
from bascarbone.support.errors import InputError
from tests.released.kit import DATA, PROJECTS, SAID
from tests.service import staging
from tests.service.world import case, world  # noqa: F401 (a fixture)


def test_under_other_rules_they_keep_their_figures_and_letters(world, monkeypatch):  # noqa: F811
    said = PROJECTS[SAID["exports"]["export.zip"]]
    decided = [int(said["credits"]["generables"]), said["verified_credits"]]
    world.on(SAID["on"])
    staging.restart(monkeypatch, staging.corrected_rules())
    now = case(transfer.import_dossier(world.authority, contents := folders.read(DATA / "export.zip")))
    assert now.project.reference == said["reference"]
    assert [one.credits for one in now.result.decisions] == decided
    assert all(one.recomputed < one.credits for one in now.result.decisions)
    verification, labelling = printing.letters(now)[:2]
    assert printing.signed_copy(now, verification)
    for letter, tonnes in zip((labelling, verification), decided, strict=True):
        assert staging.tonnes(tonnes) in staging.wording(letter)
    with pytest.raises(InputError, match="déjà dans le service"):
        transfer.import_dossier(world.authority, contents)
