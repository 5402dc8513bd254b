"""What the service adds to the procedure, as read from workflow/service.yaml."""

from functools import cache

from pydantic import BaseModel, ConfigDict, Field

from bascarbone.support.resources import bundled
from bascarbone.support.yamlfile import parse_yaml


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class EventPolicy(_Strict):
    action: str = ""
    dated_today: bool = Field(default=False, alias="du_jour")
    freezes: bool = Field(default=False, alias="gel")
    is_filing: bool = Field(default=False, alias="depot")
    is_request: bool = Field(default=False, alias="demande")
    acknowledgement: str = Field(default="", alias="accuse")
    badge: str = Field(default="", alias="signal")
    needs_reason: bool = Field(default=False, alias="motive")
    needs_review: bool = Field(default=False, alias="examen")
    reviewed_stages: tuple[str, ...] = Field(default=(), alias="examen_etapes")
    sets_credits: bool = Field(default=False, alias="chiffre")
    declaration: str = ""
    reports: tuple[str, ...] = Field(default=(), alias="rapports")
    letter: str = Field(default="", alias="lettre")
    appealable: bool = Field(default=False, alias="recours")


class ReportPolicy(_Strict):
    title: str = Field(alias="titre")
    event: str = Field(alias="evenement")
    role: str


class Notification(_Strict):
    event: str = Field(alias="evenement")
    paths: tuple[str, ...] = Field(alias="porte_sur")
    message: str


class Policy(_Strict):
    open_states: tuple[str, ...] = Field(alias="saisie_ouverte")
    notification: Notification
    days_after: tuple[int, ...] = Field(alias="relances_jours")
    days_near: int = Field(alias="proche_jours")
    letters_at_once: int = Field(alias="courriers_par_lot")
    supports: dict[str, dict[str, tuple[str, ...]]] = Field(alias="appuis")
    events: dict[str, EventPolicy] = Field(alias="evenements")
    reports: dict[str, ReportPolicy] = Field(alias="rapports")

    def of(self, event: str) -> EventPolicy:
        return self.events.get(event) or EventPolicy()

    @property
    def audit(self) -> str:
        """The event that an auditor records."""
        return next(code for code, event in self.events.items() if event.declaration)


@cache
def policy() -> Policy:
    path = bundled("workflow") / "service.yaml"
    return Policy.model_validate(parse_yaml(path.read_bytes(), str(path)).data)
