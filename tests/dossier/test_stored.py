"""Zipped dossiers, the limits, and arbitrary input: a result or a clear error, never a traceback."""

import contextlib
import copy
import io
import unicodedata
import zipfile
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bascarbone.assessment import build_dossier, load_dossier
from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.sources import open_upload
from bascarbone.dossier.tables.formats.sheets import Workbook, read_sheets
from bascarbone.dossier.tables.grid import Sheet
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support import limits
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled
from tests.assessment.examples import copied, example, without_outlines
from tests.dossier.workbook.kit import METHODS, example_workbook, outcome, read_back

FOLDER = bundled("examples") / "boisement-v2"
FILES = {path.relative_to(FOLDER).as_posix(): path.read_bytes() for path in FOLDER.rglob("*.*")}
FILES["dossier.yaml"] = without_outlines(FILES["dossier.yaml"].decode()).encode()
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=120)


def zipped(files, root=""):
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(root + name, content)
    return output.getvalue()


def read(content, name="d.zip"):
    return read_stored(open_upload(content, name))


def without_yaml():
    return {name: content for name, content in FILES.items() if name != "dossier.yaml"}


@pytest.mark.parametrize(
    "archive",
    [
        lambda: zipped(FILES),
        lambda: zipped(FILES | {"__MACOSX/._dossier.yaml": b"x", "ancien/dossier.yaml": b"x"}, "Mon projet/"),
        lambda: zipped({name.replace("/", "\\"): content for name, content in FILES.items()}, "a\\b\\"),
        lambda: zipped(without_yaml() | {"Dossier.xlsx": example_workbook("boisement-v2")}),
        lambda: zipped(
            without_yaml() | {"projet.xlsx": example_workbook("boisement-v2"), "~$projet.xlsx": b"x"}
        ),
    ],
)
def test_a_zip_gives_the_same_assessment_as_its_folder(archive):
    dossier, original = read(archive()), example("boisement-v2")
    assert outcome(dossier) == outcome(original)
    assert dossier.files.digest("pieces/calcul.pdf") == original.files.digest("pieces/calcul.pdf")


@pytest.mark.parametrize(
    "raw", ["Étude.pdf".encode("cp850"), unicodedata.normalize("NFD", "Étude.pdf").encode()]
)
def test_accented_names_from_windows_and_macos(raw):
    text = "methode: boisement-v2\npieces: {1: Étude.pdf}".encode()
    content = zipped({"dossier.yaml": text, "Q" * len(raw): b"x"}).replace(b"Q" * len(raw), raw)
    assert read(content).documents == {"Étude.pdf": True}


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.pdf": b"x"}, "ne contient ni dossier.yaml ni dossier.xlsx"),
        ({"a/dossier.yaml": b"x", "b/dossier.yaml": b"x"}, "plusieurs dossiers"),
        ({"dossier.yaml": b"x", "dossier.xlsx": b"x"}, "plusieurs dossiers"),
        ({"collectif.yaml": b"x", "a/dossier.yaml": b"x"}, "projet collectif"),
        ({"dossier.yaml": b"x", "../a.pdf": b"x"}, "sort du dossier"),
        ({"dossier.yaml": b"x", "a/b": b"x", "a\\b": b"y"}, "deux fois"),
        ({"dossier.yaml": zipped({"dossier.yaml": b"x"})}, "une archive dans une archive"),
        ({"p/dossier.yaml": b"methode: boisement-v2\nnon: x"}, "d.zip/p/dossier.yaml, ligne 2"),
    ],
)
def test_a_wrong_zip_is_explained(files, cause):
    with pytest.raises(InputError, match=cause):
        read(zipped(files))


def test_a_folder_with_two_versions_of_its_dossier_is_not_guessed(tmp_path):
    (copied("boisement-v2", tmp_path) / "dossier.xlsx").write_bytes(example_workbook("boisement-v2"))
    with pytest.raises(InputError, match=r"« dossier.xlsx » et « dossier.yaml » ; désignez le bon"):
        load_dossier(tmp_path)
    (tmp_path / "dossier.yaml").unlink()
    assert load_dossier(tmp_path).mapping() == example("boisement-v2").mapping()


def aliases(levels, width, depth=1):
    lines = ["a0: &a0 x"]
    for level in range(1, levels + 1):
        lines.append(f"a{level}: &a{level} {'[' * depth}{', '.join([f'*a{level - 1}'] * width)}{']' * depth}")
    return "\n".join(lines).encode()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"#" * (limits.YAML_BYTES + 1), "taille admise de 2 Mo"),
        (lambda: b"nom: " + b"[" * 100_000, "30 niveaux"),
        (lambda: aliases(9, 9), "trop d'alias"),
        (lambda: aliases(3, 1, depth=20), "30 niveaux"),
        (lambda: b"a: &a x\nb: [" + b"*a, " * (limits.YAML_ALIASES + 1) + b"]", "trop d'alias"),
        (lambda: b"a: &a [*a]", "ne renvoie à rien"),
        (lambda: b"a: [" + b"x," * limits.YAML_NODES + b"]", "valeurs, alias compris"),
        (lambda: b"methode: boisement-v2\nnom: " + b"x" * 10_001, r"10\s001 caractères, pour 10\s000 admis"),
        (lambda: zipped({str(n): b"" for n in range(limits.ZIP_ENTRIES + 1)}), "plus de 5000 fichiers"),
        (lambda: declaring(zipped({"dossier.yaml": b"x"}), limits.UNZIPPED_BYTES + 1), "dépasse les 300 Mo"),
        (lambda: declaring(zipped({"dossier.yaml": b"x"}), limits.FILE_BYTES + 1), "taille admise de 50 Mo"),
    ],
)
def test_input_past_a_limit_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content(), "d")


def declaring(archive, size):
    at = archive.rindex(b"PK\x01\x02") + 24
    return archive[:at] + size.to_bytes(4, "little") + archive[at + 4 :]


def test_a_huge_file_is_refused_before_it_is_read(tmp_path):
    with (tmp_path / "dossier.xlsx").open("wb") as stream:
        stream.truncate(100 * limits.FILE_BYTES)
    with pytest.raises(InputError, match="taille admise de 50 Mo"):
        load_dossier(tmp_path)


def test_aliases_within_the_limits_are_read():
    text = b"methode: boisement-v2\nilots:\n- &a {id: A, reference: culture}\n- {<<: *a, id: B}"
    assert [(block.id, block.reference) for block in read(text, "d").data.ilots] == [
        ("A", "culture"),
        ("B", "culture"),
    ]


@contextlib.contextmanager
def result_or_clear_error():
    try:
        yield
    except InputError as error:
        assert error.problems and all(problem.cause for problem in error.problems)


def paths_in(node, path=()):
    children = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    return [each for key, child in children for each in [(*path, key), *paths_in(child, (*path, key))]]


WORDS = [
    "",
    "0",
    "-1",
    "1e99",
    "1,250",
    "20 %",
    "oui",
    "2199-12-31",
    "1900-01-01",
    "Hêtre",
    "audit",
    "n° 2",
    "../x",
]
scalars = (
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.dates()
    | st.text(max_size=8)
    | st.sampled_from(WORDS)
)
keys = st.sampled_from(["id", "fichier", "type", "date", "lignes", "1"]) | st.text(max_size=3)
values = st.recursive(
    scalars, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(keys, inner, max_size=2)
)


@seeded
@given(st.sampled_from(METHODS), st.integers(0, 10**6), values)
def test_any_value_anywhere(method, rank, value):
    mapping = holder = copy.deepcopy(example(method).mapping())
    paths = paths_in(mapping)
    *parents, last = paths[rank % len(paths)]
    for key in parents:
        holder = holder[key]
    holder[last] = value
    with result_or_clear_error():
        dossier = build_dossier(mapping, example(method).files)
        assert outcome(dossier)["verdict"]
        # Whatever is accepted can be written back, and means the same.
        again = read_back(yaml_text(dossier.mapping()).encode(), dossier.files, "d.yaml")
        assert again.mapping() == dossier.mapping()


@seeded
@given(
    st.sampled_from([FILES["dossier.yaml"], zipped(FILES), "workbook"]),
    st.lists(
        st.tuples(
            st.integers(0, 10**6),
            st.integers(0, 9),
            st.text(":,{}[]&*!-\n \"'0é", max_size=3) | st.binary(max_size=3),
        ),
        min_size=1,
        max_size=3,
    ),
)
def test_any_damage_to_a_file(original, edits):
    content = bytearray(example_workbook("gfsc-v1") if isinstance(original, str) else original)
    for at, length, inserted in edits:
        at, new = at % len(content), inserted.encode() if isinstance(inserted, str) else inserted
        content[at : at + (len(new) if content.startswith(b"PK") else length)] = new
    with result_or_clear_error():
        assert read_back(bytes(content), example("boisement-v2").files, "d").method.id in METHODS


@cache
def example_sheets(method):
    return {sheet.name: sheet.rows for sheet in read_sheets(example_workbook(method), "d")}


cells = (
    st.booleans()
    | st.floats(allow_nan=False)
    | st.dates()
    | st.times()
    | st.text(max_size=6)
    | st.sampled_from([*WORDS, "id", "#cle", "Clé"])
)


@seeded
@given(st.sampled_from(METHODS), st.lists(st.tuples(st.integers(0, 10**6), cells), min_size=1, max_size=4))
def test_any_cell_anywhere(method, edits):
    sheets = {name: [list(row) for row in rows] for name, rows in example_sheets(method).items()}
    spots = [
        (row, at) for name in sheets if name != "Listes" for row in sheets[name][2:] for at in range(len(row))
    ]
    for rank, cell in edits:
        row, at = spots[rank * 7919 % len(spots)]
        row[at] = cell
    with pytest.MonkeyPatch.context() as patch, result_or_clear_error():
        original = Workbook.sheet
        patch.setattr(
            Workbook, "sheet", lambda book, n: Sheet(n, sheets[n]) if n in sheets else original(book, n)
        )
        assert outcome(read_back(example_workbook(method), example(method).files))["verdict"]
