"""The commands, as Typer sees them. Only the module of the one that is run is imported."""

import importlib
import sys
from typing import Any

import typer

from bascarbone.cli.french_help import FrenchGroup, command_of, usage_message

# Each command, and the module of bascarbone.cli whose `app` holds it.
COMMANDS = {
    "estimate": "estimation.estimate",
    "tables": "estimation.tables",
    "new": "dossiers.new",
    "check": "dossiers.check",
    "deadlines": "dossiers.deadlines",
    "ledger": "dossiers.ledger",
    "export": "dossiers.export",
    "outlines": "dossiers.outlines",
    "convert": "dossiers.convert",
    "schema": "dossiers.schema",
    "report": "papers.report",
    "letter": "papers.letter",
    "funder-sheet": "papers.presentation",
    "field-sheet": "papers.fieldsheet",
    "verify": "papers.verify",
    "sign": "papers.sign",
    "test-certificate": "papers.certificate",
    "serve": "hosting.serve",
    "remind": "hosting.remind",
    "service": "hosting.service",
    "rules": "authoring.rules",
    "tree": "calculators.tree",
    "stand": "calculators.stand",
    "hwp": "calculators.hwp",
}

_MISUSED = 2


class _Commands(FrenchGroup):
    def list_commands(self, ctx: Any) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        if cmd_name not in COMMANDS:
            return None
        return command_of(importlib.import_module(f"bascarbone.cli.{COMMANDS[cmd_name]}").app, cmd_name)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"bascarbone {version('bascarbone')}")
        raise typer.Exit


app = typer.Typer(cls=_Commands, add_completion=False, rich_markup_mode=None)


@app.callback()
def _root(
    version: bool = typer.Option(
        False, "--version", callback=_show_version, is_eager=True, help="Affiche la version."
    ),
) -> None:
    """Vérifie, calcule et suit les projets forestiers du Label Bas-Carbone.

    bascarbone n'est pas un outil officiel du ministère.
    """


def dispatch(arguments: list[str]) -> int:
    try:
        command = typer.main.get_command(app)
        status = command.main(arguments or ["--help"], prog_name="bascarbone", standalone_mode=False)
    except typer.TyperException as error:
        print(usage_message(error), file=sys.stderr)
        return _MISUSED
    except typer.Abort:
        raise KeyboardInterrupt from None
    return status if isinstance(status, int) else 0
