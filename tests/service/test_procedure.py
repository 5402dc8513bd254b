import pytest
from django.core import mail

from bascarbone.service import next_tasks
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing
from bascarbone.service.review import changes, examination
from bascarbone.store import uploads
from bascarbone.store.errors import Forbidden
from bascarbone.support.errors import InputError
from tests.service.world import FOREST, case, example, script


def record(user, project, code, **values):
    return events.record(Actor(user, project), code, values)


def replace_document(user, project, code, content=b"%PDF- autre", reason=""):
    return editing.set_document(
        Actor(user, project), code, uploads.keep(content, "a.pdf", "pieces"), "", reason
    )


def test_a_refused_transition_says_why_and_writes_nothing(world):
    project = world.played("notification")
    editing.set_document(Actor(world.holder, project), "1", None, remove=True)
    version = case(project).version
    with pytest.raises(InputError, match="Des pièces manquent"):
        record(world.holder, project, "depot")
    with pytest.raises(Forbidden, match="il faut ici « Autorité »"):
        record(world.holder, project, "labellisation")
    with pytest.raises(InputError, match="à l'état « Notifié »"):
        record(world.authority, project, "labellisation")
    with pytest.raises(Forbidden, match="pas accès"):
        record(world.elsewhere, project, "rejet", motif="x")
    assert (case(project).version, case(project).state) == (version, "notifie")


@pytest.mark.parametrize(
    ("code", "day", "cause"),
    [("depot", "2020-09-08", "date du jour"), ("debut_travaux", "2020-12-01", "à l'avance")],
)
def test_a_filing_is_not_backdated_nor_a_fact_foretold(world, code, day, cause):
    project = world.played("notification")
    world.on("2020-11-16")
    with pytest.raises(InputError, match=cause):
        record(world.holder, project, code, date=day)


def test_a_fact_older_than_a_decision_needs_an_explanation(world):
    project = world.played("labellisation")
    with pytest.raises(InputError, match="précède une décision"):
        record(world.holder, project, "debut_travaux", date="2020-12-01")
    assert (
        record(world.holder, project, "debut_travaux", date="2020-12-01", commentaire="Oubli").reason
        == "Oubli"
    )


def test_changing_the_commune_calls_for_a_new_notification(world):
    project = world.played("notification")
    world.on("2020-11-16")
    moved = {"localisation": example()["localisation"] | {"commune": "23097"}}
    editing.edit(Actor(world.holder, project), moved)
    with pytest.raises(InputError, match="nouvelle notification"):
        record(world.holder, project, "depot")
    record(world.holder, project, "notification")
    record(world.holder, project, "depot")
    record(world.authority, project, "demande_complements", motif="Préciser")
    with pytest.raises(InputError, match="nouvelle notification"):
        editing.edit(Actor(world.holder, project), {"localisation": example()["localisation"]})


def test_labelling_waits_for_each_document_and_each_judgement(world):
    project = world.played("depot")
    with pytest.raises(InputError, match=r"10.pièces à examiner(.|\n)*points d.appréciation"):
        record(world.authority, project, "labellisation")
    with pytest.raises(InputError, match="Ouvrez la pièce"):
        examination.examine(Actor(world.authority, project), "1", True)
    world.complete_review(project)
    assert examination.unfinished(case(project)) == []
    replace_document(world.holder, project, "1", reason="Version signée")
    assert len(examination.unfinished(case(project))) == 1
    replace_document(world.holder, project, "6", reason="Version signée")
    assert len(examination.unfinished(case(project))) == 2


def test_labelling_is_blocked_by_a_failing_rule(world):
    project = world.played("depot")
    funding = example()["financement"] | {"aides_publiques_eur": 40000}
    editing.edit(Actor(world.authority, project), {"financement": funding}, reason="Aide omise")
    world.complete_review(project)
    with pytest.raises(InputError, match="enfreint la méthode"):
        record(world.authority, project, "labellisation")


def test_a_refused_document_is_not_in_order_until_another_comes(world, django_capture_on_commit_callbacks):
    project = world.played("depot")
    with pytest.raises(InputError, match="motif"):
        world.examine(project, "1", accepted=False)
    world.examine(project, "1", accepted=False, reason="Illisible")
    refused = case(project)
    assert (refused.result.verdict, refused.project.verdict) == ("incomplet", "incomplet")
    with django_capture_on_commit_callbacks(execute=True):
        record(world.authority, project, "demande_complements", motif="Voir la pièce 1")
    assert mail.outbox[-1].to == ["porteur@example.org"]
    assert "Illisible" in next_tasks.tasks(case(project), "porteur")[0].text

    with pytest.raises(InputError, match="déjà refusée"):
        replace_document(world.holder, project, "1", refused.dossier.files.read("pieces/propriete.pdf"))
    replace_document(world.holder, project, "1")
    editing.edit(Actor(world.holder, project), {"options": example()["options"] | {"substitution": False}})
    record(world.holder, project, "complements")
    again = case(project)
    assert again.result.verdict == "conforme"
    assert [(d.path, d.before, d.after) for d in changes.since(again, changes.last_compared(again))] == [
        ("options.substitution", "oui", "non"),
        ("pieces.1.fichier", "propriete.pdf", "a.pdf"),
    ]


@pytest.mark.parametrize("last", ["depot", "labellisation"])
def test_filed_data_change_only_by_the_authority_and_with_a_reason(world, last):
    project = world.imported(last)
    with pytest.raises(Forbidden, match="figé"):
        editing.edit(Actor(world.holder, project), {"nom": "Autre"}, reason="Je le veux")
    with pytest.raises(InputError, match="motif"):
        editing.edit(Actor(world.authority, project), {"nom": "Autre"})
    with pytest.raises(InputError, match="motif"):
        replace_document(world.holder, project, "1")
    with pytest.raises(Forbidden):
        editing.edit(Actor(world.auditor, project), {"nom": "Autre"})


@pytest.mark.parametrize("key", editing.RESERVED)
def test_an_edit_cannot_bring_events_documents_or_another_method(world, key):
    with pytest.raises(InputError, match="ne se modifie pas ici"):
        editing.edit(Actor(world.holder, world.draft()), {key: example(FOREST)[key]})


def test_a_mistake_is_mended_by_a_new_entry(world):
    project = world.imported("debut_travaux")
    world.on("2021-06-01")
    event = str(record(world.holder, project, "reception_travaux", date="2021-03-01").number)
    with pytest.raises(InputError, match="motif"):
        events.correct(Actor(world.holder, project), event, {"date": "2021-03-29"}, " ")
    events.correct(Actor(world.holder, project), event, {"date": "2021-03-29"}, "Faute de frappe")
    mended = case(project)
    assert str(mended.result.deadlines["document_gestion"].limit) == "2022-03-29"
    assert [(d.before, d.after) for d in changes.made_by(mended, mended.entries[-1])] == [
        ("1er\xa0mars 2021", "29\xa0mars 2021")
    ]
    assert mended.entries[-2].content["evenement"]["date"] == "2021-03-01"
    events.correct(Actor(world.holder, project), event, None, "Pas encore eu lieu")
    assert case(project).result.deadlines["document_gestion"].limit is None


def test_a_correction_cannot_undo_what_a_decision_rests_on(world):
    project = world.imported("debut_travaux")
    recorded = case(project).record
    with pytest.raises(Forbidden):
        events.correct(Actor(world.holder, project), recorded.last("debut_travaux").id, None, "Motif")
    with pytest.raises(InputError, match=r"Labellisation .* resterait sans effet"):
        events.correct(Actor(world.authority, project), recorded.last("depot").id, None, "Motif")


def test_an_audit_needs_an_independent_auditor_and_takes_their_declaration(world):
    project, audit = world.imported("rapport_suivi"), script()[-1]
    auditor = Actor(world.auditor, project)
    world.on(audit["date"])
    with pytest.raises(InputError, match="Déclarez d'abord"):
        events.record(auditor, "audit", audit)
    with pytest.raises(InputError, match="lien_avec_porteur : cette réponse est obligatoire"):
        independence.declare(auditor, {"nom": "A", "qualite": "expert_forestier"})
    independence.declare(auditor, audit["auditeur"] | {"lien_avec_porteur": "oui"})
    with pytest.raises(InputError, match="lien avec le porteur"):
        events.record(auditor, "audit", audit)
    independence.declare(auditor, audit["auditeur"] | {"nom": "Nom déclaré"})
    assert events.record(auditor, "audit", audit).content["evenement"]["auditeur"]["nom"] == "Nom déclaré"


def test_an_audit_before_its_time_is_refused(world):
    project = world.imported("document_gestion")
    with pytest.raises(InputError):
        world.play(project, script()[-1] | {"date": "2023-01-10"})
    assert case(project).state == "labellise"


def test_a_later_audit_erases_none_that_awaits_its_decision(world):
    project, (report, audit) = world.imported("audit", FOREST), script(FOREST)[-2:]
    world.play(project, audit | {"date": "2030-10-01"})
    world.play(project, report | {"date": "2035-08-01"})
    world.play(project, audit | {"date": "2035-09-01"})
    result = case(project).result
    assert [audit.status for audit in result.audits] == ["en_attente", "sans_effet", "en_attente"]
    assert result.awaited_audit is result.audits[0]


def test_an_abandoned_draft_stays_private_and_closed(world):
    project = world.draft()
    record(world.holder, project, "abandon", motif="Vendu")
    assert case(project).project.desk == ""
    with pytest.raises(Forbidden, match="clos"):
        replace_document(world.holder, project, "1")
