"""A collective project: a collectif.yaml that names its members, each an ordinary dossier."""

import datetime as dt
from collections import Counter
from collections.abc import Sequence, Set
from decimal import Decimal
from pathlib import Path
from typing import Any

from bascarbone.assessment.assess import assess, verdict_of
from bascarbone.assessment.fact_types import VERDICTS
from bascarbone.assessment.findings import Finding, rule_findings
from bascarbone.assessment.library import Library
from bascarbone.assessment.loading import Dossier, load_dossier
from bascarbone.assessment.output.json_result import finding_json, plain
from bascarbone.assessment.result import Assessment
from bascarbone.assessment.stages import COLLECTIVE
from bascarbone.dossier.files import FolderFiles, safe_name
from bascarbone.engine.entries import Entry
from bascarbone.engine.evaluation import Decide, Evaluation, decide_natively
from bascarbone.engine.values import Record, record
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.reading import read_bytes
from bascarbone.support.structs import Frozen
from bascarbone.support.text import quoted
from bascarbone.support.yamlfile import parse_yaml

COLLECTIVE_FILE = "collectif.yaml"


class Composition(Frozen):
    """How many members the collective's notification named, and how many have come or gone since."""

    notified: int
    changed: int

    @classmethod
    def between(cls, notified: Set[object], staying: Set[object]) -> "Composition":
        return cls(len(notified), len(notified ^ staying))


class Collective(Frozen):
    """`notified` is its list of members when it was notified, and `keys` what that list calls today's."""

    name: str
    representative: str
    members: tuple[Dossier, ...]
    paths: tuple[Path, ...] = ()
    keys: tuple[str, ...] = ()
    notified: frozenset[str] = frozenset()

    def composition(self, members: Sequence[Assessment]) -> Composition:
        if not self.notified:
            return _undeclared_composition(members)
        staying = {key for key, member in zip(self.keys, members, strict=True) if not has_withdrawn(member)}
        return Composition.between(self.notified, staying)


class WeightedScore(Frozen):
    """A category's mean over the members that it concerns, weighted by their areas."""

    code: str
    title: str
    points: float | None
    maximum: float | None


class CollectiveAssessment(Frozen):
    """`findings` are the collective's own; its verdict is the worst of these and of its members'."""

    collective: Collective
    on: dt.date
    members: list[Assessment]
    findings: list[Finding]

    @property
    def name(self) -> str:
        return self.collective.name

    @property
    def verdict(self) -> str:
        verdicts = Counter(member.verdict for member in self.members)
        failures = verdicts["non_conforme"] + sum(finding.blocks for finding in self.findings)
        return verdict_of(
            failures, verdicts["incomplet"] + sum(finding.awaits_input for finding in self.findings)
        )

    @property
    def verdict_label(self) -> str:
        return VERDICTS[self.verdict]

    @property
    def composition(self) -> Composition:
        return self.collective.composition(self.members)

    @property
    def region(self) -> str | None:
        """Whose prefect decides: the one with the most members, then the largest area (décret, art. 1-1)."""

        def weight(region: str) -> tuple[int, Decimal]:
            areas = [member.area_ha or Decimal(0) for member in self.members if member.region == region]
            return len(areas), sum(areas, Decimal(0))

        return max(sorted({m.region for m in self.members if m.region}), key=weight, default=None)

    @property
    def area_ha(self) -> Decimal | None:
        return _total([member.area_ha for member in self.members])

    @property
    def net_credits(self) -> Decimal | None:
        return _total([member.credits.net for member in self.members])

    @property
    def labelled_credits(self) -> int | None:
        figures = [member.credits.labelled for member in self.members if member.labelling]
        return None if None in figures else sum(filter(None, figures))

    @property
    def verified_credits(self) -> Decimal | None:
        return _total([member.credits.verified for member in self.members])

    @property
    def cobenefits(self) -> list[WeightedScore]:
        return [self._weighted(rank) for rank in range(len(self.members[0].cobenefits))]

    def _weighted(self, rank: int) -> WeightedScore:
        first = self.members[0].cobenefits[rank]
        concerned = [
            (m.area_ha, m.cobenefits[rank]) for m in self.members if m.cobenefits[rank].applies is not False
        ]
        area = _total([area for area, _ in concerned])
        if not area or any(score.points is None for _, score in concerned):
            return WeightedScore(first.code, first.title, None, None)
        points = sum((weight or 0) * (score.points or 0) for weight, score in concerned) / area
        maximum = sum((weight or 0) * score.maximum for weight, score in concerned) / area
        return WeightedScore(first.code, first.title, float(points), float(maximum))

    def to_json(self) -> dict[str, Any]:
        return {
            "collectif": self.name,
            "methode": self.members[0].method.id,
            "date": self.on.isoformat(),
            "verdict": self.verdict,
            "constats": [finding_json(finding) for finding in self.findings],
            "membres": [{"nom": member.name, "verdict": member.verdict} for member in self.members],
            "surface_totale_ha": plain(self.area_ha),
            "credits": {
                "generables": plain(self.net_credits),
                "labellises": self.labelled_credits,
                "verifies": plain(self.verified_credits),
            },
            "cobenefices": {
                score.code: {"points": score.points, "maximum": score.maximum} for score in self.cobenefits
            },
        }


def has_withdrawn(member: Assessment) -> bool:
    """Once labelled, each member answers for its own project alone."""
    return bool(member.history.of("abandon")) and not member.labelling


def _undeclared_composition(members: Sequence[Assessment]) -> Composition:
    """Without the notification's list, only the members that have abandoned are known to have gone."""
    notified = [member for member in members if member.history.of("notification")]
    return Composition(len(notified), sum(map(has_withdrawn, notified)))


def _total(values: list[Decimal | None]) -> Decimal | None:
    return None if None in values else sum(filter(None, values), Decimal(0))


def load_collective(path: Path, library: Library | None = None) -> Collective:
    file = path / COLLECTIVE_FILE if path.is_dir() else path
    located = parse_yaml(read_bytes(file), str(file))
    entry = Entry("", located.data if isinstance(located.data, dict) else {}, located, (), {})
    entry.only("format", "nom", "mandataire", "membres", "membres_notifies")
    entry.choice("format", ("1",), "1")
    entry.required("membres")
    members: dict[Path, Dossier] = {}
    problems: list[Problem] = []
    for rank, written in enumerate(entry.items("membres")):
        try:
            member = FolderFiles(file.parent).path(safe_name(str(written)))
            if member in members:
                raise ValueError(f"{quoted(written)} figure déjà plus haut")
            members[member] = load_dossier(member, library)
        except ValueError as error:
            problems.append(entry.problem(str(error), "membres", rank))
        except InputError as error:
            problems += error.problems
    notified = set()
    for rank, written in enumerate(entry.items("membres_notifies")):
        try:
            # The folder of a member that has left need not be there any more.
            notified.add(str(FolderFiles(file.parent).path(safe_name(str(written)))))
        except ValueError as error:
            problems.append(entry.problem(str(error), "membres_notifies", rank))
    if not problems and len({member.method.id for member in members.values()}) != 1:
        problems.append(
            entry.problem("il faut des membres, et qu'ils suivent tous la même méthode", "membres")
        )
    if problems:
        raise InputError(problems)
    return Collective(
        entry.text("nom"), entry.text("mandataire", ""), tuple(members.values()), tuple(members),
        tuple(map(str, members)), frozenset(notified),
    )  # fmt: skip


def assess_collective(
    collective: Collective, on: dt.date, *, engine: Decide = decide_natively
) -> CollectiveAssessment:
    members = [assess(member, on, engine=engine) for member in collective.members]
    return gathered(collective, members, engine)


def gathered(
    collective: Collective, members: list[Assessment], engine: Decide = decide_natively
) -> CollectiveAssessment:
    """From its members' own assessments, which are of one day."""
    findings = collective_findings(members, engine, collective.composition(members))
    return CollectiveAssessment(collective, members[0].on, members, findings)


def collective_findings(
    members: Sequence[Assessment], engine: Decide = decide_natively, composition: Composition | None = None
) -> list[Finding]:
    composition = composition or _undeclared_composition(members)
    claims = Counter(parcel for member in members for parcel in set(member.dossier.parcel_keys))
    facts = record(
        date=members[0].on,
        parcelles_en_double=sorted(p for p, count in claims.items() if count > 1),
        membres_notifies=Decimal(composition.notified),
        membres_changes=Decimal(composition.changed),
    )
    facts["membres"] = [_member(member, f"membres.{rank}", facts) for rank, member in enumerate(members)]
    evaluation = Evaluation(members[0].method.rules, facts, engine)
    return rule_findings(evaluation.outcomes(COLLECTIVE), evaluation)


def _member(member: Assessment, path: str, owner: Record) -> Record:
    notified = member.history.of("notification")
    holder = member.dossier.data.porteur
    return record(
        owner,
        path,
        nom=member.name,
        region=member.region,
        notification=notified[-1].date if notified else None,
        represente=holder.represente_par_mandataire if holder else None,
    )
