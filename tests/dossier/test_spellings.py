"""A dossier.yaml as people type it: the right value, or a message with the cause and the mend."""

import datetime as dt
import unicodedata
from decimal import Decimal

import pytest

from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.sources import open_upload
from bascarbone.support.errors import InputError

DAY = dt.date(2021, 6, 15)
STANDS = "ilots: [{peuplements: [{id: A1}]}]\n"


def read(text, encoding="utf-8"):
    return read_stored(open_upload(f"methode: boisement-v2\n{text}\n".encode(encoding), "dossier.yaml")).data


@pytest.mark.parametrize(
    "written",
    [
        "15/06/2021",
        "15 juin 2021",
        "2021-06-15",
        "15-6-2021",
        "15.06.2021",
        "15 JUIN 2021",
        "mardi 15 juin 2021",
    ],
)
def test_dates(written):
    assert read(f"evenements: [{{type: depot, date: {written}}}]").events[0].date == DAY


@pytest.mark.parametrize(
    ("written", "value"),
    [("oui", True), ("Oui", True), ("true", True), ("VRAI", True), ("non", False), ("NO", False), ("", None)],
)
def test_answers(written, value):
    assert read(f"incendie:\n  classe: moyen\n  plan: {written}").incendie.plan is value


@pytest.mark.parametrize("written", ["20 %", "20%", "20\u202f%", '"20 %"', "0,2", "0.2", "0,200", "20,0 %"])
@pytest.mark.parametrize(
    "form", ["reglementation:\n  ore_part_financee: {}", "reglementation: {{ore_part_financee: {}}}"]
)
def test_shares(form, written):
    assert read(form.format(written)).reglementation.ore_part_financee == Decimal("0.2")


@pytest.mark.parametrize(
    ("written", "value"),
    [
        *[(text, "4.2") for text in ("4,2", '"4,2"', "4.2", "4,20", "4,2 ha", "4,2 hectares", "04,2")],
        *[
            ("010", "10"),
            ("09", "9"),
            ("1 250", "1250"),
            ("1.250", "1.25"),
            ("1,2500", "1.25"),
            ("0,125", "0.125"),
        ],
    ],
)
@pytest.mark.parametrize("form", ["- surface_ha: {}\n      id: A", "- {{surface_ha: {}, id: A}}"])
def test_numbers(form, written, value):
    stand = read(f"ilots:\n  - peuplements:\n    {form.format(written)}").ilots[0].peuplements[0]
    assert (stand.surface_ha, stand.id) == (Decimal(value), "A")


def test_a_decimal_comma_between_braces_is_not_lost_in_a_map():
    audit = "evenements: [{type: audit, date: 2021-06-15, densites: {1: 950,5,2: 800,3: }}]"
    stands = "ilots: [{peuplements: [{id: 1}, {id: 2}, {id: 3}]}]\n"
    assert read(stands + audit).events[0].densites == {"1": Decimal("950.5"), "2": 800}


@pytest.mark.parametrize(
    ("written", "code"),
    [("1", "01"), ("01", "01"), ("09", "09"), ("010", "10"), ("2a", "2A"), ("02B", "2B"), ("974", "974")],
)
def test_departments(written, code):
    assert read(f"localisation: {{departement: {written}}}").localisation.departement == code


@pytest.mark.parametrize(
    ("written", "code"), [("1053", "01053"), ("01053", "01053"), ("2a004", "2A004"), ("19 136", "19136")]
)
def test_communes(written, code):
    assert read(f"localisation: {{commune: {written}}}").localisation.commune == code


@pytest.mark.parametrize("written", ["2 bis", "2bis", "2 BIS", "2-bis", "2_bis", '"2\u00a0bis"'])
def test_document_numbers(written):
    assert list(read(f"pieces:\n  {written}: a.pdf").pieces) == ["2 bis"]


def test_an_identifier_keeps_its_zeros_and_a_choice_takes_its_label():
    data = read("porteur: {propriete: forêt privée}\ncobenefices: {criteres: {4: true}}\nilots: [{id: 010}]")
    assert (data.porteur.propriete, data.cobenefices.criteres, data.ilots[0].id) == (
        "privee",
        {"4": "oui"},
        "010",
    )


@pytest.mark.parametrize(
    ("written", "parcels"),
    [
        ("ZZ 12, ZZ 13 et ZZ 14", ["ZZ 12", "ZZ 13", "ZZ 14"]),
        ("19136 000 ZZ 0012 ; 19136000ZZ0013", ["19136 000 ZZ 0012", "19136000ZZ0013"]),
        ("Guéret, section ZZ, n° 12", ["Guéret, section ZZ, n° 12"]),
    ],
)
def test_parcels_on_one_line(written, parcels):
    assert read(f"ilots:\n  - parcelles: {written}").parcels == parcels


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_french_spacing(encoding):
    assert read("nom\u00a0: Cœur de hêtre\r\ndescription : 5 €", encoding).nom == "Cœur de hêtre"


def test_two_encodings_in_one_file_are_refused():
    content = "methode: boisement-v2\nnom: Forêt\n".encode() + "description: Hêtre".encode("cp1252")
    with pytest.raises(InputError, match="ligne 3 : le fichier mêle deux encodages"):
        open_upload(content, "dossier.yaml")


def test_a_hard_space_on_the_first_line_is_named():
    with pytest.raises(InputError, match="ligne 1 : YAML illisible : espace insécable"):
        open_upload("format:\u00a01\nmethode: gfsc-v1".encode(), "dossier.yaml")


def test_accents_typed_apart_from_their_letters():
    assert read(unicodedata.normalize("NFD", "nom: Forêt")).nom == "Forêt"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("reglementation: {ore_part_financee: 20}", "ambigu : écrivez « 20 % » ou 0,2"),
        ("financement:\n  cout_travaux_eur: 1,250", "écrivez 1250 s'il s'agit de milliers, ou 1,2500"),
        ("financement: {cout_travaux_eur: 42.000}", "écrivez 42000 s'il s'agit de milliers"),
        (STANDS + "evenements: [{type: audit, date: 2021-06-15, densites: {A1: 1,250}}]", "ambigu"),
        ("financement: {cout_travaux_eur: 42 k€}", "n'est pas un nombre"),
        ("evenements: [{type: depot, date: 15/06/21}]", "l'année sur quatre chiffres"),
        ("evenements: [{type: depot, date: 06/15/2021}]", "jour, mois, année"),
        ("evenements: [{type: depot, date: 15 jui 2021}]", "n'est pas une date"),
        ("evenements: [{type: depot, date: lundi 15 juin 2021}]", "est un mardi"),
        ("localisation: {departement: 20}", "écrivez 2A ou 2B"),
        ("incendie: {plan: peut-être}", "ni « oui » ni « non »"),
        ("pieces: {2bis: a.pdf, 2 bis: b.pdf}", "figure deux fois"),
        ("pieces: {1.0: a.pdf}", "n'est pas admis"),
        ("nom: !Attention au gibier", "entre guillemets"),
        ("nom:\u00a0Forêt\ndescription: x", "espace insécable"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_mend(text, cause):
    with pytest.raises(InputError) as refusal:
        read(text)
    (problem,) = refusal.value.problems
    assert cause in problem.cause.replace("\u00a0", " ")
    assert (problem.file, problem.place.startswith("ligne ")) == ("dossier.yaml", True)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("localisation: {commune: 23000}", "code postal"),
        ("financement: {cout_travaux_eur: 54.000 €}", "« 54.000 » est ambigu"),
        (
            "evenements: [{type: travaux, date: 2021-06-15, actions: Regarni, puis taille}]",
            "entre guillemets",
        ),
    ],
)
def test_ordinary_slips_are_named(written, cause):
    with pytest.raises(InputError, match=cause):
        read(written)
