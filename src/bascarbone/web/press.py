"""The server lays PDFs out in a process of its own, and keeps them: pages never wait for the layout."""

import hashlib
import multiprocessing
import os
import threading
import time
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from bascarbone.documents.pdf import Attachment, printer
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.parallel import prepare_worker
from bascarbone.support.resources import bundled

_KEPT_S, _MOST_BYTES = 30 * 86400, 200_000_000


def _prepare() -> None:
    prepare_worker()
    if hasattr(os, "nice"):
        os.nice(10)


class Press:
    """Stands in for `printer.lay_out`. What it keeps in `folder` can be deleted at any time."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._starting = folder, threading.Lock()
        self._pool: ProcessPoolExecutor | None = None
        style = (bundled("reports") / "print.css").read_bytes()
        self._edition = repr((style, version("bascarbone"), version("weasyprint"))).encode()

    def __call__(self, html: str, attachments: list[Attachment], tagged: bool) -> bytes:
        files = [
            (a.name, a.description, a.relationship, hashlib.sha256(a.content).digest()) for a in attachments
        ]
        key = hashlib.sha256(self._edition + repr((html, files, tagged)).encode()).hexdigest()
        with suppress(OSError):
            return (self._folder / f"{key}.pdf").read_bytes()
        pdf = self._lay_out(html, attachments, tagged)
        with suppress(OSError, InputError):
            write_atomically(self._folder / f"{key}.pdf", pdf)
            self._prune()
        return pdf

    def _lay_out(self, html: str, attachments: list[Attachment], tagged: bool) -> bytes:
        with self._starting:
            # Started when first needed, so after any fork of the server.
            pool = self._pool = self._pool or ProcessPoolExecutor(
                1, multiprocessing.get_context("spawn"), _prepare
            )
        try:
            return pool.submit(printer.lay_out, html, attachments, tagged).result()
        except BrokenExecutor:
            self._pool = None
            raise InputError.of(
                "L'impression s'est interrompue, peut-être faute de mémoire. Réessayez."
            ) from None

    def _prune(self) -> None:
        kept = 0
        for path, status in sorted(
            ((p, p.stat()) for p in self._folder.glob("*.pdf")), key=lambda one: -one[1].st_mtime
        ):
            kept += status.st_size
            if kept > _MOST_BYTES or status.st_mtime < time.time() - _KEPT_S:
                path.unlink(missing_ok=True)
