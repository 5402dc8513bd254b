"""Collective projects: one notification and one filing, the collective's rules, and who learns what."""

import pytest
import yaml

from bascarbone.assessment.groups.collective import assess_collective, load_collective
from bascarbone.service.accounts import invitations
from bascarbone.service.acting import Actor
from bascarbone.service.collectives import members, sending
from bascarbone.service.collectives.standing import Standing
from bascarbone.service.decisions import events
from bascarbone.service.drafting import creation, editing
from bascarbone.service.exchange import transfer
from bascarbone.store import access, clock
from bascarbone.store.errors import Conflict
from bascarbone.support.errors import InputError
from tests.service.world import FOREST, PLANTING, case, other_land, script
from tests.web.browsing import client_of, text

CREUSE, ORNE = {"commune": "23096", "departement": "23"}, {"commune": "61001", "departement": "61"}


def sketch(world, name, place=CREUSE, method=PLANTING):
    """Just what a notification needs."""
    project = creation.create(world.holder, method, name)
    holder = {"nom": f"Propriétaire de {name}", "propriete": "privee"}
    editing.edit(Actor(world.holder, project), {"porteur": holder, "localisation": place})
    return project


def gather(world, projects):
    return members.form(world.holder, "Collectif fictif", [project.reference for project in projects])


def send(world, collective, action):
    collective.refresh_from_db()
    return sending.send(world.holder, collective, action, collective.version)


def judged(world, collective):
    collective.refresh_from_db()
    return Standing(world.holder, collective).result


def stability(result):
    return next(f.status for f in result.findings if f.rule == "collectif_membres_stables")


def test_all_are_notified_and_filed_or_none(world):
    projects = [world.draft(nom=section, **other_land(section)) for section in ("ZA", "ZB")]
    empty = creation.create(world.holder, PLANTING, "Vide")
    collective = gather(world, [*projects, empty])
    with pytest.raises(InputError, match="Vide"):
        send(world, collective, "notification")
    with pytest.raises(InputError, match="avec les autres"):
        events.record(Actor(world.holder, projects[0]), "notification", {})
    members.remove(world.holder, collective, empty.reference)
    with pytest.raises(Conflict):
        sending.send(world.holder, collective, "notification", collective.version)
    assert client_of(world.authority).get(f"/collectifs/{collective.reference}/").status_code == 404
    assert send(world, collective, "notification") == 2
    world.on(script(last="depot")[-1]["date"])
    assert send(world, collective, "depot") == 2
    assert [case(project).state for project in projects] == ["en_instruction"] * 2
    with pytest.raises(InputError, match="pas possible à ce stade"):
        send(world, collective, "depot")
    with pytest.raises(InputError, match="accueille plus"):
        members.add(world.holder, collective, [empty.reference])
    members.remove(world.holder, collective, projects[1].reference)
    refusals = events.obstacles(case(projects[0]), world.authority, access.AUTHORITY, "labellisation")
    assert any("réunit plusieurs projets" in refusal for refusal in refusals)


def test_a_failing_rule_undoes_the_notification(world):
    projects = [sketch(world, "A", CREUSE, FOREST), sketch(world, "B", ORNE, FOREST)]
    collective = gather(world, projects)
    with pytest.raises(InputError, match="plusieurs régions"):
        send(world, collective, "notification")
    collective.refresh_from_db()
    assert ([case(project).state for project in projects], collective.desk) == (["brouillon"] * 2, "")


def test_one_prefect_reviews_and_changes_are_counted_as_on_the_command_line(world, tmp_path):
    a, b, c, d, e = (sketch(world, n, ORNE if n in "ab" else CREUSE) for n in "abcde")
    collective = gather(world, [a, b, c])
    send(world, collective, "notification")
    assert case(c).project.desk == "Normandie"
    members.remove(world.holder, collective, c.reference)
    assert case(c).project.desk == "Nouvelle-Aquitaine"
    members.add(world.holder, collective, [d.reference])
    assert stability(judged(world, collective)) == "conforme"
    assert len(Standing(world.authority, collective).result.members) == 2
    members.add(world.holder, collective, [e.reference])
    served = judged(world, collective)
    assert stability(served) == "non_conforme"
    for name, project in zip("abde", (a, b, d, e), strict=True):
        (tmp_path / name).mkdir()
        (tmp_path / name / "dossier.yaml").write_bytes(transfer.export(case(project).project)["dossier.yaml"])
    listed = {"nom": collective.name, "membres": list("abde"), "membres_notifies": list("abc")}
    (tmp_path / "collectif.yaml").write_text(yaml.safe_dump(listed))
    assert assess_collective(load_collective(tmp_path), clock.today()).to_json() == served.to_json()
    with pytest.raises(InputError, match=r"au nombre de 3.*en admet 2"):
        send(world, collective, "notification")
    assert send(world, collective, "renouvellement") == 4
    assert stability(judged(world, collective)) == "conforme"


def test_an_owner_learns_nothing_of_the_others_and_may_end_the_mandate(world):
    own, other = sketch(world, "Bois du voisin"), sketch(world, "Bois secret")
    invitations.join(own, world.stranger, access.HOLDER)
    collective = gather(world, [own, other])
    send(world, collective, "notification")
    owner, path = client_of(world.stranger), f"/collectifs/{collective.reference}/"
    for page in (path, "/collectifs/", "/", f"/projets/{own.reference}/journal/"):
        shown = owner.get(page).text
        assert "Collectif fictif" in shown
        assert "secret" not in shown
        assert other.reference not in shown
    with pytest.raises(InputError, match="Aucun de vos projets"):
        members.remove(world.stranger, collective, other.reference)
    invitations.remove(Actor(world.stranger, own), world.holder.email)
    mandataire = client_of(world.holder)
    assert "voisin" not in text(mandataire.get(path))
    assert mandataire.get(f"{path}synthese.pdf").status_code == 403
    with pytest.raises(InputError, match="plus accès"):
        send(world, collective, "depot")
    members.remove(world.stranger, collective, own.reference)
    assert owner.get(path).status_code == 404
