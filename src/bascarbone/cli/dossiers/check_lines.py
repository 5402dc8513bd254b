"""What `check` prints of each dossier, worded in the process that assessed it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial
from pathlib import Path

from bascarbone.assessment import Assessment
from bascarbone.assessment.groups.collective import CollectiveAssessment
from bascarbone.assessment.groups.ground import Footprint, SharedGround, footprints
from bascarbone.assessment.groups.overview import OUTCOMES, Overview, collective_overview, overview_of
from bascarbone.assessment.groups.portfolio import identity
from bascarbone.assessment.output.json_result import to_be_printed
from bascarbone.cli.dossiers.json_lines import json_line, with_keys
from bascarbone.cli.dossiers.portfolio import Assessor, Found, Printed, captured, members_of
from bascarbone.engine.values import dismantle
from bascarbone.support.french import NBSP, clause, counted, listed, long_date, number
from bascarbone.support.steps import Steps, finished
from bascarbone.support.structs import Frozen
from bascarbone.support.text import printable

_DISPUTES_SHOWN, _CLAIMANTS_SHOWN = 50, 5


class Line(Frozen):
    """A dossier, or as a `total` the collective project whose members came just before."""

    path: str
    identity: str
    verdict: str
    text: Printed
    parcels: tuple[str, ...] = ()
    total: bool = False
    overview: Overview | None = None
    ground: tuple[Footprint, ...] = ()


class Checker(Frozen):
    assessor: Assessor
    as_json: bool
    details: bool
    alone: bool
    explain: str | None
    keeps_overview: bool

    def __call__(self, path: Path) -> list[Line]:
        return finished(self.steps(Found(path, identity(path))))

    def steps(self, found: Found) -> Steps[list[Line]]:
        path = found.path
        result = yield from self.assessor.steps(path, found.main)
        collective = result.name if isinstance(result, CollectiveAssessment) else ""
        lines = []
        for where, member in members_of(path, result):
            text = yield from self._text(where, member, collective)
            own = found if member is result else Found(where, identity(where))
            lines.append(self._dossier(own, member, collective, text))
        if isinstance(result, CollectiveAssessment):
            return [*lines, self._collective(path, result)]
        dismantle(result.evaluation.facts)
        return lines

    @property
    def _in_full(self) -> bool:
        return self.alone or self.details

    def _dossier(self, found: Found, result: Assessment, collective: str, text: Printed) -> Line:
        path = found.path
        overview = overview_of(path, result, collective) if self.keeps_overview else None
        parcels = tuple(result.dossier.parcel_keys)
        # Credits once verified outlive their project.
        live = not result.method.workflow.states[result.state].closed or result.credits.verified
        ground = footprints(result.dossier) if live else ()
        return Line(
            str(path), found.identity, result.verdict, text, parcels, overview=overview, ground=ground
        )

    def _text(self, path: Path, result: Assessment, collective: str) -> Steps[Printed]:
        if self.explain:
            return "" if collective else self._explained(result, self.explain)
        if self.as_json:
            content = yield from to_be_printed(result)
            yield None
            return json_line(path, ({"membre_de": collective} if collective else {}) | content)
        if self._in_full:
            from bascarbone.cli.dossiers.summary import print_summary

            title = "" if self.alone and not collective else f"── {printable(str(path))}\n"
            return title + captured(partial(print_summary, result, details=self.details))
        row = _row(result.verdict, result.state_label, _headline(result), result.name, str(path))
        return row + "".join(f"{'':<14}{d.difference}\n" for d in result.decisions if d.moved)

    def _collective(self, path: Path, result: CollectiveAssessment) -> Line:
        overview = collective_overview(path, result)
        text: Printed
        if self.explain:
            text = self._explained(result, self.explain)
        elif self.as_json:
            text = json_line(path, result.to_json())
        else:
            text = captured(partial(_print_collective, result)) if self._in_full else row_of(overview)
        kept = overview if self.keeps_overview else None
        return Line(str(path), "", result.verdict, text, total=True, overview=kept)

    def _explained(self, result: Assessment | CollectiveAssessment, name: str) -> str:
        from bascarbone.cli.dossiers.explain import print_explanation

        return captured(partial(print_explanation, result, name, self.as_json))


def _headline(result: Assessment) -> Decimal | int | None:
    return result.credits.labelled if result.labelling else result.credits.net


def row_of(overview: Overview) -> str:
    return _row(overview.verdict, overview.state, overview.net_credits, overview.name, overview.path)


def _row(verdict: str, state: str, credits: Decimal | int | None, name: str, path: str) -> str:
    tonnes = f"{number(credits, 0)}{NBSP}tCO₂" if credits is not None else "inconnu" if state else ""
    named = f"{name} [{path}]" if name else path
    return printable(f"{OUTCOMES[verdict]:<12}  {state:<20}  {tonnes:>12}  {named}") + "\n"


def with_disputes(line: bytes, earlier: list[tuple[str, str]], ground: Sequence[SharedGround] = ()) -> bytes:
    claims = [{"parcelle": parcel, "dossier": dossier} for parcel, dossier in earlier]
    shared = [
        {
            "objet": s.label,
            "dossier": s.other_dossier,
            "autre_objet": s.other_label,
            "surface_ha": float(s.area_ha),
        }
        for s in ground
    ]
    on_the_map = {"terrains_deja_declares": shared} if shared else {}
    return with_keys(line, {"parcelles_deja_declarees": claims, **on_the_map})


def ground_lines(shared: list[SharedGround]) -> Iterator[str]:
    if shared:
        yield f"Attention : {counted(len(shared), 'recouvrement')} entre dossiers, d'après leurs contours."
    for one in shared[:_DISPUTES_SHOWN]:
        sides = f"{one.other_label} de {one.other_dossier} et {one.label} de {one.dossier}"
        yield printable(f"  {number(one.area_ha, 2)}{NBSP}ha : {sides}")
    if shared[_DISPUTES_SHOWN:]:
        yield "  … La liste entière figure dans la sortie de --json."


def closing_lines(verdicts: Counter[str], disputed: dict[str, list[str]]) -> Iterator[str]:
    counts = (f"{label.lower()} : {number(verdicts[v])}" for v, label in OUTCOMES.items() if verdicts[v])
    yield f"{counted(verdicts.total(), 'dossier')} ({' ; '.join(counts)})."
    if disputed:
        parcels = counted(len(disputed), "parcelle déclarée", "parcelles déclarées")
        yield f"Attention : {parcels} dans plusieurs dossiers."
    for parcel, dossiers in list(disputed.items())[:_DISPUTES_SHOWN]:
        others = len(dossiers) - _CLAIMANTS_SHOWN
        shown = [*dossiers[:_CLAIMANTS_SHOWN], *([counted(others, "autre")] if others > 0 else [])]
        yield printable(f"  {parcel} : {listed(shown)}")
    if len(disputed) > _DISPUTES_SHOWN:
        yield "  … La liste entière figure dans le classeur de synthèse (--summary)."


def _print_collective(result: CollectiveAssessment) -> None:
    from bascarbone.cli.dossiers.summary import print_findings, tonnes
    from bascarbone.cli.terminal import VERDICT_COLOURS, emphasis, heading, print_rows

    emphasis(f"Projet collectif : {result.name}")
    print(f"{result.members[0].method.title} · au {long_date(result.on)}")
    emphasis(f"Verdict : {result.verdict_label.lower()}", VERDICT_COLOURS[result.verdict])
    heading("Membres")
    rows: list[tuple[str, ...]] = [
        (
            member.name,
            member.verdict_label,
            _hectares(member.area_ha),
            tonnes(member.credits.net),
            _decided(member),
        )
        for member in result.members
    ]
    rows.append(("Total", "", _hectares(result.area_ha), tonnes(result.net_credits), ""))
    print_rows(rows, right=(2, 3))
    print_findings("À faire", [f for f in result.findings if f.blocks or f.awaits_input])
    print_findings("Avertissements", [f for f in result.findings if f.warns])
    print_findings("À apprécier", [f for f in result.findings if f.to_judge])
    if met := [finding for finding in result.findings if finding.status == "conforme"]:
        heading("Conforme")
        print_rows([("·", finding.title, clause(finding.section)) for finding in met])
    heading("Co-bénéfices, pondérés par la surface")
    rows = [
        (
            s.title,
            "sans note" if s.points is None else f"{number(s.points, 1)} sur {number(s.maximum or 0, 1)}",
        )
        for s in result.cobenefits
    ]
    print_rows(rows, right=(1,))


def _hectares(area: Decimal | None) -> str:
    return "inconnu" if area is None else f"{number(area)}{NBSP}ha"


def _decided(member: Assessment) -> str:
    from bascarbone.cli.dossiers.summary import tonnes

    return f"labellisés : {tonnes(member.credits.labelled)}" if member.labelling else ""
