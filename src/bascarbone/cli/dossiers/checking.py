"""What `check` does once its options are read."""

import sys
from collections import Counter
from pathlib import Path

from bascarbone.assessment.groups.ground import GroundClaims
from bascarbone.assessment.groups.overview import Overview, unreadable
from bascarbone.assessment.groups.portfolio import ParcelClaims
from bascarbone.cli.dossiers.check_lines import Checker, closing_lines, ground_lines, row_of, with_disputes
from bascarbone.cli.dossiers.portfolio import Assessor, Run
from bascarbone.support.errors import InputError
from bascarbone.support.parallel import Failure


def check_dossiers(
    paths: list[Path],
    assessor: Assessor,
    *,
    as_json: bool = False,
    details: bool = False,
    summary: Path | None = None,
    explain: str | None = None,
    workers: int | None = None,
) -> int:
    """Prints the results, and returns the exit status."""
    if summary:
        from bascarbone.cli.workbook_output import check_replaceable

        check_replaceable(summary)
    run = Run(paths, assessor, as_json, workers)
    if explain and not run.alone:
        raise InputError.of("cette option porte sur un seul dossier", "--explain")
    checker = Checker(assessor, as_json, details, run.alone, explain, keeps_overview=summary is not None)
    verdicts: Counter[str] = Counter()
    claims, ground, overviews = ParcelClaims(), GroundClaims(), list[Overview]()
    conforming = True
    for path, lines in run.results_in_steps(checker.steps):
        if isinstance(lines, Failure):
            broken = unreadable(path, lines.problems)
            overviews += [broken] if summary else []
            verdicts[broken.verdict] += 1
            run.write("" if as_json else row_of(broken))
            continue
        for line in lines:
            earlier = claims.add(line.identity, line.path, line.parcels)
            shared = ground.add(line.identity, line.path, line.ground)
            text = line.text
            run.write(
                with_disputes(text, earlier, shared) if isinstance(text, bytes) and not run.alone else text
            )
            verdicts[line.verdict] += not line.total
            conforming &= line.verdict == "conforme"
            overviews += [line.overview] if line.overview else []
    counts = () if run.alone else closing_lines(verdicts, claims.disputed())
    if closing := "\n".join([*counts, *ground_lines(ground.shared)]):
        print(closing if as_json else f"\n{closing}", file=sys.stderr if as_json else sys.stdout)
    if summary:
        from bascarbone.documents.workbooks.portfolio import portfolio_workbook
        from bascarbone.support.output import write_atomically

        write_atomically(summary, portfolio_workbook(overviews, claims.disputed(), assessor.on))
    return 2 if run.unreadable else 0 if conforming else 1
