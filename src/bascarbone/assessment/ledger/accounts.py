"""The ledger as a result shows it."""

import datetime as dt

from bascarbone.assessment.fact_types import SHORTFALL_CAUSES
from bascarbone.assessment.findings import Finding
from bascarbone.assessment.ledger.serials import Serials
from bascarbone.dossier.common import SHORTFALL_BEARERS, USES, Event
from bascarbone.support.structs import Frozen, Struct, field


class Account(Struct, eq=False):
    """`cancelled` counts the tonnes that a corrective decision took back, and that nobody has replaced."""

    name: str
    anonymous: bool = False
    held: Serials = field(default_factory=Serials)
    retired: Serials = field(default_factory=Serials)
    promised: int = 0
    received: int = 0
    cancelled: int = 0
    shortfall_bearer: str = ""

    @property
    def owed(self) -> int:
        """What the holder has promised and not yet assigned."""
        return max(0, self.promised - self.received)


class Movement(Frozen):
    """`rank` counts from 1 among events of its type. `reductions` is the part that is not sequestration."""

    event: Event
    rank: int
    giver: Account
    beneficiary: Account | None
    effective: bool
    serials: Serials
    reductions: int | None
    faults: tuple[Finding, ...]

    @property
    def date(self) -> dt.date:
        return self.event.date

    @property
    def credits(self) -> int | None:
        return self.event.credits

    @property
    def sequestration(self) -> int | None:
        return None if self.reductions is None or self.credits is None else self.credits - self.reductions

    @property
    def use(self) -> str:
        return self.event.usage or next(iter(USES))

    @property
    def use_label(self) -> str:
        return USES[self.use]


class Shortfall(Frozen):
    account: Account
    credits: int
    cause: str

    @property
    def cause_label(self) -> str:
        return SHORTFALL_CAUSES[self.cause]

    @property
    def bearer_label(self) -> str:
        return SHORTFALL_BEARERS.get(self.account.shortfall_bearer, "")


class Ledger(Frozen):
    """`accounts` starts with the holder's. Balances count only if every decision's figure is `known`."""

    accounts: list[Account] = field(default_factory=lambda: [Account("")])
    movements: list[Movement] = field(default_factory=list)
    shortfalls: list[Shortfall] = field(default_factory=list)
    cancelled: Serials = field(default_factory=Serials)
    known: bool = True

    @property
    def holder(self) -> Account:
        return self.accounts[0]

    @property
    def available(self) -> int | None:
        return len(self.holder.held) if self.known else None

    @property
    def promised(self) -> int:
        return sum(account.promised for account in self.accounts)

    @property
    def assigned(self) -> int:
        """Those that have left the holder, whether retired since or not."""
        return sum(len(account.held) + len(account.retired) for account in self.accounts[1:])

    @property
    def retired(self) -> int:
        return sum(len(account.retired) for account in self.accounts)

    def cancelled_among(self, movement: Movement) -> Serials:
        return movement.serials & self.cancelled

    def of(self, code: str) -> list[Movement]:
        return [movement for movement in self.movements if movement.event.type == code]
