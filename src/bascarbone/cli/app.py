"""The entry point. Only the module of the command that is run is imported, so that `check` starts quickly."""

import atexit
import gc
import importlib
import os
import sys
from typing import Any

import typer

from bascarbone.cli.french_help import FrenchGroup, command_of, usage_message
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable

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

UNREADABLE = 2
INTERRUPTED = 130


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


def run(arguments: list[str]) -> int:
    """Run one command line and return its exit status."""
    try:
        command = typer.main.get_command(app)
        status = command.main(arguments or ["--help"], prog_name="bascarbone", standalone_mode=False)
    except InputError as error:
        for problem in error.problems:
            print(*map(printable, str(problem).split("\n")), sep="\n", file=sys.stderr)
        return UNREADABLE
    except typer.TyperException as error:
        print(usage_message(error), file=sys.stderr)
        return UNREADABLE
    except (typer.Abort, KeyboardInterrupt):
        print("Interrompu.", file=sys.stderr)
        return INTERRUPTED
    return status if isinstance(status, int) else 0


def main() -> None:
    # Our arrays are tiny: a BLAS thread pool only slows start-up and fights the worker processes.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # We have no pydantic plugin, and looking for some reads every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Start-up makes many objects and no garbage; and at exit, the system frees memory faster than we do.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    sys.exit(run(sys.argv[1:]))
