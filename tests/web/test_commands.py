import re

import pytest

from bascarbone.assessment import Library
from bascarbone.cli.hosting import service
from bascarbone.service.accounts import credentials
from bascarbone.store import blobs
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from tests.service import staging
from tests.service.world import PASSWORD, PLANTING, contents


@pytest.fixture(autouse=True)
def already_open(world, monkeypatch):
    monkeypatch.setattr(service, "open_service", lambda data, create=False: None)


def test_the_first_authority_account_can_log_in(bascarbone):
    made = bascarbone(
        "service", "authority", "agent@example.org", "--region", "bretagne", "--region", "ile de france"
    )
    assert credentials.check_login("agent@example.org", made.out.split()[-1], "ici").regions == [
        "Bretagne",
        "Île-de-France",
    ]
    assert "Bretagne" in bascarbone("service", "authority", "agent@example.org", "--region", "Bretange").err


def test_a_disabled_account_loses_its_login_and_tokens(world, bascarbone):
    token = credentials.issue_token(world.holder, "Outil")
    bascarbone("service", "disable", "porteur@example.org")
    assert credentials.token_owner(token) is None
    with pytest.raises(InputError):
        credentials.check_login("porteur@example.org", PASSWORD, "ici")


def test_import_export_and_check(world, bascarbone, tmp_path):
    world.on("2026-12-01")
    imported = bascarbone(
        "service", "import", bundled("examples") / PLANTING, "--holder", "porteur@example.org"
    )
    reference = re.fullmatch(r"(\S+) : Boisement .* \(Audité\)\.\n", imported.out)[1]
    assert bascarbone("service", "export", reference.lower(), tmp_path / "sortie").status == 0
    (original,) = (tmp_path / "sortie" / "service" / "imports").iterdir()
    assert original.read_bytes() == (bundled("examples") / PLANTING / "dossier.yaml").read_bytes()
    assert "déjà ce nom" in bascarbone("service", "export", reference, tmp_path / "sortie").err
    assert bascarbone("service", "check").status == 0
    blobs.path_of(blobs.digest_of(contents()["pieces/calcul.pdf"])).write_bytes(b"autre")
    damaged = bascarbone("service", "check")
    assert (damaged.status, f"{reference} : pieces/calcul.pdf" in damaged.err) == (1, True)


def test_check_lists_what_an_upgrade_has_moved_and_fails_on_a_missing_rule_set(
    world, bascarbone, monkeypatch
):
    project = world.imported("labellisation")
    assert "a bougé" not in bascarbone("service", "check").out
    staging.restart(monkeypatch, staging.corrected_rules())
    moved = bascarbone("service", "check")
    line = (
        f"{project.reference}, labellisation du 8 janvier 2021 : {staging.tonnes(project.labelled_credits)} ;"
    )
    assert (moved.status, line in staging.plain(moved.out)) == (0, True)
    library = Library()
    del library.folders[PLANTING]
    staging.restart(monkeypatch, library)
    missing = bascarbone("service", "check")
    assert (missing.status, f"« {PLANTING} » manque" in staging.plain(missing.err)) == (1, True)
