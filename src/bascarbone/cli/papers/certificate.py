"""`bascarbone test-certificate`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.cli.papers.signing_options import passphrase
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically
from bascarbone.support.text import printable

app = typer.Typer()

_LONGEST_DAYS = 3650


@app.command()
def test_certificate(
    file: Annotated[Path, typer.Argument(metavar="FICHIER.p12", help="Le certificat à créer.")],
    name: Annotated[str, typer.Option("--name", metavar="NOM", help="Son titulaire.")] = "Signataire fictif",
    days: Annotated[int, typer.Option("--days", metavar="N", help="Sa durée de validité, en jours.")] = 365,
) -> None:
    """Crée un certificat de test, sans valeur juridique, pour essayer la signature.

    Son autorité est écrite à côté, dans FICHIER-ca.pem, à donner à « verify --trust ». La phrase secrète est
    demandée, ou lue dans BASCARBONE_P12_PASSWORD.
    """
    from bascarbone.documents.signing import make_trial_certificate

    if not 1 <= days <= _LONGEST_DAYS:
        raise InputError.of(f"la durée va de 1 à {_LONGEST_DAYS} jours", "--days")
    authority = file.parent / f"{file.stem}-ca.pem"
    for path in (file, authority):
        if os.path.lexists(path):
            raise InputError.of("ce fichier existe déjà ; un certificat n'est jamais remplacé", str(path))
    trial = make_trial_certificate(name, passphrase(confirm=True), days=days)
    write_atomically(authority, trial.authority_pem)
    mask = os.umask(0o077)
    try:
        write_atomically(file, trial.p12)
    except InputError:
        authority.unlink()
        raise
    finally:
        os.umask(mask)
    print(printable(f"{file} : certificat de TEST, sans valeur juridique, à donner à --sign."))
    print(printable(f"{authority} : son autorité, à donner à « bascarbone verify --trust »."))
