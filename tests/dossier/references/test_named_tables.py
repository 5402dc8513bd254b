import datetime as dt

import pytest

from bascarbone.assessment import Library, assess, build_dossier, load_dossier
from bascarbone.documents.reports.kinds import ReportOptions
from bascarbone.documents.reports.record import record_of
from bascarbone.documents.verification.embedded import EmbeddedFiles
from bascarbone.documents.workbooks.conversion import save_as
from bascarbone.dossier import attachments
from bascarbone.dossier.common import DataFile
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.references.table_copy import HEADER_ROW, read_copy
from bascarbone.dossier.references.yield_catalogue import all_series, catalogue_table, table_names
from bascarbone.dossier.tables.yields import read_yield_table
from bascarbone.support.errors import InputError

DOUGLAS, COPY = "Douglas, Bade-Wurtemberg, classe 13", "catalogue/douglas-bade-wurtemberg-13.csv"
ON = dt.date(2024, 1, 1)


def planting(table, files=None):
    stand = {"id": "A1", "essence": "Douglas", "surface_ha": 2, "revolution_ans": 55, "table": table}
    mapping = {
        "methode": "boisement-v2",
        "localisation": {"commune": "Ahun"},
        "options": {"produits": False, "substitution": False},
        "ilots": [{"id": "A", "reference": "prairie", "peuplements": [stand]}],
    }
    return build_dossier(mapping, MemoryFiles(files or {}))


def test_every_table_reads_back_with_its_source():
    tables = [table for series in all_series().values() for table in series]
    assert len(tables) == len(table_names())
    for table in tables:
        rows = read_yield_table(table.copy(), DataFile(fichier="t", ligne_entete=HEADER_ROW), table.name)
        assert rows.standing.tolist() == table.rows["sur_pied"]
        assert (rows.total, rows.thinned.any(), rows.receipt.doubts) == (table.total, table.has_thinnings, ())
        assert read_copy("catalogue", table.copy()) == table.cited
        assert "unknown" not in table.source


def test_thinnings_follow_from_total_production():
    # The package's rows at 30 and 35 years: 251 and 329 m³ standing, 268 and 385 m³ produced.
    rows = planting({"nom": DOUGLAS}).tables["ilots.0.peuplements.0.table"]
    assert (rows.ages[1:3].tolist(), rows.standing[1:3].tolist()) == ([30, 35], [251, 329])
    assert rows.thinned[1:3].tolist() == [17, 39]


def test_a_name_gives_what_its_rows_give_and_prints_its_source():
    rows = catalogue_table(DOUGLAS).rows
    lines = zip(rows["ages"], rows["sur_pied"], rows["eclaircies"], strict=True)
    own = "\n".join(["age;volume;eclaircie", *(";".join(map(str, line)) for line in lines)])
    named = assess(planting("douglas bade-wurtemberg 13"), ON)
    assert named.credits.gross == assess(planting("t.csv", {"t.csv": own.encode()}), ON).credits.gross > 0
    (said,) = (finding.message for finding in named.findings if finding.rule == "table_du_catalogue")
    assert "Marschall" in said and "aucune table n'est française" in said


def test_a_report_reproduces_once_the_catalogue_has_changed(monkeypatch):
    result = assess(planting({"nom": DOUGLAS}), ON)
    record = record_of(result, "completude", ReportOptions())
    assert list(record.data_files) == [COPY]
    monkeypatch.setattr(attachments, "catalogue_table", lambda name: None)
    again = build_dossier(record.dossier, EmbeddedFiles(record.data_files, {}))
    assert assess(again, ON).to_json() == result.to_json()


@pytest.mark.parametrize("name", ["dossier.yaml", "dossier.xlsx", "dossier.zip"])
def test_a_named_table_is_saved_with_its_copy(tmp_path, name):
    dossier = planting({"nom": DOUGLAS})
    save_as(dossier, tmp_path / name, Library.of())
    assert load_dossier(tmp_path / name).data_files == dossier.data_files


@pytest.mark.parametrize(
    ("table", "files", "cause"),
    [
        ({"nom": "Douglas, Bade, classe 13"}, {}, f"vouliez-vous dire « {DOUGLAS} »"),
        ({"nom": DOUGLAS, "fichier": "t.csv"}, {}, "ne prend pas de clé « fichier »"),
        ({"nom": DOUGLAS}, {COPY: catalogue_table(DOUGLAS).copy().replace(b"251", b"351")}, "a été modifiée"),
    ],
)
def test_refusals(table, files, cause):
    with pytest.raises(InputError, match=cause):
        planting(table, files)
