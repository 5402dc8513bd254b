"""Comparing a PDF's pages with those that its data gives when printed again."""

import difflib
from itertools import groupby, zip_longest

from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.documents.signing import frames
from bascarbone.documents.signing.pdffile import entry, named
from bascarbone.documents.verification.differences import Difference
from bascarbone.documents.verification.marks import Mark
from bascarbone.support.text import quoted

_TOLERANCE_POINTS = 1.0
_MOST_LINES = 5_000
# The words in an empty frame, which a signature is meant to cover.
_PLACEHOLDER = "Non signé : sans signature, ce document n'est qu'un brouillon. Ce document ne vaut que signé."
_ACTIVE = ("/OpenAction", "/AA", "/OCProperties", "/Collection")


def reprint_differences(found: list[Mark], wanted: list[Mark]) -> list[Difference]:
    return _wording(found, wanted) or _drawing(found, wanted)


def additions(reader: PdfFileReader, marks: list[Mark]) -> list[Difference]:
    """Whatever is shown, or run, on top of the pages."""
    return _overlays(reader, marks) + _active_content(reader)


def _lines(marks: list[Mark]) -> list[tuple[int, str]]:
    rows = groupby((mark for mark in marks if mark.text), lambda mark: (mark.page, round(mark.points[1])))
    return [(page, " ".join(" ".join(mark.text for mark in row).split())) for (page, _), row in rows]


def _wording(found: list[Mark], wanted: list[Mark]) -> list[Difference]:
    shown, due = _lines(found), _lines(wanted)
    # Matching takes quadratic time; whatever lies beyond the limit is still compared as marks.
    left, right = ([text for _, text in lines[:_MOST_LINES]] for lines in (shown, due))
    differences = []
    for change, start, end, due_start, due_end in difflib.SequenceMatcher(None, left, right).get_opcodes():
        printed, computed = " ".join(left[start:end]), " ".join(right[due_start:due_end])
        if change == "equal" or printed == computed:
            continue
        page = (shown[start] if printed else due[due_start])[0]
        if printed and computed:
            cause = f"on lit {quoted(printed, 160)} au lieu de {quoted(computed, 160)}"
        else:
            cause = f"{quoted(printed, 160)} est en trop" if printed else f"il manque {quoted(computed, 160)}"
        differences.append(Difference(f"page {page + 1}", cause))
    return differences


def _drawing(found: list[Mark], wanted: list[Mark]) -> list[Difference]:
    for shown, due in zip_longest(found, wanted):
        if shown is None or due is None or not _alike(shown, due):
            cause = (
                "le texte est le même, mais pas le dessin : un élément est ajouté, masqué, déplacé ou modifié"
            )
            return [Difference(f"page {min(mark.page for mark in (shown, due) if mark) + 1}", cause)]
    return []


def _alike(shown: Mark, due: Mark) -> bool:
    if (shown.page, shown.look, shown.glyphs) != (due.page, due.look, due.glyphs):
        return False
    if (len(shown.points), len(shown.clip)) != (len(due.points), len(due.clip)):
        return False
    pairs = zip(shown.points + shown.clip, due.points + due.clip, strict=True)
    return all(abs(one - other) <= _TOLERANCE_POINTS for one, other in pairs)


def _overlays(reader: PdfFileReader, marks: list[Mark]) -> list[Difference]:
    """A signature's block is drawn above the page, and may show anything: it must hide no text."""
    written = [mark for mark in marks if mark.text.strip() and not mark.is_watermark]
    protected = [mark.box for mark in written if " ".join(mark.text.split()) not in _PLACEHOLDER]
    signed = {id(signature.sig_field) for signature in reader.embedded_signatures}
    differences = []
    for box, annotation in frames.annotations(reader):
        is_signature = id(annotation) in signed or id(entry(annotation, "/Parent")) in signed
        if (
            not is_signature
            or annotation["/Subtype"] != "/Widget"
            or "/A" in annotation
            or "/AA" in annotation
        ):
            differences.append(Difference(f"page {box.page + 1}", "une annotation ou un champ a été ajouté"))
        elif any(map(box.overlaps, protected)):
            differences.append(
                Difference(f"page {box.page + 1}", "le pavé d'une signature recouvre du texte")
            )
    return differences


def _active_content(reader: PdfFileReader) -> list[Difference]:
    form = entry(reader.root, "/AcroForm", {})
    if any(key in reader.root for key in _ACTIVE) or "/XFA" in form or named(reader, "/JavaScript"):
        return [
            Difference(
                "document", "il contient un script, une action ou un calque, qui peut changer l'affichage"
            )
        ]
    return []
