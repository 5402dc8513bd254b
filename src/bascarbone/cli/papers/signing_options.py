"""What the commands that sign share: their options and the passphrase."""

import getpass
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bascarbone.support.errors import InputError
from bascarbone.support.reading import read_bytes

if TYPE_CHECKING:
    from bascarbone.documents.signing import Identity

PASSPHRASE_VARIABLE = "BASCARBONE_P12_PASSWORD"
TIMESTAMP_VARIABLE = "BASCARBONE_TSA_URL"

Sign = Annotated[
    Path | None,
    typer.Option(
        "--sign",
        metavar="FICHIER.p12",
        help=f"Signe avec ce certificat. La phrase secrète est demandée, ou lue dans {PASSPHRASE_VARIABLE}.",
    ),
]
Timestamp = Annotated[
    str | None,
    typer.Option(
        "--timestamp",
        metavar="URL",
        help=f"Serveur d'horodatage RFC 3161 ; par défaut, celui de {TIMESTAMP_VARIABLE}, sinon aucun.",
    ),
]
Final = Annotated[
    bool,
    typer.Option(
        "--final", help="Omet la mention « brouillon », pour signer ensuite avec un autre logiciel."
    ),
]


def passphrase(confirm: bool = False) -> str:
    if PASSPHRASE_VARIABLE in os.environ:
        return os.environ[PASSPHRASE_VARIABLE]
    if not (sys.stdin and sys.stdin.isatty()):
        raise InputError.of(
            f"aucun terminal où demander la phrase secrète ; définissez {PASSPHRASE_VARIABLE}"
        )
    try:
        typed = getpass.getpass("Phrase secrète du certificat : ")
        if confirm and getpass.getpass("Répétez-la : ") != typed:
            raise InputError.of("les deux phrases secrètes diffèrent")
    except EOFError:
        raise typer.Abort from None
    return typed


def identity_in(p12: Path) -> "Identity":
    from bascarbone.documents.signing import load_identity

    return load_identity(read_bytes(p12), passphrase(), str(p12))


def timestamp_server(option: str | None, p12: Path | None) -> str | None:
    if option and not p12:
        raise InputError.of("un horodatage accompagne une signature ; ajoutez --sign", "--timestamp")
    return option or os.environ.get(TIMESTAMP_VARIABLE) or None
