"""Methods written as data, in the service."""

import re

import pytest
from django.core import mail
from django.test import Client
from django.urls import reverse

from bascarbone.service.accounts import credentials, invitations
from bascarbone.service.acting import Actor
from bascarbone.service.audit import independence
from bascarbone.service.demo import other_method, stories
from bascarbone.service.drafting import editing
from bascarbone.service.exchange import bulk_import, project_sheet
from bascarbone.service.notices import reminders
from bascarbone.store.models import Project
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from tests.service import staging
from tests.service.world import case, example, upload
from tests.web.browsing import client_of, page, submit, text

HEDGES = bundled("examples") / "haies-fictives"
NOTICE = "éligibilité n'a pas été vérifiée"
HEADER = "Nom du projet;Méthode;Porteur;Propriété;Commune;Surface (ha);Crédits déclarés"
DATES = ";Notification;Dépôt;Labellisation;Courriel"


def saved(response):
    assert response.status_code == 302, text(response)
    return response


def attach(client, root, code):
    form = {"piece": code, "fichier": upload(f"{code}.txt", f"Pièce fictive {code}".encode())}
    saved(submit(client, f"{root}pieces/", "piece", **form))


def test_hedgerows_go_from_a_blank_form_to_recognised_credits(world, settings, pen):
    settings.RULE_FOLDERS = (HEDGES,)
    holder = client_of(world.holder)
    saved(submit(holder, "/nouveau/", "nom", nom="Haies fictives", methode="haies-fictives"))
    project = Project.objects.get()
    root = f"/projets/{project.reference}/"
    assert case(project).result.verdict == "incomplet"
    hedges = {"haies.0.id": "H1", "haies.0.longueur_m": "800 m", "haies.0.forme": "haute"}
    hedges |= {"haies.1.id": "H2", "haies.1.longueur_m": "500", "haies.1.forme": "basse"}
    hedges |= {"haies.0:cle": "", "haies.1:cle": ""}
    for step, form in {
        "projet": {
            "porteur.nom": "Ferme fictive",
            "porteur.propriete": "privee",
            "localisation.commune": "23096",
        },
        "exploitation": {"exploitation.arrachage.longueur_m": "0"},
        "haies": hedges,
        "plants": {
            "plants.fichier:fichier": upload("plants.csv", (HEDGES / "tests/plants.csv").read_bytes())
        },
    }.items():
        saved(submit(holder, f"{root}saisie/{step}/", "version", **form))
    assert "Quantité" in text(holder.get(f"{root}saisie/plants/"))
    attach(holder, root, "plan")
    for code, day in (
        ("notification", "2021-01-11"),
        ("depot", "2021-03-01"),
        ("labellisation", "2021-04-01"),
    ):
        world.play(project, {"type": code, "date": day})
    world.on("2021-11-25")
    saved(submit(holder, f"{root}evenements/plantation/", "fournisseur", fournisseur="Pépinière fictive"))
    world.play(project, {"type": "rapport_suivi", "date": "2026-04-20", "actions": "Plantation et taille."})
    attach(holder, root, "facture")

    invitations.join(project, world.auditor, "auditeur")
    declared = {"nom": world.auditor.name, "qualite": "autre", "lien_avec_porteur": False}
    independence.declare(Actor(world.auditor, project), declared | {"competence_justifiee": True})
    found = {"longueur_vivante_m.H1": "600", "longueur_vivante_m.H2": "500", "entretien_conforme": "oui"}
    saved(submit(client_of(world.auditor), f"{root}evenements/audit/", "longueur_vivante_m.H1", **found))
    staging.review_all(world, project)
    staging.sign_reports(world, project)
    staging.decide(world, project, "verification")
    credits = case(project).result.credits
    assert (case(project).state, credits.labelled, credits.verified) == ("verifie", 76, 30)


def test_every_page_of_another_method_says_what_was_not_checked(world, pen):
    project = world.imported("audit", "autre")
    root = f"/projets/{project.reference}/"
    for name, arguments in (("queue", ()), ("examine", [project.reference])):
        assert NOTICE in text(client_of(world.authority).get(reverse(name, args=arguments), follow=True))
    assert NOTICE in text(client_of(world.holder).get("/"))
    staging.review_all(world, project)
    assert client_of(world.holder).get(f"{root}carte/").url == root
    for user in (world.holder, world.authority, world.auditor):
        client = client_of(user)
        links = set(page(client.get(root)).xpath("//nav[@class='tabs']/a/@href"))
        assert len(links) > 6
        for link in links:
            assert NOTICE in text(client.get(link, follow=True)), link


def test_the_demonstration_has_one_project_of_another_method(world):
    assert "autre" not in [dossier.method.id for dossier, _ in stories.examples()]
    world.on("2026-09-01")
    other_method.stage({"porteur": world.holder, "autorite": world.authority, "auditeur": world.auditor})
    assert Project.objects.get().state == "audite"


def test_a_declared_deadline_is_reminded_of(world):
    world.imported("labellisation", "autre")
    world.on("2023-03-25")
    mail.outbox.clear()
    reminders.remind()
    assert any("Fin des travaux" in sent.body for sent in mail.outbox)


def test_a_list_is_saved_without_its_dates_and_used_again(world):
    first, holder = world.draft("autre"), client_of(world.holder)
    path = f"/projets/{first.reference}/listes/"
    assert path in page(holder.get(f"/projets/{first.reference}/saisie/calendrier/")).xpath("//a/@href")
    saved(submit(holder, path, "nom", nom="Reconstitution"))
    assert "déjà" in text(submit(holder, path, "nom", nom="reconstitution"))
    (key,) = page(holder.get(path)).xpath("//button[@name='reprendre']/@value")
    assert "déjà joints" in text(submit(holder, path, "nom", reprendre=key))

    sheet = f"{HEADER};Liste\nBois A;M;P;privée;23096;2;100;reconstitution\nBois B;M;P;privée;23096;2;100;"
    (listed, bare), _ = bulk_import.import_projects(world.holder, sheet.encode(), "p.csv")
    saved(submit(holder, f"/projets/{bare.reference}/listes/", "nom", reprendre=key))
    for data in (case(listed).record.data, case(bare).record.data):
        assert data["pieces_demandees"] == example("autre")["pieces_demandees"]
        assert data["calendrier"][2] == {"numero": 3, "intitule": "Audit", "nature": "audit"}
    with pytest.raises(InputError, match="aucune liste"):
        bulk_import.import_projects(world.stranger, sheet.encode(), "p.csv")


def test_the_api_imports_a_spreadsheet_and_reuses_a_list(world):
    client = Client(headers={"Authorization": f"Bearer {credentials.issue_token(world.holder, 'essai')}"})
    sheet = upload("p.csv", f"{HEADER}\nBois B;M;P;privée;23096;2;100".encode())
    (new,) = client.post("/api/v1/imports/tableau", {"tableau": sheet}).json()["projets"]
    model, bare = (f"/api/v1/projets/{one}" for one in (world.draft("autre").reference, new["reference"]))
    (kept,) = client.post(f"{model}/listes", {"nom": "L"}, content_type="application/json").json()
    client.post(f"{bare}/listes/{kept['cle']}", {"version": new["version"]}, content_type="application/json")
    assert client.get(bare).json()["dossier"]["pieces_demandees"] == example("autre")["pieces_demandees"]
    assert client.delete(f"{bare}/listes/{kept['cle']}").json() == []


def test_a_file_stays_with_its_number_when_the_list_changes(world):
    project = world.draft("autre")
    editing.edit(
        Actor(world.holder, project), {"pieces_demandees": example("autre")["pieces_demandees"][:0:-1]}
    )
    documents = case(project).result.documents
    assert (documents["2"].title, documents["2"].file) == ("Calcul des crédits", "pieces/calcul.txt")
    assert (documents["1"].title, documents["1"].status) == ("Hors liste", "sans_objet")
    assert client_of(world.holder).get(f"/projets/{project.reference}/journal/").status_code == 200


def test_every_faulty_row_is_reported_and_nothing_is_imported(world):
    world.on("2026-01-05")
    good = "Bois A;M;P;privée;23096;2,5;1 200;11/01/2021;01/03/2021;01/04/2021;neuf@example.org"
    rows = [
        good,
        "Bois B;M;P;privée;23096;deux;100;11/01/2021;;;",
        "Bois C;;P;privée;23096;2;100;11/01/2021;31/02/2021;;",
        "Bois D;M;P;privée;23096;2;100;11/01/2021;;01/04/2021;",
        "Bois E;M;P;privée;35238;2;100;11/01/2021;;;",
        "Bois F;M;P;privée;23096;2;100;11/01/2031;;;pas une adresse",
        good,
    ]
    staff = client_of(world.authority)

    def sent(*lines):
        file = upload("p.csv", "\n".join([HEADER + DATES, *lines]).encode())
        return submit(staff, "/importer/tableau/", "tableau", tableau=file)

    mail.outbox.clear()
    told = [item.text for item in page(sent(*rows)).xpath("//*[@role='alert']//li")]
    assert [re.search(r"ligne (\d)", one)[1] for one in told] == list("34456778"), told
    assert "Surface" in told[0] and "Date de dépôt" in told[2]
    assert not Project.objects.exists() and not mail.outbox
    saved(sent(good))
    result = case(Project.objects.get()).result
    assert (result.state, result.credits.labelled, mail.outbox[-1].to) == (
        "labellise",
        1200,
        ["neuf@example.org"],
    )
    assert "figure déjà dans le service" in text(sent(good))


@pytest.mark.parametrize(
    ("sheet", "words"),
    [
        (f"{HEADER};Rejet\nA;M;P;privée;23096;2;100;01/01/2020", "« Rejet » n'est pas connue"),
        (f"{HEADER.replace('(ha)', '(ares)')}\nA;M;P;privée;23096;2;100", "est en ares"),
        (f"{HEADER}\nA;M;P;privée;23096;2;100\nTotal forêt;M;P;privée;23096;2;100", "pas lues"),
    ],
)
def test_nothing_of_a_spreadsheet_is_left_unread(sheet, words):
    with pytest.raises(InputError) as raised:
        project_sheet.read_rows(sheet.encode(), "p.csv")
    assert words in " ".join(str(raised.value).split())


def test_every_column_of_the_blank_workbook_is_read(world):
    world.on("2026-09-01")
    cells = "A;M;P;privée;Coop;Guéret;23;ZK 1, ZK 2;2;100;30;;;11/01/2021;01/03/2021;01/04/2021;90;"
    cells += "04/05/2026;Cabinet;expert forestier;non;10 %;01/06/2026;81"
    sheet = f"{';'.join(project_sheet.TITLES.values())}\n{cells}"
    (project,), _ = bulk_import.import_projects(world.authority, sheet.encode(), "p.csv")
    assert (case(project).result.credits.verified, len(case(project).dossier.parcel_keys)) == (81, 2)
    assert client_of(world.holder).get("/importer/tableau/?modele").content.startswith(b"PK")
