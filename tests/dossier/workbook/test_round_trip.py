import datetime as dt
import io
from decimal import Decimal
from itertools import count

import openpyxl
import pytest

from bascarbone.assessment import Library
from bascarbone.documents.workbooks.dossier import dossier_workbook
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.sources import open_upload
from bascarbone.support.errors import InputError
from benchmarks.generator import generate
from tests.assessment.examples import changed, example
from tests.dossier.workbook.kit import (
    METHODS,
    SHARED_CASES,
    Editing,
    outcome,
    place_of,
    read_back,
    resaved,
    shared_case,
    workbook_of,
)

SUFFIXES = ("ods", "xls", "xlsx")
AWKWARD = {
    "nom": '=HYPERLINK("x")',
    "description": "Deux lignes :\n<r>l'une & l'autre</r>",
    "localisation": {"departement": "01", "commune": "01053", "greco": "C"},
    "ilots.0.id": None,
    "ilots.1.id": "007",
    "ilots.0.peuplements.0.surface_ha": "1,2340",
    "ilots.0.peuplements.1.surface_ha": "1.23456789012345678",
    "ilots.0.peuplements.0.produits": {"sciage": "7 %", "panneaux": "57,25 %", "papier": "35,75 %"},
    "cobenefices.supplementaires": [{"categorie": "eau", "intitule": "Mare ; haie"}],
    "evenements.8.date": "2026-06-09",
    "evenements.9.supplementaires_retires": ["Mare ; haie"],
}


@pytest.fixture(scope="module", params=SUFFIXES)
def saved_by_libreoffice(request, tmp_path_factory):
    """One launch for each format. All formats get both methods; the other dossiers are dealt among them."""
    others = [example("boisement-v2"), generate(3, trees=200).build()]
    others += [shared_case(name) for name in ("boisement", "gfsc") if SHARED_CASES.is_dir()]
    dossiers = [changed("boisement-v2", AWKWARD), example("gfsc-v1")]
    dossiers += others[SUFFIXES.index(request.param) :: len(SUFFIXES)]
    formulas = []
    if request.param != "xlsx":
        editing = Editing()
        for editing.cell("Peuplements", "surface_ha").value in ("=1.1+2.2", "=1/0"):
            formulas.append(editing.saved())
    folder = tmp_path_factory.mktemp(request.param)
    contents = resaved([*map(workbook_of, dossiers), *formulas], request.param, folder)
    return list(zip(dossiers, contents, strict=False)), contents[len(dossiers) :]


def test_a_workbook_gives_the_same_assessment_after_libreoffice_saves_it(saved_by_libreoffice):
    for dossier, content in saved_by_libreoffice[0]:
        again = read_back(content, dossier.files)
        assert again.mapping() == dossier.mapping()
        assert outcome(again) == outcome(dossier)


@pytest.mark.parametrize("saved_by_libreoffice", SUFFIXES[:2], indirect=True)
def test_a_formula_gives_its_value_and_a_failed_one_an_error(saved_by_libreoffice):
    (good, bad), editing = saved_by_libreoffice[1], Editing()
    assert read_back(good, editing.files).data.ilots[0].peuplements[0].surface_ha == Decimal("3.3")
    with pytest.raises(InputError, match=f"{place_of(editing.cell('Peuplements', 'surface_ha'))}.*en erreur"):
        read_back(bad, editing.files)


def test_a_files_codes_and_columns_without_bearing_go_both_ways():
    settings = {
        "etats": {"DP": "vivant", "3": "mort", "a, b": "coupé"},
        "colonnes_ignorees": ["Nature ; n", "F"],
    }
    dossier = changed("gfsc-v1", {f"strates.0.inventaire.{key}": value for key, value in settings.items()})
    again = read_back(workbook_of(dossier), dossier.files).mapping()["strates"][0]["inventaire"]
    assert {key: again[key] for key in settings} == settings
    editing = Editing("gfsc-v1")
    editing.cell("Strates", "inventaire.etats").value = "DP: vivant, 3: mort"
    editing.cell("Strates", "inventaire.colonnes_ignorees").value = "Nature ; F"
    typed = editing.read().data.strates[0].inventaire
    assert (typed.etats, typed.colonnes_ignorees) == ({"DP": "vivant", "3": "mort"}, ("Nature", "F"))


@pytest.mark.parametrize("name", ["boisement", "gfsc"])
def test_the_shared_cases_give_the_same_assessment(name):
    dossier = shared_case(name)
    assert outcome(read_back(workbook_of(dossier), dossier.files)) == outcome(dossier)


@pytest.mark.parametrize("index", range(6))
def test_generated_dossiers_give_the_same_assessment(index):
    dossier = generate(index, seed=5, method=METHODS[index % 2]).build()
    assert outcome(read_back(workbook_of(dossier), dossier.files)) == outcome(dossier)


def test_users_text_stays_text():
    dossier = changed("boisement-v2", AWKWARD)
    content = workbook_of(dossier)
    assert read_back(content, dossier.files).mapping() == dossier.mapping()
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {"s", "n", "d"}


def every_field(spec, numbers, rank):
    """A value for each field, all different, without regard to their making sense together."""
    if spec.kind == "group":
        return {
            key: every_field(field, numbers, rank)
            for key, field in spec.fields.items()
            if field.fields or field.kind != "group"
        }
    if spec.kind == "map":
        return {f"K{next(numbers)}": every_field(spec.item, numbers, rank) for _ in range(2)}
    if spec.kind == "list":
        return [every_field(spec.item, numbers, rank) for _ in range(2)]
    number = next(numbers)
    if spec.choices:
        return list(spec.choices)[rank % len(spec.choices)]
    by_key = {"numeros": "1-5", "format": 1, "departement": "2A", "commune": "2A004", "infradensite": 0.5}
    by_kind = {
        "number": 1 + number % 9,
        "integer": 1 + number % 4,
        "fraction": number % 100 / 100,
        "species": "Hêtre",
    }
    by_kind |= {"boolean": number % 2 == 0, "date": (dt.date(2020, 1, 1) + dt.timedelta(number)).isoformat()}
    return by_key.get(spec.key, by_kind.get(spec.kind, f"t{number}"))


def normalised(value, spec):
    if spec.scalar:
        return spec.scalar.dump(spec.scalar.read(value))
    if spec.kind == "list":
        return [normalised(item, spec.item) for item in value]
    return {key: normalised(inner, spec.item or spec.fields[key]) for key, inner in value.items()}


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("rank", [1, -1])
def test_every_field_of_the_schema_has_its_cell(name, rank):
    method = Library.of().method(name)
    data = every_field(method.schema, count(), rank) | {"methode": name}
    located, problems = open_upload(dossier_workbook(method, data), "d.xlsx").read(
        method.schema, method.vocabulary
    )
    assert problems == []
    assert normalised(located.data, method.schema) == normalised(data, method.schema)


@pytest.mark.parametrize("name", METHODS)
def test_a_blank_workbook_is_an_incomplete_draft(name):
    dossier = read_back(dossier_workbook(Library.of().method(name)), MemoryFiles({}))
    assert dossier.mapping() == {"format": 1, "methode": name}
    assert (outcome(dossier)["verdict"], outcome(dossier)["etat"]) == ("incomplet", "brouillon")


def test_cells_have_french_lists_and_codes_are_text():
    editing = Editing()
    cell = editing.field("porteur.propriete")
    rule = next(rule for rule in cell.parent.data_validations.dataValidation if cell.coordinate in rule.sqref)
    offered = [
        row[0].value for row in editing.book["Listes"][rule.formula1.partition("!")[2].replace("$", "")]
    ]
    assert (cell.value, offered) == (
        "Forêt privée",
        ["Forêt privée", "Forêt de collectivité", "Forêt de l'État"],
    )
    assert editing.field("localisation.commune").number_format == "@"
    assert editing.cell("Îlots", "id", 10).number_format == "@"
