"""The form asks only what can matter, and says where its defaults come from."""

import pytest

from bascarbone.assessment import Library, assess, build_dossier
from bascarbone.assessment.estimation.questions import spec_at
from bascarbone.assessment.form_guide import form_guide
from bascarbone.service.drafting import creation, seeding
from bascarbone.web.forms import guidance
from bascarbone.web.forms.tree import from_data
from tests.service.world import METHODS, PLANTING, case
from tests.web.browsing import client_of, fields, page, submit, text

PASTURE = {"commune": "Ahun", "essence": "Douglas", "surface": "6", "terrain": "prairie"}
STAND = "ilots.0.peuplements.0"


def shown(response):
    return set(page(response).xpath("//*[@data-field][not(ancestor-or-self::*[@hidden])]/@data-field"))


@pytest.mark.parametrize("name", METHODS)
def test_the_guide_names_real_fields_and_every_document(name):
    method = Library.of().method(name)
    guide = form_guide(method)
    for path in (*guide.fields, *guide.commitments):
        spec = method.schema
        for key in path.split("."):
            spec = (spec.item or spec).fields[key]
    assert guide.sources.keys() | guide.made.keys() == method.documents.keys()


@pytest.mark.parametrize("name", METHODS)
def test_no_answer_to_a_hidden_question_would_change_the_verdict_or_the_credits(world, name):
    now = case(world.draft(name))
    tree = from_data(now.schema, now.record.data)
    guidance.guide(tree, now.result)
    hidden = [
        inner for _, node in tree.walk() if not node.asked for _, inner in node.walk() if inner.spec.scalar
    ]
    assert hidden
    for rank in (0, -1):
        for node in hidden:
            usual = ("oui", "non") if node.spec.kind == "boolean" else ("5", "10")
            node.text = list(node.spec.choices or usual)[rank]
        result = assess(build_dossier(tree.data(), now.dossier.files), now.on)
        assert (result.verdict, result.credits) == (now.result.verdict, now.result.credits)


def test_a_question_waits_for_the_answer_that_raises_it(world):
    project, client = seeding.from_estimate(world.holder, PASTURE), client_of(world.holder)
    path = f"/projets/{project.reference}/saisie/"
    assert {"porteur.volonte_regime_forestier", "porteur.document_gestion"}.isdisjoint(
        shown(client.get(f"{path}projet/"))
    )
    stands = client.get(f"{path}ilots/")
    assert f"{STAND}.clone_densite_definitive" not in shown(stands)
    assert "Analyse économique" not in page(stands).find_class("steps")[0].text_content()

    form = fields(client.get(f"{path}projet/"), "nom") | {
        "masque": "porteur.document_gestion",
        "suite": "suivante",
    }
    again = client.post(f"{path}projet/", form | {"porteur.proprietaire_forestier": "oui"})
    assert again.url == f"{path}projet/"
    assert "porteur.document_gestion" in shown(client.get(again.url))


def test_defaults_fill_only_blank_fields_and_name_their_source(world):
    project, client = creation.create(world.holder, PLANTING, "Essai"), client_of(world.holder)
    typed = {
        "ilots.0:cle": "",
        f"{STAND}:cle": "",
        f"{STAND}.essence": "Douglas",
        f"{STAND}.revolution_ans": "48",
    }
    proposed = submit(
        client, f"/projets/{project.reference}/saisie/ilots/", "envoi", **typed, proposer=f"champ-{STAND}"
    )
    form = fields(proposed, "envoi")
    assert [form[f"{STAND}.{key}"] for key in ("revolution_ans", "produits.panneaux", "table.nom")] == [
        "48", "56", "Douglas, Bade-Wurtemberg, classe 13",
    ]  # fmt: skip
    assert text(proposed).count("Valeur par défaut.") == 2
    assert "Tableau 5 et annexe 1" in text(proposed)


def test_another_commune_brings_its_own_name_and_department(world):
    project = seeding.from_estimate(world.holder, PASTURE)
    path = f"/projets/{project.reference}/saisie/projet/"
    submit(client_of(world.holder), path, "nom", **{"localisation.commune": "Meymac"})
    place = case(project).record.data["localisation"]
    assert (place["departement"], place["commune"], place["nom_commune"]) == ("19", "19136", "Meymac")


def test_a_new_row_is_in_sight(world):
    project = world.draft()
    tree = from_data(spec_at(case(project).schema, "ilots.0.peuplements.0.table"), None)
    assert not tree.is_active
    tree.resize("colonnes", "")
    assert tree.is_active
