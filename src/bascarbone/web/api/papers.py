"""Signing by password."""

from django.http import HttpRequest
from ninja import Router
from pydantic import Field

from bascarbone.service.acting import Actor
from bascarbone.service.papers import sealing
from bascarbone.web.api.requests import ACTED, ONCE, receipt, visit
from bascarbone.web.api.schemas import Input, Json
from bascarbone.web.requests import fingerprint

router = Router(tags=["Rapports"])
_ONE = "/projets/{reference}"


class Password(Input):
    mot_de_passe: str = Field(description="Celui du compte auquel appartient le jeton.")


@router.post(
    f"{_ONE}/documents/{{cle}}/cachet",
    response=ACTED,
    openapi_extra=ONCE,
    summary="Signer par mot de passe : le service scelle le document",
)
def seal(request: HttpRequest, reference: str, cle: str, corps: Password) -> Json:
    found = visit(request, reference)
    # Without the body: the journal must keep no digest of a password.
    once = fingerprint(request, found.user, request.headers.get("Idempotency-Key", ""))
    confirmed = sealing.confirm(found.user, corps.mot_de_passe)
    sealing.seal(Actor(found.user, found.project, None, once), cle, confirmed)
    return receipt(found.project)
