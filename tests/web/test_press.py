import io

import pypdf

from bascarbone.documents.pdf import Attachment
from bascarbone.web import press


def test_a_pdf_is_laid_out_elsewhere_once_and_the_oldest_go(tmp_path, monkeypatch):
    own, page = press.Press(tmp_path), "<title>Essai</title><p>1 555 tCO₂</p>"
    first, second = (own(page, [Attachment("a.txt", content)], True) for content in (b"1", b"2"))
    assert [pypdf.PdfReader(io.BytesIO(pdf)).attachments["a.txt"] for pdf in (first, second)] == [
        [b"1"],
        [b"2"],
    ]
    own._pool.shutdown()
    assert own(page, [Attachment("a.txt", b"1")], True) == first
    monkeypatch.setattr(press, "_MOST_BYTES", len(second))
    own._prune()
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [second]
