import pytest
from django.core import mail

from bascarbone.documents.reports import KINDS
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.papers import letterheads, printing
from bascarbone.store import catalogue
from bascarbone.store.errors import Forbidden
from bascarbone.store.policy import policy
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.world import REGIONS, case

pytestmark = pytest.mark.usefixtures("pen")
APPEAL, CONTACT = "Recours <b>fictif</b> sous deux mois.", "Service fictif, 1 rue Inventée"


def labelled(world):
    project = world.imported("depot")
    world.complete_review(project)
    return project, staging.decide(world, project, "labellisation")


def test_every_step_of_the_authority_has_a_letter(db):
    for method in catalogue.methods().values():
        own = [code for code, event in method.workflow.events.items() if event.roles == ("autorite",)]
        assert "abrogation" in own
        assert [KINDS[policy().of(code).letter].event for code in own] == own


def test_a_cancelled_decision_is_announced_and_its_letter_kept_as_withdrawn(
    world, django_capture_on_commit_callbacks
):
    project, decision = labelled(world)
    key = f"courrier-{decision.number}"
    pdf = staging.sign(world.authority, project, key)
    assert printing.fate(project.reference, pdf) == ""
    with django_capture_on_commit_callbacks(execute=True):
        events.correct(Actor(world.authority, project), str(decision.number), None, "Mauvais dossier")
    assert mail.outbox[-1].to == [world.holder.email]
    assert "annulation de « Labellisation »" in staging.plain(mail.outbox[-1].body)
    (letter,) = staging.letters(project, "labellisation")
    assert "retiré le 16 novembre 2020. Motif : Mauvais dossier" in staging.wording(letter)
    assert printing.signed_copy(case(project), letter)
    assert "a retiré ce courrier" in printing.fate(project.reference, pdf)
    with pytest.raises(InputError, match="ne se signe plus"):
        staging.sign(world.authority, project, key)
    assert case(project).project.labelled_credits is None


def test_a_rectified_letter_keeps_its_figure_and_points_to_the_new_one(world):
    project, decision = labelled(world)
    pdf = staging.sign(world.authority, project, f"courrier-{decision.number}")
    staging.decide(
        world, project, "decision_rectificative", decision="2020-11-16", credits=1200, motif="Arpentage"
    )
    new, old = map(staging.wording, printing.letters(case(project)))
    assert staging.tonnes(decision.content["evenement"]["credits"]) in old
    assert (staging.tonnes(1200) in new, "Arpentage" in new, staging.tonnes(1200) in old) == (
        True,
        True,
        False,
    )
    assert staging.tonnes(1200) in staging.plain(printing.fate(project.reference, pdf))


def test_letters_carry_their_regions_texts_as_of_their_day(world):
    project, _ = labelled(world)
    assert "recours" not in staging.wording(*staging.letters(project, "labellisation")).lower()
    for user in (world.holder, world.elsewhere):
        with pytest.raises(Forbidden):
            letterheads.write(user, REGIONS[0], APPEAL, CONTACT)
    letterheads.write(world.authority, REGIONS[0], APPEAL, CONTACT)
    letterheads.write(world.authority, REGIONS[1], "Celui d'une autre région", "")
    staging.decide(world, project, "abrogation", motif="Engagement rompu")
    letterheads.write(world.authority, REGIONS[0], "Texte plus récent", "Autre adresse")
    wording = staging.wording(*staging.letters(project, "abrogation"))
    assert all(text in wording for text in ("Recours &lt;b&gt;fictif", CONTACT, "Engagement rompu"))
