"""`bascarbone check`."""

import sys
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment.groups.ground import GroundClaims
from bascarbone.assessment.groups.overview import Overview, unreadable
from bascarbone.assessment.groups.portfolio import ParcelClaims
from bascarbone.cli.dossiers.check_lines import Checker, closing_lines, ground_lines, row_of, with_disputes
from bascarbone.cli.dossiers.portfolio import DURABLE, NATIVE, Assessor, Run, Workers
from bascarbone.cli.options import AsJson, Dossiers, On, RuleFolders, assessment_date
from bascarbone.dossier.kinds import match_choice
from bascarbone.support.errors import InputError
from bascarbone.support.parallel import Failure

app = typer.Typer()

Details = Annotated[
    bool, typer.Option("--details", help="Affiche aussi les pièces, chaque contrôle et les lectures.")
]
Summary = Annotated[
    Path | None,
    typer.Option("--summary", metavar="FICHIER.xlsx", help="Écrit un classeur de synthèse des dossiers."),
]
Explain = Annotated[
    str | None,
    typer.Option("--explain", metavar="NOM", help="Détaille le calcul d'une règle ou d'une valeur."),
]
Engine = Annotated[
    str, typer.Option("--engine", metavar="MOTEUR", help="Moteur de règles : natif (par défaut) ou durable.")
]


@app.command()
def check(
    paths: Dossiers,
    on: On = None,
    as_json: AsJson = False,
    details: Details = False,
    summary: Summary = None,
    explain: Explain = None,
    engine: Engine = NATIVE,
    workers: Workers = None,
    rules: RuleFolders = None,
) -> None:
    """Vérifie un ou plusieurs dossiers et dit ce qu'il reste à faire.

    Un répertoire de dossiers donne une ligne par dossier, et signale les terrains déclarés deux fois.
    Le code de sortie vaut 0 si tout est conforme, 2 si un dossier est illisible, et 1 sinon.
    """
    assessor = Assessor(assessment_date(on), tuple(rules or ()), _engine(engine))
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
    for path, lines in run.results(checker):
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
    raise typer.Exit(2 if run.unreadable else 0 if conforming else 1)


def _engine(written: str) -> str:
    try:
        return match_choice(written, {NATIVE: "native", DURABLE: "durable-rules"})
    except ValueError as error:
        raise InputError.of(str(error), "--engine") from None
