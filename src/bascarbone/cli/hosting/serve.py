"""`bascarbone serve`."""

import os
from typing import Annotated

import typer

from bascarbone.cli.hosting.service_options import Data, open_service

app = typer.Typer()


@app.command()
def serve(
    demo: Annotated[
        bool, typer.Option("--demo", help="Charge des projets fictifs, et un compte par rôle.")
    ] = False,
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="Port d'écoute.")] = 8000,
    host: Annotated[str, typer.Option(metavar="ADRESSE", help="Adresse d'écoute.")] = "127.0.0.1",
    workers: Annotated[
        int | None,
        typer.Option(
            min=1, max=64, metavar="N", help="Nombre de processus ; par défaut, un seul avec SQLite."
        ),
    ] = None,
    data: Data = None,
) -> None:
    """Lance l'application web des porteurs, de l'Autorité et des auditeurs."""
    from bascarbone.web.listening import listen, local_url

    listener = listen(host, port)
    address = os.environ["BASCARBONE_URL"] = os.environ.get("BASCARBONE_URL") or local_url(listener)
    folder = open_service(data, create=True)

    from bascarbone.store.models import User
    from bascarbone.web import server

    server.load()
    print(f"Données : {folder}", flush=True)
    if demo:
        from bascarbone.service.demo import load_demo

        print("Comptes de démonstration (tout y est fictif) :", *load_demo(), sep="\n  ")
    elif not User.objects.exclude(regions=[]).exists():
        print("L'Autorité n'a pas encore de compte : créez-le avec « bascarbone service authority ».")
    print(f"Ouvrez {address} (Ctrl+C pour arrêter)", flush=True)
    server.run(listener, workers)
