"""`bascarbone letter`."""

import sys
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
from bascarbone.documents.reports import KINDS, ReportOptions
from bascarbone.documents.reports.batch import Order
from bascarbone.support.french import listed

app = typer.Typer()

Kind = Annotated[
    str,
    typer.Option(
        "--kind",
        metavar="TYPE",
        help=f"{listed((code for code, kind in KINDS.items() if kind.letter), 'ou')}.",
    ),
]
Appeal = Annotated[
    str, typer.Option("--appeal", metavar="TEXTE", help="Les voies et délais de recours d'une décision.")
]
Contact = Annotated[str, typer.Option("--contact", metavar="TEXTE", help="Les coordonnées de l'Autorité.")]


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
    contact: Contact = "",
    event: EventRank = None,
) -> None:
    """Rédige un courrier de l'Autorité à partir du dossier, et le signe si on le demande.

    Un courrier annonce un événement déjà enregistré, ou que la procédure permet à cette date.
    """
    options = ReportOptions(
        final or sign is not None, audit, author, reference, message, appeal, contact=contact, event=event
    )
    order = Order(kind_among(kind, letters=True), assessment_date(on), options, tuple(rules or ()))
    print_documents(paths, order, output, sign, timestamp)
    if KINDS[order.kind].appealable and not appeal.strip():
        print("Ce courrier n'indique pas les voies de recours : donnez-les avec --appeal.", file=sys.stderr)
