"""`bascarbone letter`."""

from typing import Annotated

import typer

from bascarbone.cli.options import Dossiers, On, RuleFolders, assessment_date
from bascarbone.cli.papers.printing import (
    AuditRank,
    Author,
    Message,
    Output,
    Reference,
    kind_among,
    print_documents,
)
from bascarbone.cli.papers.signing_options import Final, Sign, Timestamp
from bascarbone.documents.reports import ReportOptions
from bascarbone.documents.reports.batch import Order

app = typer.Typer()

Kind = Annotated[
    str,
    typer.Option(
        "--kind",
        metavar="TYPE",
        help="accuse_reception, demande_complements, labellisation, rejet ou reconnaissance.",
    ),
]
Appeal = Annotated[
    str, typer.Option("--appeal", metavar="TEXTE", help="Les voies et délais de recours d'une décision.")
]


@app.command()
def letter(
    paths: Dossiers,
    kind: Kind,
    output: Output = None,
    on: On = None,
    sign: Sign = None,
    timestamp: Timestamp = None,
    final: Final = False,
    audit: AuditRank = None,
    author: Author = "",
    reference: Reference = "",
    message: Message = "",
    appeal: Appeal = "",
    rules: RuleFolders = None,
) -> None:
    """Rédige un courrier de l'Autorité à partir du dossier, et le signe si on le demande.

    Un courrier annonce un événement déjà enregistré, ou que la procédure permet à cette date.
    """
    options = ReportOptions(final or sign is not None, audit, author, reference, message, appeal)
    order = Order(kind_among(kind, letters=True), assessment_date(on), options, tuple(rules or ()))
    print_documents(paths, order, output, sign, timestamp)
