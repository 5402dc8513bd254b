"""HTML to PDF/A-3u through WeasyPrint, which can reach nothing but the bundled fonts and inline JPEGs."""

import base64
import contextlib
import io
import shutil
import threading
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from multiprocessing.util import Finalize
from types import ModuleType
from typing import Any

from bascarbone.documents.pdf.glyphs import within_font
from bascarbone.documents.pdf.long_text import in_short_runs
from bascarbone.support.errors import InputError
from bascarbone.support.resources import bundled

MISSING_PANGO = (
    "la bibliothèque Pango, nécessaire pour produire un PDF, est introuvable. Installez-la :\n"
    "  Debian, Ubuntu : sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
    "  Fedora : sudo dnf install pango\n"
    "  macOS : brew install pango\n"
    "  Windows : dans MSYS2, pacman -S mingw-w64-x86_64-pango"
)

# One font map serves the whole process, and Pango's are not thread-safe.
_PRINTING = threading.Lock()
# The service verifies each paper as soon as it has printed and signed it: (HTML, PDF), newest last.
_RECENT: deque[tuple[str, bytes]] = deque(maxlen=4)
_MOST_BYTES_KEPT = 2_000_000
_LONGEST_LABEL = 1_000
_JPEG = "data:image/jpeg;base64,"


@dataclass(frozen=True, slots=True)
class Attachment:
    """A file embedded in the PDF. `relationship` is PDF/A-3's: Source, Data or Supplement."""

    name: str
    content: bytes
    description: str = ""
    relationship: str = "Data"


Press = Callable[[str, list[Attachment], bool], bytes]


def html_to_pdf(html: str, attachments: Iterable[Attachment] = (), *, tagged: bool = True) -> bytes:
    """Tags let a screen reader follow the pages, and change nothing that they show."""
    pdf = _PRESSES[-1](html, list(attachments), tagged)
    if len(html) + len(pdf) <= _MOST_BYTES_KEPT:
        _RECENT.append((html, pdf))
    return pdf


def print_with(press: Press) -> None:
    """From now on, `press` does the work of `lay_out` for this process."""
    _PRESSES.append(press)


def lay_out(html: str, attachments: list[Attachment], tagged: bool) -> bytes:
    weasyprint = _weasyprint()
    embedded = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(file.content),
            name=file.name,
            description=file.description,
            relationship=file.relationship,
        )
        # A PDF name tree must be sorted, and WeasyPrint keeps the order it is given.
        for file in sorted(attachments, key=lambda file: file.name.encode())
    ]
    with _PRINTING:
        fetcher, fonts, stylesheet = _press()
        document = weasyprint.HTML(string=in_short_runs(within_font(html)), url_fetcher=fetcher)
        _mark_row_headers(document.etree_element)
        pdf: bytes = document.write_pdf(
            stylesheets=[stylesheet],
            font_config=fonts,
            attachments=embedded,
            pdf_variant="pdf/a-3u",
            pdf_tags=tagged,
            finisher=_conform,
        )
    return pdf


_PRESSES: list[Press] = [lay_out]


def printed_pages(html: str) -> bytes:
    """A PDF with the pages that `html` gives, and any attachments: one just printed here, or a new one."""
    pdf = next((pdf for printed, pdf in _RECENT.copy() if printed == html), None)
    return pdf or html_to_pdf(html, tagged=False)


def pango_version() -> int:
    _weasyprint()
    from weasyprint.text.ffi import pango

    return int(pango.pango_version())


def _mark_row_headers(root: Any) -> None:
    """A header with no scope is tagged as its column's."""
    for row in root.iter("tr"):
        if row.find("td") is not None:
            for header in row.findall("th"):
                header.set("scope", header.get("scope", "row"))


def _conform(_document: object, pdf: Any) -> None:
    """PDF/A lists an attachment once, and limits a string to 32,767 bytes."""
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
    for holder in (one for one in (pdf.info, *pdf.objects) if isinstance(one, dict)):
        for label in (holder[key] for key in ("Title", "Alt", "Desc") if key in holder):
            if len(label.string) > _LONGEST_LABEL:
                label.string = label.string[:_LONGEST_LABEL] + "…"


def _weasyprint() -> ModuleType:
    try:
        # WeasyPrint prints its own English advice before it fails.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise InputError.of(MISSING_PANGO) from None
    from PIL import ImageFile

    # WeasyPrint has just told Pillow to pass off half an image as a whole one, in all the process.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    module: ModuleType = weasyprint
    return module


def _remove_font_folder(fonts: Any) -> None:
    """WeasyPrint leaves this to the garbage collector, which comes too late or never."""
    if folder := vars(fonts).pop("_folder", None):
        shutil.rmtree(folder, ignore_errors=True)


@cache
def _press() -> tuple[Any, Any, Any]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    folder = bundled("reports")
    assets = {f"bundled:{font.name}": font for font in (folder / "fonts").glob("*.ttf")}

    class BundledFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith(_JPEG):
                content = base64.b64decode(url.removeprefix(_JPEG))
                return URLFetcherResponse(url, content, {"Content-Type": "image/jpeg"})
            if url not in assets:
                raise ValueError(f"not a bundled asset: {url}")
            return URLFetcherResponse(url, assets[url].read_bytes())

    fetcher, fonts = BundledFetcher(), FontConfiguration()
    # Unlike atexit, this also runs when a worker process ends.
    Finalize(None, _remove_font_folder, (fonts,), exitpriority=0)
    css = (folder / "print.css").read_text(encoding="utf-8")
    return fetcher, fonts, CSS(string=css, font_config=fonts, url_fetcher=fetcher)
