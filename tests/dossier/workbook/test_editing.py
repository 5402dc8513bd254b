"""What people do to a workbook: each edit gives the right value, or an error at its cell."""

import datetime as dt
from decimal import Decimal

import pytest

from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.sources import open_upload
from bascarbone.support.errors import InputError
from tests.assessment.examples import example
from tests.dossier.workbook.kit import KEYS_ROW, Editing, outcome, place_of, read_back


def test_values_are_read_as_they_are_typed():
    editing = Editing()
    editing.field("localisation.departement").value = 1
    editing.field("localisation.commune").value = 1053
    editing.field("porteur.regroupement").value = False
    editing.field("porteur.document_gestion").value = "RTG"
    editing.field("financement.cout_travaux_eur").value = "54\u202f500 €"
    editing.cell("Peuplements", "surface_ha").value = "4,2"
    editing.cell("Peuplements", "produits.panneaux").value = "56 %"
    editing.cell("Événements", "date").value = "1er sept. 2020"
    editing.cell("Îlots", "parcelles").value = "ZZ 1, ZZ 2 ; ZZ 3"
    editing.cell("Pièces", "#cle", 3).value = "2bis"
    editing.cell("Relevés", "#parent").value = "9 juin 2026"
    dossier = editing.read()
    data = dossier.data
    assert (data.localisation.departement, data.localisation.commune) == ("01", "01053")
    assert (data.porteur.regroupement, data.porteur.document_gestion) == (False, "rtg")
    assert data.financement.cout_travaux_eur == 54_500
    stand = data.ilots[0].peuplements[0]
    assert (stand.surface_ha, stand.produits.panneaux) == (Decimal("4.2"), Decimal("0.56"))
    assert data.evenements[0].date == dt.date(2020, 9, 1)
    assert dossier.parcel_keys[:3] == [f"01053 000 ZZ 000{number}" for number in (1, 2, 3)]
    assert data.pieces["2 bis"].fichier == "pieces/avenant.pdf"
    assert data.evenements[-1].densites["A1"] == 1080


def test_rows_columns_and_sheets_may_be_moved_added_or_removed():
    editing = Editing()
    editing.book["Peuplements"].insert_rows(KEYS_ROW + 2, 3)
    editing.book["Peuplements"].insert_cols(3)
    editing.book["Îlots"].delete_rows(1, 3)
    editing.book["Dossier"].insert_rows(10)
    editing.book["Événements"].title = "evenements"
    editing.book.create_sheet("Brouillon 2")["A1"] = "À voir avec l'expert"
    editing.book.create_sheet("Feuil1")
    del editing.book["Mode d'emploi"], editing.book["Co-bénéfices supplémentaires"]
    assert editing.read().mapping() == example("boisement-v2").mapping()


def test_every_wrong_cell_is_named_at_once():
    editing = Editing()
    cell, field = editing.cell, editing.field
    wrong = [
        (cell("Peuplements", "surface_ha"), "1,250", "ambigu"),
        (cell("Peuplements", "produits.sciage"), 20, "écrivez « 20 % »"),
        (cell("Peuplements", "essence", 1), "Duglas", "vouliez-vous dire « Douglas »"),
        (cell("Peuplements", "revolution_ans", 1), "=30*2", "n'est pas calculée"),
        (cell("Peuplements", "table.lignes", 1), "Classe = 2", "nom: valeur"),
        (cell("Îlots", "volume_accrus_m3_ha"), dt.datetime(2026, 2, 4), "pour une date"),
        (cell("Événements", "date", 1), dt.datetime(1905, 7, 13), "le jour, le mois et l'année"),
        (cell("Événements", "actions", 2), "Regarni", "ne s'applique pas"),
        (cell("Événements", "type", 3), None, "obligatoire"),
        (cell("Relevés", "#parent"), dt.datetime(2026, 6, 10), "ne désigne aucune ligne"),
        (cell("Relevés", "#cle", 1), None, "remplissez la colonne « Peuplement »"),
        (cell("Pièces", "#cle", 1), "99", "n'est pas admis"),
        (field("nom"), "#REF!", "en erreur"),
        (field("porteur"), "Dupont", "n'attend pas de valeur"),
        (field("financement.cout_travaux_eur").offset(column=1), 54_000, "colonne des unités"),
        (field("porteur.adresse").offset(column=2), "1 rue Haute", "colonne d'aide"),
        (field("porteur.adresse").offset(column=5), "oui", "hors du formulaire"),
        (editing.book["Dossier"]["B200"], "oui", "ligne sans clé"),
        (editing.book["Îlots"]["Z7"], "à revoir", "colonne sans clé"),
    ]
    for target, value, _ in wrong:
        target.value = value
    faults = editing.faults()
    for target, _, cause in wrong:
        assert any(place == place_of(target) and cause in said for place, said in faults), (cause, faults)
    assert len(faults) == len(wrong), faults


@pytest.mark.parametrize(
    ("parent", "cause"), [("C", "ne désigne aucune ligne"), (None, "indiquez à quelle ligne")]
)
def test_a_row_is_never_attached_by_guess(parent, cause):
    editing = Editing()
    editing.cell("Peuplements", "#parent", 1).value = parent
    place, said = editing.faults()[0]
    assert (place, cause in said) == ("feuille Peuplements, cellule A8", True)


def test_readings_go_to_the_audit_when_another_event_shares_its_date():
    editing = Editing()
    editing.cell("Événements", "date", 8).value = dt.datetime(2026, 6, 9)
    assert [bool(event.densites) for event in editing.read().data.evenements[8:]] == [False, True]


def test_a_reading_given_twice_is_refused():
    editing = Editing()
    editing.cell("Relevés", "#cle", 1).value = "A1"
    assert editing.faults() == [("feuille Relevés, ligne 8", "« A1 » figure déjà (feuille Relevés, ligne 7)")]


def test_a_renamed_sheet_is_not_skipped():
    editing = Editing()
    editing.book["Pièces"].title = "Mes pièces"
    ((place, cause),) = editing.faults()
    assert (place, "vouliez-vous dire « Pièces »" in cause) == ("feuille Mes pièces", True)


def test_data_above_the_keys_or_without_them_is_not_skipped():
    editing = Editing()
    editing.book["Pièces"].delete_rows(KEYS_ROW)
    sheet = editing.book["Îlots"]
    sheet.insert_rows(KEYS_ROW)
    sheet.cell(KEYS_ROW, 1).value = "C"
    sheet.cell(KEYS_ROW, 2).value = "ZZ 9"
    places = [place for place, cause in editing.faults() if "ligne grise des clés" in cause]
    assert places == ["feuille Îlots", "feuille Pièces"]


def test_shifted_labels_are_noticed():
    editing = Editing()
    editing.field("porteur.regroupement").offset(column=-1).value = "Déjà propriétaire forestier"
    assert "décalées" in editing.faults()[0][1]


def test_tables_and_inventories_may_be_sheets_of_the_workbook():
    editing = Editing("gfsc-v1")
    for key, name in (("inventaire", "Arbres"), ("regeneration.table", "Table du hêtre")):
        file = editing.cell("Strates", f"{key}.fichier")
        sheet = editing.book.create_sheet(name)
        for line in editing.files.read(file.value).decode().splitlines():
            sheet.append(line.split(";"))
        file.value, editing.cell("Strates", f"{key}.feuille").value = None, name

    def read():
        others = {name: editing.files.read(name) for name in (*original.data_files, *original.documents)}
        content = editing.saved()
        return read_back(content, MemoryFiles(others | {"dossier.xlsx": content}))

    original = example("gfsc-v1")
    moved, expected = outcome(read()), outcome(original)
    assert [table["feuille"] for table in moved["tableaux"][:2]] == ["Table du hêtre", "Arbres"]
    for one in (moved, expected):  # but for the names of the files
        one["tableaux"] = [table["retenues"] for table in one["tableaux"]]
        one["constats"] = [f["statut"] if "Fichier" in (f["objet"] or "") else f for f in one["constats"]]
    assert moved == expected
    editing.book["Arbres"]["B5"] = "Hêtrr"
    with pytest.raises(InputError, match=r"dossier.xlsx, feuille Arbres, ligne 5.*Hêtrr"):
        read()


def test_another_workbook_is_said_not_to_be_a_dossier():
    editing = Editing()
    del editing.book["Dossier"]
    with pytest.raises(InputError, match="il manque la feuille « Dossier »"):
        read_stored(open_upload(editing.saved(), "inventaire.xlsx"))
