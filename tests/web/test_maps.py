"""Outlines in the service: the map, the choice of parcels, and ground that two projects share."""

import gzip
import json
import re

import pytest
from django.urls import reverse

from bascarbone.service.acting import Actor
from bascarbone.service.decisions import events
from bascarbone.service.drafting import parcel_choice
from bascarbone.service.exchange import transfer
from bascarbone.service.review import queue
from bascarbone.support.errors import InputError
from tests.dossier.outlines.kit import blocks, geojson, parcel, square
from tests.service.world import case, contents, script, upload

COMMUNE = gzip.compress(geojson([parcel(number) for number in range(1, 6)]))


def address(view, project):
    return reverse(view, args=[project.reference])


def send(client, path, project, **fields):
    return client.post(path, {"version": case(project).version, **fields})


def test_a_holder_attaches_a_commune_and_chooses_parcels(world, client):
    project = world.draft(ilots=blocks(["YY 7"]))
    client.force_login(world.holder)
    page, picker = address("map", project), address("parcels", project)
    refused = send(client, page, project, fichier=upload("vide.json", geojson([])))
    assert "aucun contour" in refused.text
    assert case(project).dossier.land is None
    assert send(client, page, project, fichier=upload("commune.json.gz", COMMUNE)).url == picker
    assert client.get(picker).text.count('name="parcelle"') == 5

    send(client, picker, project, parcelle=["23096 000 ZZ 0001", "23096 000 ZZ 0002"])
    send(client, picker, project, parcelle=["23096 000 ZZ 0002"])
    send(client, f"{picker}?unite=nouveau", project, parcelle=["23096 000 ZZ 0004"], identifiant="<b>B")
    assert send(client, picker, project, parcelle=["23096 000 ZZ 0099"]).status_code >= 400
    chosen = [(block.id, block.parcelles) for block in case(project).dossier.data.ilots]
    assert chosen == [("A", ["YY 7", "23096 000 ZZ 0002"]), ("<b>B", ["23096 000 ZZ 0004"])]
    shown = client.get(page).text
    assert "Îlot &lt;b&gt;B</text>" in shown
    assert "<b>B" not in shown
    exported = json.loads(client.get(address("outlines", project)).content)["features"]
    assert [feature["properties"]["nature"] for feature in exported] == ["ilot", "parcelle", "parcelle"]

    send(client, page, project, retirer="1")
    assert case(project).dossier.land is None


def filed(world, name, number, shape):
    """On one parcel of its own number."""
    history = script(last="depot")
    world.on(history[-1]["date"])
    files = contents(nom=name, ilots=blocks([f"ZZ {number}"]), evenements=history, geometrie="c.json")
    return transfer.import_dossier(world.authority, files | {"c.json": geojson([parcel(number, shape)])})


def label(world, project, **reason):
    world.complete_review(project)
    events.record(Actor(world.authority, project), "labellisation", {}, **reason)


def test_shared_ground_is_found_and_guards_the_label(world, client):
    from bascarbone.service.accounts import invitations

    first = filed(world, "Le projet du voisin", 1, square())
    second = filed(world, "Le second", 2, square(60))
    beside = filed(world, "À côté, à un arpentage près", 3, square(-299.5, width=300, height=300))
    for project in (first, second, beside):
        project.refresh_from_db()
    assert queue.contested([first, second, beside]) == {first.pk, second.pk}
    client.force_login(world.authority)
    assert re.search(r"0,40\sha de l&#39;îlot A.*?voisin", client.get(address("review", second)).text, re.S)

    label(world, first)
    label(world, beside)
    with pytest.raises(InputError, match="terrain de l'îlot A"):
        label(world, second)
    label(world, second, overlap="Le bornage donne raison au second.")

    invitations.join(second, world.holder, "porteur")
    client.force_login(world.holder)
    told = "".join(
        client.get(address(view, second)).text for view in ("project", "map", "findings", "journal")
    )
    told += json.dumps([entry.content for entry in case(second).entries], ensure_ascii=False)
    assert "bornage" in told
    assert not [secret for secret in ("du voisin", first.reference, "0,40") if secret in told]
    with pytest.raises(InputError, match="figé"):
        parcel_choice.detach(Actor(world.holder, second))


def test_photographs_are_fetched_only_if_the_operator_and_the_reader_ask(world, client, monkeypatch):
    page = address("map", filed(world, "Projet", 1, square()))
    client.force_login(world.authority)

    def hosts(query):
        answer = client.get(page + query)
        told = answer.text + answer["Content-Security-Policy"]
        return set(re.findall(r"https?://([\w.-]+)", told)) - {"www.w3.org"}

    assert hosts("?fond=2006-2010") == set()
    monkeypatch.setenv("BASCARBONE_ORTHOPHOTOS", "https://tuiles.example/wmts")
    assert hosts("") == hosts("?fond=autre") == set()
    assert hosts("?fond=2006-2010") == {"tuiles.example"}
    shown = client.get(f"{page}?fond=2006-2010").text
    # The tile that holds 3° E, 46.5° N.
    assert "ORTHOPHOTOS2006-2010" in shown
    assert "TILEMATRIX=17&amp;TILEROW=46367&amp;TILECOL=66628" in shown
