"""`bascarbone rules`, for those who maintain rule sets."""

from typing import Annotated

import typer

from bascarbone.assessment import Library
from bascarbone.cli.options import RuleFolders
from bascarbone.support.french import counted
from bascarbone.support.text import printable

app = typer.Typer(help="Contrôle, teste, affiche et compare les jeux de règles.")

Methods = Annotated[
    list[str] | None,
    typer.Argument(metavar="[MÉTHODE]...", help="Par défaut, celles de --rules, ou à défaut toutes."),
]


@app.callback()
def _group() -> None:
    """Contrôle, teste, affiche et compare les jeux de règles."""


def _say(text: object) -> None:
    print(*map(printable, str(text).split("\n")), sep="\n")


def _chosen(library: Library, methods: list[str] | None) -> list[str]:
    own = [name for name in library.names if name not in Library.of().names]
    return methods or own or library.names


@app.command()
def test(
    methods: Methods = None,
    rules: RuleFolders = None,
    only: Annotated[
        str,
        typer.Option(
            "--only", metavar="TEXTE", help="Ne garde que les noms ou les fichiers qui le contiennent."
        ),
    ] = "",
) -> None:
    """Exécute les tests écrits à côté des règles.

    Le code de sortie vaut 0 s'ils réussissent tous, 2 si un fichier est illisible, et 1 sinon.
    """
    from bascarbone.maintenance.runner import run_tests

    library = Library(rules or ())
    ran = failed = 0
    for name in _chosen(library, methods):
        results = run_tests(library, name, only)
        failures = [result for result in results if result.failures]
        for failure in failures:
            _say(failure)
        aside = sum(result.set_aside for result in results)
        parts = [counted(len(results) - len(failures) - aside, "cas réussi", "cas réussis")]
        parts += [counted(len(failures), "échec")] if failures else []
        parts += [counted(aside, "cas hérité sans objet", "cas hérités sans objet")] if aside else []
        _say(f"{name} : {', '.join(parts) if results else 'aucun test'}.")
        ran, failed = ran + len(results), failed + len(failures)
    raise typer.Exit(1 if failed or not ran else 0)
