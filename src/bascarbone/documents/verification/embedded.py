"""Reading back what a report embeds. It comes from whoever made the file, so nothing in it is trusted."""

import datetime as dt
import json
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field
from pyhanko.pdf_utils.reader import PdfFileReader

from bascarbone.documents.photographs import is_printable
from bascarbone.documents.reports import record as names
from bascarbone.documents.reports.kinds import ReportOptions
from bascarbone.documents.reports.record import Provenance, Record, sha256
from bascarbone.documents.signing.pdffile import named
from bascarbone.support.errors import InputError
from bascarbone.support.text import quoted

Digest = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]


class _Options(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    definitif: bool
    audit: int | None
    auteur: str
    reference: str
    message: str
    recours: str
    collectif: str
    # Absent from the reports of 0.1.0.
    contact: str = ""
    retrait: str = ""
    evenement: int | None = None


class _DataFile(BaseModel):
    fichier: str
    sha256: Digest


class _Manifest(BaseModel):
    logiciel: Annotated[str, Field(pattern="^[0-9][0-9A-Za-z.+-]{0,30}$")]
    edition: Digest
    document: str
    date: dt.date
    options: _Options
    methode: str
    empreinte_regles: Digest
    donnees: dict[str, _DataFile]
    pieces: dict[str, Digest]
    photographies: dict[str, _DataFile] = {}
    classeur: _DataFile | None = None


@dataclass(frozen=True)
class EmbeddedFiles:
    """A dossier's files as a report holds them: tables whole, and supporting documents by digest alone."""

    contents: Mapping[str, bytes]
    digests: Mapping[str, str]

    def exists(self, name: str) -> bool:
        return name in self.contents or name in self.digests

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            raise InputError.of("ce fichier n'est pas joint au PDF", name)
        return self.contents[name]

    def digest(self, name: str) -> str:
        return self.digests.get(name) or sha256(self.read(name))


def read_record(reader: PdfFileReader) -> Record:
    """Raises InputError if the embedded data is absent, damaged or at odds with its own digests."""
    entries = named(reader, "/EmbeddedFiles")
    files = {name: spec["/EF"]["/F"].data for name, spec in entries}
    if names.MANIFEST not in files:
        raise InputError.of("ce PDF ne contient pas les données d'un rapport de bascarbone")
    written = _mapping(files, names.MANIFEST)
    if written.get("format") != names.FORMAT:
        found = quoted(written.get("format"))
        raise InputError.of(
            f"les données jointes sont au format {found} ; mettez bascarbone à jour pour les lire"
        )
    try:
        manifest = _Manifest.model_validate(written)
    except ValueError:
        raise InputError.of("ce fichier joint est incomplet ou mal formé", names.MANIFEST) from None
    expected = [names.MANIFEST, names.DOSSIER, names.ASSESSMENT, names.RULES]
    expected += [file.fichier for file in (*manifest.donnees.values(), *manifest.photographies.values())]
    expected += [manifest.classeur.fichier] if manifest.classeur else []
    if sorted(name for name, _ in entries) != sorted(expected):
        raise InputError.of("les fichiers joints ne sont pas ceux qu'annonce leur sommaire")
    for name, file in manifest.donnees.items():
        if not sha256(files[file.fichier]) == file.sha256 == manifest.pieces.get(name, file.sha256):
            raise InputError.of("ce fichier joint ne correspond pas à son empreinte", name)
    dossier, assessment, rules = (_mapping(files, name) for name in expected[1:4])
    if names.rules_digest(rules) != manifest.empreinte_regles or dossier.get("methode") != manifest.methode:
        raise InputError.of("les règles jointes ne sont pas celles qu'annonce le rapport")
    options = ReportOptions(
        **{one.name: getattr(manifest.options, names.OPTION_KEYS[one.name]) for one in fields(ReportOptions)}
    )
    digests = {name: file.sha256 for name, file in manifest.donnees.items()}
    copies = {name: files[file.fichier] for name, file in manifest.photographies.items()}
    for name, file in manifest.photographies.items():
        if (
            sha256(copies[name]) != file.sha256
            or name not in manifest.pieces
            or not is_printable(copies[name])
        ):
            raise InputError.of("cette photographie jointe n'est pas celle qu'annonce le sommaire", name)
    provenance = Provenance(manifest.logiciel, manifest.empreinte_regles, digests, manifest.pieces, copies)
    contents = {name: files[file.fichier] for name, file in manifest.donnees.items()}
    return Record(
        manifest.document,
        manifest.date,
        options,
        provenance,
        dossier,
        assessment,
        rules,
        contents,
        manifest.edition,
        files[manifest.classeur.fichier] if manifest.classeur else None,
    )


def _mapping(files: dict[str, bytes], name: str) -> dict[str, Any]:
    try:
        data = json.loads(files[name], object_pairs_hook=_without_twins)
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        raise InputError.of("ce fichier joint est illisible", name)
    return data


def _without_twins(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Two values under one key would let a reader see one while the other is checked."""
    if len(data := dict(pairs)) != len(pairs):
        raise ValueError("duplicate key")
    return data
