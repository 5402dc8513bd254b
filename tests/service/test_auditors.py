"""No credit rests on an auditor who is tied to the holder, or on results that are not their author's."""

import pytest

from bascarbone.service.accounts import invitations
from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.store.errors import Forbidden
from bascarbone.support.errors import InputError
from tests.service import staging
from tests.service.world import case, example

pytestmark = pytest.mark.usefixtures("pen")


def test_whoever_has_held_a_project_never_audits_it(world):
    project, former = world.imported("rapport_suivi"), world.stranger
    invitations.join(project, former, "porteur")
    invitations.remove(holder := Actor(world.holder, project), former.email)
    with pytest.raises(InputError, match="a porté ce projet"):
        invitations.invite(holder, former.email, "auditeur")
    # The first release let them in.
    project.memberships.create(user=former, role="auditeur")
    world.on("2026-06-09")
    with pytest.raises(InputError, match="a porté ce projet"):
        staging.declare(former, project)
    with pytest.raises(InputError, match="Vous avez porté ce projet"):
        events.record(Actor(former, project), "audit", {"densites": {"A1": 1100}})


def test_the_holders_own_firm_does_not_audit_it(world):
    project = world.imported("rapport_suivi")
    with pytest.raises(InputError, match="ne peut donc pas l'auditer"):
        staging.declare(world.auditor, project, organisme=example()["porteur"]["nom"].upper())


def test_results_are_corrected_and_signed_by_their_author_alone(world):
    project, other = staging.audited(world), world.stranger
    invitations.join(project, other, "auditeur")
    staging.declare(other, project)
    audit = case(project).record.last("audit")
    better = audit.values | {"densites": {"A1": 1100, "A2": 1100, "B1": 1400}}
    for values in (better, None):
        with pytest.raises(Forbidden, match="ceux d'un autre auditeur"):
            events.correct(Actor(other, project), audit.id, values, "Recompté")
    with pytest.raises(Forbidden, match="ceux d'un autre auditeur"):
        staging.sign(other, project, "verification", name=world.auditor.name)
    renamed = better | {"auditeur": audit.values["auditeur"] | {"nom": other.name}}
    events.correct(Actor(world.auditor, project), audit.id, renamed, "Recompté")
    assert case(project).record.last("audit").values == better


def test_the_signer_is_both_the_account_and_the_named_auditor(world):
    project = world.imported("audit")
    firm = case(project).result.audits[0].event.auditeur.nom
    staging.declare(world.auditor, project, organisme=firm)
    with pytest.raises(InputError, match="titulaire du compte"):
        staging.sign(world.auditor, project, "verification", name=firm)
    with pytest.raises(InputError, match="alors que l'audit nomme"):
        staging.sign(world.auditor, project, "verification")
    staging.sign(world.auditor, project, "verification", organisation=firm)
    assert len(case(project).record.reports) == 1


def test_a_tie_declared_after_signing_voids_the_audit_for_good(world):
    project = staging.ready_to_verify(world)
    staging.declare(world.auditor, project, lien_avec_porteur=True)
    assert case(project).result.audits[0].admissible is False
    with pytest.raises(InputError, match="Aucun audit recevable"):
        staging.decide(world, project, "verification")
    with pytest.raises(InputError, match="ne se retire pas"):
        staging.declare(world.auditor, project)

    world.on("2026-07-01")
    invitations.join(project, world.stranger, "auditeur")
    staging.audit(world.stranger, project)
    world.auditor = world.stranger
    staging.sign_reports(world, project)
    staging.review_all(world, project)
    assert staging.decide(world, project, "verification").content["evenement"]["audit"] == "2026-07-01"


def test_a_tie_declared_after_the_decision_flags_the_credits_and_allows_no_more(world):
    project = staging.verified(world)
    verified = case(project).project.verified_credits
    staging.declare(world.auditor, project, lien_avec_porteur=True)
    row = case(project).project
    assert (row.verified_credits, row.has_moved) == (verified, True)
    with pytest.raises(InputError, match="n'est pas recevable"):
        staging.decide(
            world, project, "decision_rectificative", decision="2026-06-09", credits=verified + 1, motif="M"
        )


def test_an_audit_set_aside_makes_room_for_another(world):
    project = staging.audited(world)
    with pytest.raises(InputError, match="indiquez le motif"):
        staging.decide(world, project, "audit_ecarte", audit="2026-06-09")
    with pytest.raises(InputError, match="aucun audit du 8"):
        staging.decide(world, project, "audit_ecarte", audit="2026-06-08", motif="Placettes choisies")
    staging.decide(world, project, "audit_ecarte", audit="2026-06-09", motif="Placettes choisies")
    assert case(project).state == "labellise"
    world.on("2026-07-01")
    staging.audit(world.auditor, project)
    assert [audit.status for audit in case(project).result.audits] == ["ecarte", "en_attente"]
