"""One zip file that holds the whole service, and moves it between SQLite and PostgreSQL."""

import io
import json
import os
import secrets
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps import apps
from django.core import serializers
from django.core.management.color import no_style
from django.core.serializers.base import DeserializationError
from django.db import IntegrityError, connection, models, transaction

from bascarbone.store import blobs, clock, integrity
from bascarbone.store import models as tables
from bascarbone.support.errors import InputError
from bascarbone.support.output import os_cause

FORMAT = 1
_MANIFEST, _ROWS, _FILES = "sauvegarde.json", "base.jsonl", "fichiers/"


def _tables() -> list[type[models.Model]]:
    """In any order: keys are checked when the transaction ends. Sessions and throttling are left out."""
    every = apps.get_app_config("store").get_models()
    return [table for table in every if table is not tables.Attempt]


@contextmanager
def _snapshot() -> Iterator[None]:
    """One consistent view that does not hold up writers, as `atomic` would on SQLite."""
    if connection.in_atomic_block:
        yield
    elif connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            yield
    else:
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")


def back_up(target: Path) -> int:
    """Safe while the service runs. Returns the number of projects."""
    if target.exists():
        raise InputError.of("un fichier porte déjà ce nom", str(target))
    draft = target.parent / f".{secrets.token_hex(8)}.tmp"
    try:
        with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "wb") as stream:
            with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
                count = _write(archive)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    except OSError as error:
        raise InputError.of(f"écriture impossible : {os_cause(error)}", str(target)) from None
    finally:
        draft.unlink(missing_ok=True)
    return count


def _write(archive: zipfile.ZipFile) -> int:
    with _snapshot(), io.TextIOWrapper(archive.open(_ROWS, "w", force_zip64=True), "utf-8") as rows:
        count = tables.Project.objects.count()
        for table in _tables():
            serializers.serialize("jsonl", table._default_manager.order_by("pk").iterator(), stream=rows)
    # After the rows: a file is on disk before the entry that cites it is committed.
    for path in sorted(blobs.folder().glob("*/*")):
        if blobs.DIGEST.fullmatch(path.name):
            archive.write(path, _FILES + path.name)
    archive.writestr(_MANIFEST, json.dumps({"format": FORMAT, "date": clock.now().isoformat()}))
    return count


def restore(source: Path) -> int:
    """Only into an empty service, and only if every chain and file then checks out."""
    if tables.User.objects.exists() or tables.Project.objects.exists():
        raise InputError.of("ce service n'est pas vide ; restaurez dans un répertoire et une base neufs")
    try:
        with zipfile.ZipFile(source) as archive, transaction.atomic():
            if json.loads(archive.read(_MANIFEST))["format"] != FORMAT:
                raise InputError.of("sauvegarde d'un format inconnu de cette version", str(source))
            _load(archive)
            if faults := integrity.check().faults:
                raise InputError(faults)
    except OSError as error:
        raise InputError.of(f"lecture impossible : {os_cause(error)}", str(source)) from None
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, DeserializationError, IntegrityError):
        raise InputError.of("ce n'est pas une sauvegarde intacte de bascarbone", str(source)) from None
    return tables.Project.objects.count()


def _load(archive: zipfile.ZipFile) -> None:
    for name in archive.namelist():
        if name.startswith(_FILES):
            blobs.put(archive.read(name))
    with io.TextIOWrapper(archive.open(_ROWS), "utf-8") as rows:
        for row in serializers.deserialize("jsonl", rows):
            row.save(force_insert=True)
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), _tables()):
            cursor.execute(statement)
