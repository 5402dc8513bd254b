import os

import pytest

from bascarbone.support.reading import read_bytes

# Windows rewrites the first and stops at the second, unless the file is opened as binary.
CONTENT = b"essence;age\r\n\x1a" * 100


@pytest.mark.parametrize("now", [b"", CONTENT[:7], CONTENT, CONTENT + b"x", CONTENT * 300], ids=len)
def test_a_file_is_read_whole_even_if_it_changes_once_measured(tmp_path, monkeypatch, now):
    path = tmp_path / "table.csv"
    path.write_bytes(CONTENT)
    measured = path.stat()
    path.write_bytes(now)
    with monkeypatch.context() as patch:
        patch.setattr(os, "stat", lambda _: measured)
        read = read_bytes(path)
    assert read == now


def test_a_file_is_read_whole_from_a_disk_that_gives_it_in_pieces(tmp_path, monkeypatch):
    path, read = tmp_path / "table.csv", os.read
    path.write_bytes(CONTENT)
    monkeypatch.setattr(os, "read", lambda descriptor, size: read(descriptor, min(size, 64)))
    assert read_bytes(path) == CONTENT
