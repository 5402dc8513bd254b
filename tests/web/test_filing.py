"""Documents, commitments, drafts and an expired login, through the pages and the API."""

import pytest
from django.test import Client

from bascarbone.assessment import assess, build_dossier
from bascarbone.dossier.files import MemoryFiles
from bascarbone.service.accounts import credentials
from bascarbone.service.acting import Actor
from bascarbone.service.credits import sharing
from bascarbone.service.decisions import events
from bascarbone.service.drafting import editing, filing
from bascarbone.service.review import examination
from bascarbone.store import access, clock
from bascarbone.store.models import Project
from bascarbone.support.errors import InputError
from tests.dossier.workbook.kit import read_back, workbook_of
from tests.service.world import FOREST, PASSWORD, case, contents, example, script, upload
from tests.web.browsing import client_of, fields, page, submit, text

WOODED = "porteur.engagement_etat_boise"
BOTH = [WOODED, "porteur.engagement_document_gestion"]


def notified(world):
    """Complete, but for the commitments and what the service attaches."""
    data = example()
    holder = {key: value for key, value in data["porteur"].items() if key != "engagement_etat_boise"}
    pieces = {code: piece for code, piece in data["pieces"].items() if code not in ("10", "11")}
    project = world.draft(porteur=holder, pieces=pieces)
    world.play(project, script()[0])
    world.on(script()[1]["date"])
    return project


def api(user):
    return Client(headers={"Authorization": f"Bearer {credentials.issue_token(user, 'essai')}"})


def test_a_filing_takes_the_commitments_and_attaches_the_tables_and_the_calculation(world):
    project, client = notified(world), client_of(world.holder)
    path, before = f"/projets/{project.reference}/depot/", case(project).version
    with pytest.raises(InputError, match="boisé pendant 30"):
        filing.file(Actor(world.holder, project), BOTH[1:])
    assert client.post(f"/projets/{project.reference}/evenements/depot/", {"version": before}).url == path
    assert "Cochez chaque engagement" in text(submit(client, path, "engagement", engagement=BOTH[1:]))
    assert case(project).version == before

    form = fields(client.get(path), "engagement") | {"engagement": BOTH}
    assert [client.post(path, form).status_code for _ in range(2)] == [302, 302]
    filed = case(project)
    assert (filed.state, filed.result.verdict, filed.version) == ("en_instruction", "conforme", before + 3)
    tables = {filed.dossier.files.read(name) for name in filed.result.documents["10"].files}
    assert tables == set(filed.dossier.data_files.values())
    assert filed.dossier.files.read(filed.result.documents["11"].file).startswith(b"PK")


def test_the_released_call_still_files_and_leaves_the_commitment_to_the_reviewer(world):
    project = notified(world)
    body = {"version": case(project).version, "evenement": {"type": "depot"}}
    filed = api(world.holder).post(
        f"/api/v1/projets/{project.reference}/evenements", body, "application/json"
    )
    assert filed.json()["etat"] == "en_instruction"
    assert "engagement_etat_boise" in [point.key for point in examination.points(case(project))]


def test_the_calculation_follows_a_correction_and_the_commitment_cannot_be_taken_back(world):
    project = notified(world)
    holder, body = Actor(world.holder, project), {"version": case(project).version, "engagements": [WOODED]}
    filed = api(world.holder).post(f"/api/v1/projets/{project.reference}/depot", body, "application/json")
    assert filed.json()["etat"] == "en_instruction"
    first = case(project).record
    world.play(project, {"type": "demande_complements", "date": "2020-12-01", "motif": "Surface à revoir."})
    blocks = case(project).record.data["ilots"]
    blocks[0]["peuplements"][0]["surface_ha"] = 3.5
    editing.edit(holder, {"ilots": blocks, "porteur": first.data["porteur"] | {WOODED[8:]: None}})
    with pytest.raises(InputError, match="Il manque un engagement"):
        events.record(holder, "complements", {})
    editing.edit(holder, {"porteur": first.data["porteur"]})
    events.record(holder, "complements", {})
    assert [case(project).record.pieces[code] == first.pieces[code] for code in ("10", "11")] == [True, False]


@pytest.mark.parametrize(
    "written",
    [
        ["a.pdf", "b.pdf"],
        {"fichier": "a.pdf", "autres_fichiers": "b.pdf"},
        {"autres_fichiers": ["a.pdf", "b.pdf"]},
    ],
)
def test_a_document_of_several_files_in_a_folder_and_a_workbook(written):
    data, files = example() | {"pieces": {"1": written}}, contents() | {"a.pdf": b"a"}
    assert assess(build_dossier(data, MemoryFiles(files)), clock.today()).documents["1"].status == "manquante"
    whole = build_dossier(data, MemoryFiles(files | {"b.pdf": b"b"}))
    status = assess(read_back(workbook_of(whole), whole.files), clock.today()).documents["1"]
    assert (status.status, status.files) == ("fournie", ("a.pdf", "b.pdf"))


def test_files_are_added_and_taken_out_one_by_one_and_the_review_covers_them_all(world):
    project, client = world.played("notification"), client_of(world.holder)
    path = f"/projets/{project.reference}/pieces/"
    submit(client, path, "piece", piece="1", fichier=[upload("a.pdf", b"a"), upload("b.pdf", b"b")])
    with pytest.raises(InputError, match="ouvrez-les tous"):
        world.examine(project, "1")
    for name in case(project).result.documents["1"].files:
        examination.note_opened(project, world.authority, case(project).record.files[name])
    world.examine(project, "1")
    more = {"fichier": upload("c.pdf", b"c"), "version": case(project).version}
    api(world.holder).post(f"/api/v1/projets/{project.reference}/pieces/1/fichiers", more)
    assert not next(d for d in examination.documents(case(project)) if d.status.code == "1").accepted
    submit(client, path, "piece", piece="1", sans=case(project).record.pieces["1"]["fichier"])
    now = case(project)
    assert [now.dossier.files.read(name) for name in now.result.documents["1"].files] == [b"b", b"c"]


@pytest.mark.parametrize("export", ["export.zip", "dossier.xlsx"])
def test_an_exported_draft_comes_back_with_its_files(world, export):
    project, client = world.draft(FOREST), client_of(world.holder)
    content = client.get(f"/projets/{project.reference}/{export}").content
    assert submit(client, "/importer/", "archive", archive=upload(export, content)).status_code == 302
    old, new = map(case, Project.objects.order_by("pk"))
    assert (new.dossier.mapping(), new.dossier.documents) == (old.dossier.mapping(), old.dossier.documents)
    assert new.result.credits == old.result.credits
    theirs = submit(client_of(world.stranger), "/importer/", "archive", archive=upload(export, content))
    assert theirs.status_code == (302 if export.endswith("zip") else 422)


def test_a_copy_is_a_draft_and_only_a_draft_is_deleted(world):
    project, client = world.played("notification"), client_of(world.holder)
    path = f"/projets/{project.reference}/gerer/"
    assert "pas supprimé" in text(submit(client, path, "envoi", action="supprimer", confirme="1"))
    submit(client, path, "envoi", action="copier")
    copy = case(Project.objects.latest("pk"))
    assert (copy.state, copy.result.credits.net) == ("brouillon", case(project).result.credits.net)
    assert WOODED[8:] not in copy.record.data["porteur"]
    path = f"/projets/{copy.project.reference}/gerer/"
    shared = f"/financeur/{sharing.share(world.holder, copy.project, 'Financeur fictif').key}/"
    assert submit(client, path, "envoi", action="supprimer").status_code == 422
    assert Client().get(shared).status_code == 200
    assert submit(client, path, "envoi", action="supprimer", confirme="1").url == "/"
    assert list(access.visible(world.holder)) == [project]
    assert Client().get(shared).status_code == 404


@pytest.mark.parametrize("signed_in_elsewhere", [False, True])
def test_a_form_outlives_its_login(world, signed_in_elsewhere):
    project, client = world.draft(), Client(enforce_csrf_checks=True)
    path, login = (
        f"/projets/{project.reference}/saisie/projet/",
        {"courriel": world.holder.email, "mot_de_passe": PASSWORD},
    )
    submit(client, "/connexion/", "courriel", **login)
    form = fields(client.get(path), "nom") | {"nom": "Tapé <avant> l'expiration"}
    del client.cookies["sessionid"]
    if signed_in_elsewhere:
        submit(client, "/connexion/", "courriel", **login)
        assert client.post(path, form, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    onward = client.post(path, form, headers={"Sec-Fetch-Site": "same-origin"}).url
    if not signed_in_elsewhere:
        assert submit(client, onward, "courriel", **login).url == path
    assert page(client.get(path)).findtext(".//h1") == "Reprendre votre saisie"
    assert submit(client, path, "nom").status_code == 302
    assert case(project).result.name == form["nom"] == page(client.get(path)).findtext(".//h1")
