"""What `report` and `letter` share: their options, and where each PDF goes."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library
from bascarbone.assessment.groups.portfolio import find_dossiers
from bascarbone.cli.papers.signing_options import identity_in, timestamp_server
from bascarbone.documents.reports import KINDS
from bascarbone.documents.reports.batch import Job, Order, jobs_for, print_all
from bascarbone.dossier.kinds import match_choice
from bascarbone.support.errors import InputError, Problem
from bascarbone.support.output import write_atomically
from bascarbone.support.text import printable

Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="CHEMIN", help="Le PDF à écrire, ou un répertoire s'il y en a plusieurs."
    ),
]
AuditRank = Annotated[
    int | None, typer.Option("--audit", metavar="N", help="Le rang de l'audit ; par défaut, le dernier.")
]
EventRank = Annotated[
    int | None,
    typer.Option(
        "--event",
        metavar="N",
        help="Le rang de l'événement parmi ceux de son type ; par défaut, le dernier.",
    ),
]
Author = Annotated[
    str, typer.Option("--author", metavar="TEXTE", help="La personne ou le service qui écrit.")
]
Reference = Annotated[str, typer.Option("--reference", metavar="TEXTE", help="Votre numéro de dossier.")]
Message = Annotated[str, typer.Option("--message", metavar="TEXTE", help="Vos observations, ou vos motifs.")]


def kind_among(written: str, *, letters: bool) -> str:
    try:
        return match_choice(
            written, {code: kind.title for code, kind in KINDS.items() if kind.letter == letters}
        )
    except ValueError as error:
        other = "report" if letters else "letter"
        cause = f"ce document s'obtient avec « bascarbone {other} »" if written in KINDS else str(error)
        raise InputError.of(cause, "--kind") from None


def print_documents(
    paths: Sequence[Path], order: Order, output: Path | None, p12: Path | None, timestamp: str | None
) -> None:
    server = timestamp_server(timestamp, p12)
    identity = identity_in(p12) if p12 else None
    portfolio = find_dossiers(paths)
    _report(
        Problem("ce répertoire ne contient aucun dossier ; il est ignoré", str(path))
        for path in portfolio.ignored
    )
    jobs, problems = jobs_for(portfolio.paths, Library.of(*order.rule_folders))
    failed = _report(problems)
    targets = _targets(jobs, order.kind, output, single=jobs == [Job(paths[0])] and not problems)
    for job, target, printed in zip(jobs, targets, print_all(jobs, order), strict=True):
        try:
            if not isinstance(printed, bytes):
                raise InputError(printed.problems)
            signed = identity is not None and not job.summary
            if identity and signed:
                from bascarbone.documents.signing import sign_pdf

                printed = sign_pdf(printed, identity, reason=KINDS[order.kind].title, timestamp_url=server)
            write_pdf(target, printed)
            print(printable(f"{target}{' (signé)' if signed else ''}"))
        except InputError as error:
            failed |= _report(error.problems)
    if failed:
        raise typer.Exit(2)


def write_pdf(target: Path, pdf: bytes) -> None:
    """A slip in `-o` must not replace the dossier, or a table, with a PDF."""
    if target.suffix.lower() != ".pdf" and target.exists():
        raise InputError.of(
            "ce fichier existe et son nom ne finit pas par .pdf ; il n'est pas remplacé", str(target)
        )
    write_atomically(target, pdf)


def _report(problems: Iterable[Problem]) -> bool:
    lines = [printable(str(problem)) for problem in problems]
    for line in lines:
        print(line, file=sys.stderr)
    return bool(lines)


def _targets(jobs: Sequence[Job], kind: str, output: Path | None, single: bool) -> list[Path]:
    if output and not output.is_dir():
        if single:
            return [output]
        if output.suffix.lower() == ".pdf" and jobs:
            raise InputError.of("il y a plusieurs PDF à écrire : indiquez un répertoire", "--output")
    targets: dict[str, Path] = {}
    for job in jobs:
        stem = f"{job.name}-{'synthese' if job.summary else kind}"
        names = (f"{stem}-{copy}.pdf" if copy > 1 else f"{stem}.pdf" for copy in range(1, len(jobs) + 1))
        name = next(name for name in names if name.casefold() not in targets)
        targets[name.casefold()] = (output or Path()) / name
    return list(targets.values())
