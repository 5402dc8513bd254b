"""A data file in the guided form: its receipt on upload, and lists in place of settings."""

import re

import pytest
from django.urls import reverse
from lxml import html

from tests.dossier.tables.kit import xlsx
from tests.service.world import FOREST, case, upload
from tests.web.browsing import client_of, fields, text

INVENTORY, TABLE = "strates.0.inventaire", "strates.0.regeneration.table"
TREES = "Placette;Essence;Diamètre;Distance;Type;Nature\n"
TREES += "1;Hêtre;40;3;;\n1;ZZZ;42;4;;x\n2;Hêtre;44;5;1;\n2;Hêtre;46;2;;"
YIELDS = [["Classe", "Âge", "Volume", "Éclaircie"]]
YIELDS += [[name, 20 * n, top * n, 30] for name, top in (("I", 80), ("II", 60)) for n in range(1, 8)]


class Sitting:
    """Posts the form as its script does: a file once, then what the panel's lists say."""

    def __init__(self, world, field):
        self.project, self.client, self.field = world.draft(FOREST), client_of(world.holder), field
        self.path = f"/projets/{self.project.reference}/saisie/strates/"
        self.posted = fields(self.client.get(self.path), "version")
        self.file = next(name for name in self.posted if name.endswith(f"{field}.fichier"))
        self.name = self.file.removesuffix(".fichier")

    def preview(self, **more):
        answer = self.client.post(f"{self.path}?apercu=1", self.posted | more).json()
        self.posted[self.file], self.posted[f"{self.file}:recu"] = answer["files"][self.file]
        self.panel = html.fromstring(f"<form>{answer['panels'][self.name]}</form>")
        own = tuple(
            f"{self.name}.{key}" for key in ("feuille", "lignes", "colonnes", "essences", "etats", "unites")
        )
        self.posted = {name: value for name, value in self.posted.items() if not name.startswith(own)}
        self.posted |= dict(self.panel.form_values())
        said = " ".join(
            html.fromstring(f"<div>{answer['html']}{answer['panels'][self.name]}</div>")
            .text_content()
            .split()
        )
        assert not re.search(
            r"[{}]|yaml|--\w|bascarbone \w|« (colonnes|lignes|essences|etats) »|[a-z]: ", said
        )
        return said

    def send(self, name, content):
        return self.preview(**{f"{self.file}:fichier": upload(name, content)})

    def pick(self, label, value):
        (found,) = (one for one in self.panel.iter("label") if " ".join(one.text_content().split()) == label)
        assert value in found.for_element.value_options
        self.posted[found.for_element.name] = value
        return self.preview()

    def saved(self):
        assert self.client.post(self.path, self.posted).status_code == 302
        return next(table for table in case(self.project).result.tables if table.path == self.field).receipt


def test_a_species_and_a_doubtful_column_are_settled_from_lists(world):
    sitting = Sitting(world, INVENTORY)
    assert "ZZZ" in sitting.send("arbres.csv", TREES.encode())
    said = sitting.pick("« ZZZ »", "Charme")
    assert "Écartées : arbre mort" in said
    assert "La colonne « Nature » n'est pas lue" in said
    sitting.pick("Nature", "(sans incidence)")
    receipt = sitting.saved()
    assert (receipt.kept.rows, receipt.doubts, [one.column for one in receipt.settled]) == (3, (), ["Nature"])


def test_a_sheet_and_a_class_are_picked_beside_their_curve(world):
    sitting = Sitting(world, TABLE)
    assert "choisissez la feuille" in sitting.send("tables.xlsx", xlsx(Chêne=YIELDS, Hêtre=YIELDS))
    sitting.pick("Feuille", "Hêtre")
    assert "classe II parmi I et II" in sitting.pick("Classe de fertilité (Classe)", "II")
    assert sitting.panel.find(".//svg") is not None
    assert (sitting.saved().sheet, sitting.saved().chosen_class) == ("Hêtre", "II")


@pytest.mark.parametrize(
    "content",
    [
        "A;B\n1;2",
        "Placette;Essence;Diamètre;Diamètre\n1;Hêtre;30;31",
        "Placette;Essence;Diamètre;État\n1;Hêtre;30;Q",
        "Placette;Essence;Diamètre;Cycle\n1;Hêtre;30;1\n1;Hêtre;32;2",
        "Placette;Essence;Diamètre;N\n1;Hêtre;30;5\n1;Hêtre;32;5",
        "Placette;Essence;Diamètre;Pente\n1;Hêtre;0,30;0,2",
    ],
)
def test_no_refusal_speaks_of_the_dossier_file(world, content):
    assert "ne peut pas encore être lu" in Sitting(world, INVENTORY).send("arbres.csv", content.encode())


def test_the_reviewer_sees_what_became_of_each_table(world):
    project = world.imported("depot", FOREST)
    said = text(client_of(world.authority).get(reverse("review", args=[project.reference])))
    assert said.partition("Tableaux lus")[2].count("Lignes retenues") > 1
