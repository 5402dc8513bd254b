"""Every way of saving a table gives the same values; what is past the limits is refused."""

import datetime as dt
import io
import zipfile

import openpyxl
import pytest

from bascarbone.dossier.tables.formats.archive import open_zip, read_member
from bascarbone.dossier.tables.formats.sheets import read_sheets
from bascarbone.support import limits
from bascarbone.support.errors import InputError
from tests.dossier.tables.kit import ods, saved, xls, xlsx, yields

HEADER = ["Âge", "Volume", "Éclaircie"]
ROWS = [[20, 98.5, 0], [25, 178, 24.5], [110, 1035, 67]]
FRENCH = "Âge;Volume;Éclaircie\r\n20;98,5;0\r\n25;178;24,5\r\n110;1035;67\r\n"
DRESSED = [
    ["Douglas, table fictive"],
    [],
    [None, *HEADER],
    *([None, *row] for row in ROWS),
    [],
    [None, "Total", 9, 9],
]

SAME = {
    **{name: FRENCH.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")},
    "commas": "age,volume,eclaircie\n20,98.5,\n25,178,24.5\n110,1035,67",
    "quoted decimal commas": 'age,volume,eclaircie\n20,"98,5",0\n25,178,"24,5"\n110,1035,67',
    "tabs": FRENCH.replace(";", "\t"),
    "old mac": FRENCH.replace("\r\n", "\r"),
    "declared separator": "sep=;\n" + FRENCH,
    "padded quotes": FRENCH.replace("178", ' "178" '),
    "thin spaces": FRENCH.replace("1035", "1\u202f035"),
    "settled comma": FRENCH.replace("24,5", "24,500").replace(";67", ";67,0"),
    "units": "ÂGE (ans);VOLUME (m³/ha);eclaircie_m3_ha\n20 ans;98,5 m³/ha;-\n25;178 m3;24,5\n110;1035;67",
    "unit row": FRENCH.replace("cie\r\n", "cie\nans;m3/ha;m3/ha\n"),
    "units twice": FRENCH.replace("Volume;Éclaircie\r\n", "Volume (m³/ha);Éclaircie\n(ans);(m³/ha);-\n"),
    "titles and totals": f"Table, classe 2\nEssence;Douglas\n\n{FRENCH};;\nTOTAL;1311;91\nSource : fictive",
    "empty rows": FRENCH.replace("\r\n", "\n;;\n\n") + ";;\n" * 600_000,
    "before and after": "Age;V avant éclaircie;V après éclaircie\n20;98,5;98,5\n25;202,5;178\n110;1102;1035",
    "before and removed": "Age;Volume avant;Volume prélevé\n20;98,5;\n25;202,5;24,5\n110;1102;67",
    "group row": ";Après éclaircie;;Éclaircie;\nAge;N;V;N;V\n20;9;98,5;0;0\n25;8;178;1;24,5\n110;7;1035;1;67",
    **{make.__name__: make for make in (xlsx, xls, ods)},
}


@pytest.mark.parametrize("form", SAME)
def test_same_values(form):
    content = SAME[form]
    table = yields(content(Notice=[["Lisez-moi"]], Table=DRESSED) if callable(content) else content)
    assert [list(row) for row in zip(table.ages, table.standing, table.thinned, strict=True)] == ROWS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("age;volume\n20;98\n25;1,250", "ligne 3 : .*ambigu : écrivez 1250"),
        ("age;volume\n20;98,5\n25;1,250", "ligne 3 : .*ambigu"),
        ("age,volume\n20,980\n25,1.035", "ligne 3 : .*ambigu"),
        ("age,volume,eclaircie\n20,98,5,0\n25,178,24", "ligne 2 : la ligne a plus de valeurs"),
        ("age,volume,eclaircie\n20,98,5,\n25,178,24", "ligne 2 : la ligne a plus de valeurs"),
        ('age;volume\n20;"98\n25;178', "ligne 2 : guillemet"),
        ("age;volume\n20;98 kg\n25;178", "unité admise"),
        ("age;volume (ha)\n20;98\n25;abc", "ligne 3 : .*« abc » n'est pas un nombre"),
        ("age;volume;volume\n20;98;1\n25;178;2", r"colonnes: \{volume: B\}"),
        (f"{FRENCH}\nClasse 2\n{FRENCH}", "lignes 1 et 7 .*ligne_entete: 1"),
        ("", "aucun tableau"),
        ("age;volume\n", "aucune ligne"),
        ("%PDF-1.7\nage;volume", "pas un tableau"),
        (b"PK\x03\x04 truncated", "endommagé"),
        (b"\xd0\xcf\x11\xe0 truncated", "endommagé"),
        ("age;volume\n" + "1;1\n" * limits.TABLE_ROWS, "lignes admises"),
        ("age;volume" + ";x" * limits.TABLE_COLUMNS, "colonnes admises"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refusals(content, message):
    with pytest.raises(InputError, match=message):
        yields(content)


def test_choosing_among_tables():
    stacked = f"{FRENCH}\nClasse 2\nage;volume\n10;5\n15;9"
    assert yields(stacked, ligne_entete="1").ages.tolist() == [20, 25, 110]
    assert yields(stacked, ligne_entete="7").ages.tolist() == [10, 15]
    book = xlsx(F1=[HEADER, *ROWS], F2=[HEADER, *ROWS[1:]])
    assert yields(book, feuille="f2").ages.tolist() == [25, 110]
    with pytest.raises(InputError, match="feuilles « F1 » et « F2 »"):
        yields(book)
    with pytest.raises(InputError, match="pas de feuille « F3 »"):
        yields(book, feuille="F3")


def test_mapping_columns_by_title_or_letter():
    content = "Titre\nT;Stock;Sortie\n20;98;0\n25;178;24"
    table = yields(content, colonnes={"age": "A", "volume": "stock", "eclaircie": "C"})
    assert (table.standing.tolist(), table.thinned.tolist()) == ([98, 178], [0, 24])
    with pytest.raises(InputError, match="vouliez-vous dire « volume »"):
        yields(content, colonnes={"volum": "Stock"})
    with pytest.raises(InputError, match="« Stok » est introuvable"):
        yields(content, colonnes={"age": "T", "volume": "Stok"})


@pytest.mark.parametrize(
    ("cell", "message"),
    [("=1+1", "non calculée"), ("#DIV/0!", "en erreur"), (dt.date(2024, 5, 24), "est une date")],
)
@pytest.mark.parametrize("last", [67, None])
def test_a_cell_without_a_number_is_not_a_blank(cell, message, last):
    with pytest.raises(InputError, match=f"feuille T, ligne 3 : .*{message}"):
        yields(xlsx(T=[HEADER, ROWS[0], [25, 178, cell], [110, 1035, last]]))


def test_far_cells_are_refused_before_the_sheet_is_loaded():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "age", 1
    for content in (saved(book), ods(repeat=1_000_000, T=[[1]])):
        with pytest.raises(InputError, match="lignes admises"):
            read_sheets(content, "t")


def test_far_formatting_is_harmless():
    book = openpyxl.Workbook()
    book.active["A1"] = "age"
    book.active["XFD1048576"].number_format = "0.0"
    assert read_sheets(saved(book), "t")[0].rows == [["age"]]


def zipped(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def test_zip_limits(monkeypatch):
    content = zipped(a=b"x" * 600, b=b"y" * 600)
    assert read_member(open_zip(content, "t"), "a", "t") == b"x" * 600
    for limit, value, message in (
        ("UNZIPPED_BYTES", 1000, "décompressé"),
        ("ZIP_ENTRIES", 1, "plus de 1 fichiers"),
    ):
        monkeypatch.setattr(limits, limit, value)
        with pytest.raises(InputError, match=message):
            open_zip(content, "t")


def test_faults_are_capped_and_counted():
    with pytest.raises(InputError) as raised:
        yields("age;volume\n" + "".join(f"{age};x{age}\n" for age in range(1, 51)))
    assert len(raised.value.problems) == 21
    assert raised.value.problems[-1].cause == "et 30 autres erreurs"
