"""`bascarbone verify`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.cli.options import AsJson, RuleFolders
from bascarbone.support.errors import InputError
from bascarbone.support.reading import read_bytes

app = typer.Typer()

Roots = Annotated[
    list[Path] | None,
    typer.Option(
        "--trust", metavar="AUTORITÉ.pem", help="Une autorité de certification à laquelle vous vous fiez."
    ),
]
Against = Annotated[
    Path | None,
    typer.Option(
        "--dossier", metavar="DOSSIER", help="Compare aussi les pièces de ce dossier à leurs empreintes."
    ),
]
Online = Annotated[
    bool, typer.Option("--online", help="Contrôle en ligne la révocation ; sinon, aucun accès au réseau.")
]
Extract = Annotated[
    Path | None,
    typer.Option(
        "--extract", metavar="RÉPERTOIRE", help="Écrit dans ce nouveau répertoire le dossier joint au PDF."
    ),
]


@app.command()
def verify(
    file: Annotated[
        Path, typer.Argument(metavar="FICHIER.pdf", help="Le rapport ou le courrier à vérifier.")
    ],
    trust: Roots = None,
    dossier: Against = None,
    online: Online = False,
    extract: Extract = None,
    as_json: AsJson = False,
    rules: RuleFolders = None,
) -> None:
    """Contrôle les signatures d'un PDF, puis refait son calcul à partir des données qu'il contient.

    Le code de sortie vaut 0 si le document est intact, signé par une personne de confiance et reproduit ;
    2 s'il est illisible ; et 1 sinon.
    """
    from bascarbone.assessment import Library, load_dossier
    from bascarbone.documents.signing import Trust, read_certificates
    from bascarbone.documents.verification import verify_pdf
    from bascarbone.documents.verification.extract import extract_dossier

    library = Library.of(*rules or ())
    roots = [root for path in trust or () for root in read_certificates(read_bytes(path), str(path))]
    against = load_dossier(dossier, library) if dossier else None
    outcome = verify_pdf(read_bytes(file), Trust(roots, online), against, library, name=str(file))
    print(json.dumps(outcome.to_json(), ensure_ascii=False) if as_json else "\n".join(outcome.lines()))
    if extract:
        if outcome.record is None:
            raise InputError.of("il n'y a pas de dossier à extraire", str(file))
        extract_dossier(outcome.record, extract)
    raise typer.Exit(0 if outcome.ok else 1)
