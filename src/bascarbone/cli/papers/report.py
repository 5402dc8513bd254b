"""`bascarbone report`."""

from typing import Annotated

import typer

from bascarbone.cli.options import Dossiers, On, RuleFolders, assessment_date
from bascarbone.cli.papers.printing import (
    AuditRank,
    Author,
    EventRank,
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
        help="suivi (par défaut), projet, completude, verification, inventaire, cession ou retrait.",
    ),
]


@app.command()
def report(
    paths: Dossiers,
    kind: Kind = "suivi",
    output: Output = None,
    on: On = None,
    sign: Sign = None,
    timestamp: Timestamp = None,
    final: Final = False,
    audit: AuditRank = None,
    author: Author = "",
    reference: Reference = "",
    message: Message = "",
    rules: RuleFolders = None,
    event: EventRank = None,
) -> None:
    """Produit un rapport PDF pour un ou plusieurs dossiers, et le signe si on le demande.

    Un projet collectif donne un rapport par membre, et une synthèse. Un dossier illisible ou un rapport
    refusé n'arrête pas les autres ; le code de sortie vaut alors 2.
    """
    options = ReportOptions(final or sign is not None, audit, author, reference, message, event=event)
    order = Order(kind_among(kind, letters=False), assessment_date(on), options, tuple(rules or ()))
    print_documents(paths, order, output, sign, timestamp)
