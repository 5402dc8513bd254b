"""`bascarbone sign`."""

from pathlib import Path
from typing import Annotated

import typer

from bascarbone.cli.papers.signing_options import Sign, Timestamp, identity_in, timestamp_server
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.reading import read_bytes
from bascarbone.support.text import printable

app = typer.Typer()


@app.command()
def sign(
    file: Annotated[Path, typer.Argument(metavar="FICHIER.pdf", help="Le rapport ou le courrier à signer.")],
    p12: Sign = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FICHIER", help="Le PDF signé ; par défaut, le fichier lui-même."
        ),
    ] = None,
    reason: Annotated[str, typer.Option("--reason", metavar="TEXTE", help="Le motif de la signature.")] = "",
    timestamp: Timestamp = None,
) -> None:
    """Signe un PDF déjà produit, ou le contresigne sans rompre les signatures précédentes."""
    from bascarbone.documents.signing import sign_pdf

    if p12 is None:
        raise InputError.of("indiquez votre certificat avec --sign FICHIER.p12")
    pdf, identity = read_bytes(file), identity_in(p12)
    server = timestamp_server(timestamp, p12)
    write_atomically(
        output or file, sign_pdf(pdf, identity, reason=reason, timestamp_url=server, name=str(file))
    )
    print(printable(f"{output or file} : signé par {identity.subject.name}."))
