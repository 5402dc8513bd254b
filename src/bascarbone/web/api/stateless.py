"""Checks that need no account and keep nothing."""

import base64
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from ninja import File, Form, Router, UploadedFile

from bascarbone.assessment import Dossier, assess, build_dossier
from bascarbone.assessment.loading import read_stored
from bascarbone.dossier.files import MemoryFiles
from bascarbone.dossier.sources import open_upload
from bascarbone.service.accounts import credentials
from bascarbone.service.papers import signing
from bascarbone.store import catalogue, clock
from bascarbone.support.errors import InputError
from bascarbone.support.parsing import parse_date
from bascarbone.web.api.requests import REFUSALS
from bascarbone.web.api.schemas import Check, Json
from bascarbone.web.requests import file_of
from bascarbone.web.views import errors
from bascarbone.web.views.public import limit_checks

router = Router(auth=None, tags=["Sans compte"])
_ANSWERS = {200: Json, **REFUSALS}


def _limit(request: HttpRequest) -> None:
    if not credentials.token_owner(request.headers.get("Authorization", "").removeprefix("Bearer ")):
        limit_checks(request)


def _assessed(dossier: Dossier, date: str) -> Json:
    try:
        on = parse_date(date) if date else clock.today()
    except ValueError as error:
        raise InputError.of(str(error), key="date") from None
    return assess(dossier, on).to_json()


def _decoded(name: str, text: str) -> bytes:
    try:
        return base64.b64decode("".join(text.split()), validate=True)
    except ValueError:
        raise InputError.of("ce contenu n'est pas en base64", name) from None


@router.post("/evaluation", response=_ANSWERS, summary="Évaluer un dossier donné en JSON")
def check(request: HttpRequest, corps: Check) -> Json | HttpResponse:
    _limit(request)
    files = {name: _decoded(name, text) for name, text in corps.fichiers.items()}
    if any(len(content) > settings.UPLOAD_BYTES for content in files.values()):
        return errors.too_large(request)
    return _assessed(build_dossier(corps.dossier, MemoryFiles(files), catalogue.library()), corps.date)


@router.post(
    "/evaluation/archive",
    response=_ANSWERS,
    summary="Évaluer un dossier donné en zip, en classeur ou en YAML",
)
def check_archive(request: HttpRequest, archive: File[UploadedFile], date: Form[str] = "") -> Json:
    _limit(request)
    return _assessed(read_stored(open_upload(*file_of(request, "archive")), catalogue.library()), date)


@router.post("/verification", response=_ANSWERS, summary="Vérifier un PDF signé")
def verify(request: HttpRequest, pdf: File[UploadedFile]) -> Json:
    _limit(request)
    content, name = file_of(request, "pdf")
    found = signing.verify(content, name)
    return found.to_json() | {"suite_donnee": signing.fate(found, content) or None}


@router.get("/methodes", response=dict[str, str], summary="Lister les méthodes installées")
def methods(request: HttpRequest) -> Any:
    return catalogue.method_titles()
