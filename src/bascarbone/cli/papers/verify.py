"""`bascarbone verify`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.cli.options import AsJson
from bascarbone.support.errors import InputError
from bascarbone.support.reading import read_bytes

app = typer.Typer()

Roots = Annotated[
    list[Path] | None,
    typer.Option("--trust", metavar="AUTORITÉ.pem", help="Une autorité dont vous acceptez les signataires."),
]
TimestampRoots = Annotated[
    list[Path] | None,
    typer.Option(
        "--trust-timestamp",
        metavar="AUTORITÉ.pem",
        help="Une autorité à laquelle vous vous fiez pour les horodatages seulement ; "
        "à défaut, celles de --trust.",
    ),
]
Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        metavar="RÉPERTOIRE",
        help="Des règles auxquelles vous vous fiez : une révision, l'ancienne copie d'une méthode, "
        "ou celles qu'écrit --extract. Inutile pour une édition publiée.",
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
        "--extract",
        metavar="RÉPERTOIRE",
        help="Écrit dans ce nouveau répertoire le dossier et les règles joints au PDF.",
    ),
]


@app.command()
def verify(
    file: Annotated[
        Path, typer.Argument(metavar="FICHIER.pdf", help="Le rapport ou le courrier à vérifier.")
    ],
    trust: Roots = None,
    trust_timestamp: TimestampRoots = None,
    dossier: Against = None,
    online: Online = False,
    extract: Extract = None,
    as_json: AsJson = False,
    rules: Rules = None,
) -> None:
    """Contrôle les signatures d'un PDF, puis refait son calcul à partir des données qu'il contient.

    Un document établi sous une édition publiée des règles est recalculé avec cette édition ; ce que
    donneraient les règles actuelles est dit à part.

    Le code de sortie vaut 0 si le document est intact, signé par une personne de confiance et reproduit ;
    2 s'il est illisible ; et 1 sinon.
    """
    from bascarbone.assessment import Library, load_dossier
    from bascarbone.documents.signing import Trust, read_certificates
    from bascarbone.documents.verification import verify_pdf
    from bascarbone.documents.verification.extract import RULES_FOLDER, extract_dossier

    library = Library(rules, old_copies=True) if rules else Library.of()
    signers, timestamps = (
        [root for path in paths or () for root in read_certificates(read_bytes(path), str(path))]
        for paths in (trust, trust_timestamp)
    )
    against = load_dossier(dossier, library) if dossier else None
    outcome = verify_pdf(
        read_bytes(file), Trust(signers, online, timestamps), against, library, name=str(file)
    )
    print(json.dumps(outcome.to_json(), ensure_ascii=False) if as_json else "\n".join(outcome.lines()))
    if extract:
        if outcome.record is None:
            raise InputError.of("il n'y a pas de dossier à extraire", str(file))
        extract_dossier(outcome.record, extract)
        typer.echo(f"Dossier écrit dans {extract}, et ses règles dans {extract / RULES_FOLDER}.", err=True)
    raise typer.Exit(0 if outcome.ok else 1)
