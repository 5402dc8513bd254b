"""Sending a file so that a browser never takes it for a page."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from bascarbone.support.text import printable

# Shown in the browser, if the content really starts so. Anything else is only ever saved.
_VIEWABLE = {b"%PDF-": "application/pdf", b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


def download(content: bytes, name: str, *, inline: bool = False, media_type: str = "") -> HttpResponse:
    viewable = next((kind for start, kind in _VIEWABLE.items() if content.startswith(start)), None)
    response = HttpResponse(content, content_type=media_type or viewable or "application/octet-stream")
    disposition = content_disposition_header(not (inline and viewable), printable(name))
    response["Content-Disposition"] = disposition or "attachment"
    # Browsers show a PDF as an object in a page of their own, and not at all in a sandbox.
    own = "object-src 'self'; style-src 'unsafe-inline'" if viewable == "application/pdf" else "sandbox"
    response["Content-Security-Policy"] = f"default-src 'none'; frame-ancestors 'none'; {own}"
    return response
