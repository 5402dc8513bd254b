import csv
import hashlib
import io

import openpyxl
import pytest
import yaml

from bascarbone.assessment import assess, build_dossier
from bascarbone.documents.fieldwork import field_sheet, field_workbook
from bascarbone.dossier.files import MemoryFiles
from bascarbone.methods.gfsc.sampling import samples
from bascarbone.support.errors import InputError
from bascarbone.support.reading import decode
from tests.assessment.examples import assessed, example
from tests.documents.reports.reading import AFTER_AUDIT, FOREST, PLANTING, pdf_text, wording


def rebuilt(method, mapping, **more_files):
    dossier = example(method)
    files = {name: dossier.files.read(name) for name in (*dossier.data_files, *dossier.documents)}
    return assess(build_dossier(mapping, MemoryFiles(files | more_files)), AFTER_AUDIT)


def handed_back(method, book, replaced):
    """The example, its audit's measures replaced by the lines that the workbook says to add."""
    guide = [cell.value or "" for cell in book.worksheets[0]["A"]]
    start = next(row for row, line in enumerate(guide) if line.endswith("de l'audit :"))
    mapping, output = example(method).mapping(), io.BytesIO()
    mapping["evenements"][-1] |= {replaced: None, **yaml.safe_load("\n".join(guide[start + 1 :]))}
    book.save(output)
    return rebuilt(method, mapping, **{"releves.xlsx": output.getvalue()})


def opened(result, seed=None):
    return openpyxl.load_workbook(io.BytesIO(field_workbook(result, seed)))


def remeasured(seed):
    """The workbook, filled in with the very trees of the initial inventory."""
    book = opened(assessed(FOREST), seed)
    for name in ("S1", "S2"):
        sheet, text = (
            book[f"Strate {name}"],
            decode(example(FOREST).data_files[f"inventaire-{name.lower()}.csv"], ""),
        )
        for plot, species, distance, diameter in list(csv.reader(text.splitlines(), delimiter=";"))[2:]:
            free = (
                row
                for row in sheet.iter_rows(min_row=2, max_col=4)
                if row[0].value == plot and not row[1].value
            )
            for cell, value in zip(next(free, [])[1:], (species, int(diameter), distance), strict=False):
                cell.value = value
    return book


def test_the_draw_can_be_repeated_with_sha256_alone():
    order = sorted(range(1, 25), key=lambda plot: hashlib.sha256(f"42|S1|{plot}".encode()).hexdigest())
    drawn = samples(assessed(FOREST), "42")["S1"].names
    assert drawn == [str(plot) for plot in sorted(order[:5])] == ["2", "13", "15", "19", "21"]
    assert samples(assessed(FOREST), "43")["S1"].names != drawn
    assert len(samples(assessed(FOREST), None)["S1"].names) == 24


@pytest.mark.parametrize(("area_column", "count", "open_ended"), [(";Surface (ha)", 2, False), ("", 8, True)])
def test_a_census_draws_whole_units_until_the_required_area(area_column, count, open_ended):
    mapping = example(FOREST).mapping()
    mapping["strates"][1]["inventaire"] |= {"fichier": "plein.csv", "type": "plein", "protocole": None}
    rows = [f"U{unit};Chêne sessile;55;250{area_column and ';2,75'}" for unit in range(8)]
    census = "\n".join([f"Unité de gestion;Essence;Diamètre (cm);Effectif{area_column}", *rows]).encode()
    result = rebuilt(FOREST, mapping, **{"plein.csv": census})
    sample = samples(result, "42")["S2"]
    assert (len(sample.names), sample.open_ended) == (count, open_ended)
    assert opened(result, "42")["Strate S2"]["A1"].value == "Unité de gestion"


def test_the_sheet_prints_the_seed_the_plots_and_the_thresholds():
    text = pdf_text(field_sheet(assessed(FOREST), "42"))
    assert "Graine du tirage : 42" in text
    assert "Placettes à mesurer 2, 13, 15, 19, 21" in text
    assert "A2 Mélèze d'Europe 1,6 ha 900" in pdf_text(field_sheet(assessed(PLANTING)))


def test_plot_counts_become_densities_by_stand():
    book = opened(assessed(PLANTING))
    counts = [("A1", 1, 100, 12), ("A1", 2, 300, 28), ("A2", 1, 200, 15), ("B1", 1, 100, 0)]
    for row, values in enumerate(counts, 2):
        for column, value in enumerate(values, 1):
            book["Comptages"].cell(row, column, value)
    readings = handed_back(PLANTING, book, "densites").figures.lists["audits"][0].lists["releves"]
    assert [reading["densite"] for reading in readings] == [1000, 750, 0]


def test_a_partial_control_reads_back_and_its_report_repeats_the_draw():
    result = handed_back(FOREST, remeasured("42"), "volumes_recoltables_m3_ha")
    for reading in result.figures.lists["audits"][0].lists["releves"]:
        assert reading["placettes"] == 5
        assert float(reading["volume_minimal_m3_ha"] / reading["volume_m3_ha"]) == pytest.approx(0.9 * 0.9)
    assert "S1 : 2, 13, 15, 19, 21. L'inventaire de l'audit suit ce tirage." in wording(
        result, "verification"
    )


def test_plots_that_were_not_the_drawn_ones_are_reported():
    book = remeasured("42")
    next(
        cell for cell in book.worksheets[0]["A"] if str(cell.value).startswith("graine")
    ).value = "graine: 43"
    result = handed_back(FOREST, book, "volumes_recoltables_m3_ha")
    assert "Absentes de l'inventaire de l'audit" in wording(result, "verification")


@pytest.mark.parametrize("method", [PLANTING, FOREST])
def test_a_dossier_with_nothing_to_measure_is_refused(method):
    with pytest.raises(InputError, match="identifiant"):
        field_workbook(assess(build_dossier({"methode": method}), AFTER_AUDIT))
