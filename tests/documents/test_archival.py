"""The rules of PDF/A-3 (ISO 19005-3) that need no validator, the tags, and very long texts."""

import io
import re

import pypdf
import pytest
from pypdf import generic

from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.pdf.long_text import in_short_runs
from bascarbone.documents.signing import sign_pdf
from bascarbone.documents.signing.pdffile import open_pdf
from bascarbone.documents.verification.legibility import illegible
from bascarbone.documents.verification.painter import marks_of
from tests.documents.reports.reading import PLANTING, audited, pdf_of
from tests.documents.signing import kit

FORBIDDEN_KEYS = {
    "/Encrypt",
    "/JavaScript",
    "/JS",
    "/AA",
    "/OpenAction",
    "/XFA",
    "/TR",
    "/OPI",
    "/Alternates",
}


@pytest.fixture(scope="module")
def signed():
    """Twice in a frame, then with no visible block but with a timestamp."""
    pdf = pdf_of(audited(PLANTING), "suivi", final=True)
    for _ in range(2):
        pdf = sign_pdf(pdf, kit.identity(), reason="Vu")
    with kit.timestamp_server(kit.Authority().timestamper()) as (url, _):
        return sign_pdf(pdf, kit.identity(), timestamp_url=url)


@pytest.fixture(scope="module")
def reader(signed):
    return pypdf.PdfReader(io.BytesIO(signed), strict=True)


@pytest.fixture(scope="module")
def objects(reader):
    return objects_of(reader)


def objects_of(reader):
    found, seen, waiting = [], set(), [reader.trailer]
    while waiting:
        one = waiting.pop()
        if isinstance(one, generic.IndirectObject):
            waiting += [] if one.idnum in seen else [one.get_object()]
            seen.add(one.idnum)
            continue
        found.append(one)
        waiting += (
            [*one, *dict.values(one)] if isinstance(one, dict) else one if isinstance(one, list) else []
        )
    return found


def having(objects, key, value=None):
    found = [one for one in objects if isinstance(one, dict) and key in one and value in (None, one[key])]
    assert found
    return found


def longest_string(objects):
    strings = (generic.TextStringObject, generic.ByteStringObject)
    return max(len(one.original_bytes) for one in objects if isinstance(one, strings))


def test_strings_names_and_numbers_stay_within_their_limits(objects):
    assert 16_000 < longest_string(objects) <= 32_767
    assert max(len(one.encode()) for one in objects if isinstance(one, generic.NameObject)) <= 127
    assert max(abs(one) for one in objects if isinstance(one, int)) < 2**31


def test_a_very_long_heading_makes_no_long_string():
    pdf = html_to_pdf(f"<title>{'é' * 17_000}</title><h2 style='font-size: 1pt'>{'é' * 17_000}</h2>")
    assert longest_string(objects_of(pypdf.PdfReader(io.BytesIO(pdf)))) <= 32_767


def test_the_file_is_framed_and_identified_as_required(signed, reader):
    assert re.match(rb"%PDF-1\.[0-7]\n%[\x80-\xff]{4}", signed)
    assert re.search(rb"%%EOF\r?\n?\Z", signed)
    assert len(reader.trailer["/ID"]) == 2
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "U")
    assert not re.search(rb"<\?xpacket[^>]*(bytes|encoding)=", reader.root_object["/Metadata"].get_data())
    assert list(reader.xmp_metadata.dc_title.values()) == [reader.metadata.title]
    (intent,) = (one.get_object() for one in reader.root_object["/OutputIntents"])
    assert (intent["/S"], intent["/DestOutputProfile"].get_data()[16:20]) == ("/GTS_PDFA1", b"RGB ")


def test_nothing_is_active_external_or_encrypted(objects):
    assert not FORBIDDEN_KEYS.intersection(key for one in objects if isinstance(one, dict) for key in one)
    for stream in (one for one in objects if isinstance(one, generic.StreamObject)):
        assert "/F" not in stream
        assert stream.get("/Filter") in (None, "/FlateDecode")


def test_every_font_is_embedded_and_maps_to_unicode(objects):
    assert all("/FontFile2" in one for one in having(objects, "/Type", "/FontDescriptor"))
    for font in having(objects, "/Type", "/Font"):
        assert font["/Subtype"] == "/Type0" or font["/CIDToGIDMap"] == "/Identity"
    for font in having(objects, "/Subtype", "/Type0"):
        pairs = re.findall(rb"<(\w{4})> <(\w*)>", font["/ToUnicode"].get_data().partition(b"beginbfchar")[2])
        assert pairs
        assert not [
            pair for pair in pairs if pair[0] == b"0000" or pair[1] in (b"", b"0000", b"feff", b"fffe")
        ]


def test_each_attachment_has_its_type_and_its_relationship(reader, objects):
    files = having(objects, "/EF")
    assert len(files) == len(reader.root_object["/AF"])
    for file in files:
        assert {"/F", "/UF"} <= file.keys()
        assert file["/AFRelationship"] in ("/Source", "/Data", "/Supplement")
        assert re.fullmatch(r"/[\w.+-]+/[\w.+-]+", file["/EF"]["/F"]["/Subtype"])
        assert "/ModDate" in file["/EF"]["/F"]["/Params"]


def test_signatures_print_and_carry_their_own_appearance(reader, objects):
    assert not reader.root_object["/AcroForm"].get("/NeedAppearances")
    for widget in having(objects, "/Subtype", "/Widget"):
        print_flag, hiding_flags = 4, 1 | 2 | 32 | 256
        assert widget["/F"] & (print_flag | hiding_flags) == print_flag
        left, bottom, right, top = widget["/Rect"]
        assert (left, bottom) == (right, top) or list(widget["/AP"]) == ["/N"]
    assert not any(b"/MCID" in form.get_data() for form in having(objects, "/Subtype", "/Form"))


def test_pages_nest_their_graphics_states_no_deeper_than_allowed(reader):
    for page in reader.pages:
        depth = 0
        for operator in re.findall(rb"^[qQ]$", page.get_contents().get_data(), re.MULTILINE):
            depth += 1 if operator == b"q" else -1
            assert 0 <= depth <= 28


def test_a_screen_reader_finds_headings_tables_and_described_charts(reader, objects):
    assert (reader.root_object["/Lang"], reader.root_object["/MarkInfo"]["/Marked"].value) == ("fr", True)
    assert {"/H1", "/H2", "/P", "/Table"} <= {one["/S"] for one in having(objects, "/Type", "/StructElem")}
    assert all(figure["/Alt"] for figure in having(objects, "/S", "/Figure"))
    # Each cell of a table of facts is read with the header of its row.
    rows = ([cell.get_object() for cell in row["/K"]] for row in having(objects, "/S", "/TR"))
    facts = [cells for cells in rows if [cell["/S"] for cell in cells] == ["/TH", "/TD"]]
    assert facts
    assert all(header["/ID"] in cell["/A"]["/Headers"] for header, cell in facts)


@pytest.mark.parametrize("unit", ["x", "a\u00a0", "\u00a0", "&amp;", "mot ", "mot\n"])
def test_a_long_text_is_laid_out_in_short_runs(unit):
    html = in_short_runs(f"<p>{unit * 4000}</p>")
    assert max(map(len, re.split("<[^>]*>", html))) < 400
    assert re.sub("<[^>]*>|\u200b", "", html) == unit * 4000
    assert not re.search(r"&\w*[\u200b<]", html)


def test_an_endless_word_is_printed_whole_and_legibly():
    word = "x1-é" * 250
    marks = marks_of(
        open_pdf(html_to_pdf(f"<table><tr><td>{word}</td><td>12</td></tr></table><p>a b</p>"), "")
    )
    assert f"{word}12a b" in "".join(mark.text for mark in marks)
    assert illegible(marks) == []
