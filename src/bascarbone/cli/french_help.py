"""Typer's help pages and usage errors, in French. Typer ships no translations."""

import inspect
import re
from enum import Enum
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from bascarbone.support.text import printable

_USAGE_ERRORS = (
    (r"Missing command", "il manque une commande"),
    (r"Missing (?:argument|option|parameter) '?([^'.]+)", "il manque {0}"),
    (r"No such command '(.*?)'", "la commande « {0} » n'existe pas"),
    (r"No such option: (\S+) \(Possible options: (.*)\)", "l'option {0} n'existe pas ; essayez {1}"),
    (r"No such option: (\S+)", "l'option {0} n'existe pas"),
    (r"Got unexpected extra argument\S* \((.*)\)", "argument en trop : {0}"),
    (r"Option '(.*?)' requires", "l'option {0} demande une valeur"),
    (r"Option '(.*?)' does not take", "l'option {0} ne prend pas de valeur"),
    (r"Invalid value for (.*?): .*(?:not one of|should be) ('.*')", "{0} doit valoir {1}"),
    (r"Invalid value for (.*?): .*(?:does not exist|is a directory|is a file)", "{0} : chemin incorrect"),
    (r"Invalid value for (.*?): .*(?:is not|should be|must be)", "{0} : valeur incorrecte"),
    (r"Invalid value for (.*?): (.*)", "{0} : {1}"),
    (r"Invalid value: (.*)", "{0}"),
)


def usage_message(error: typer.TyperException) -> str:
    message = error.format_message()
    if type(error).__name__ == "NoArgsIsHelpError":
        return message
    for pattern, french in _USAGE_ERRORS:
        if match := re.match(pattern, message, re.DOTALL):
            message = french.format(
                *(part.replace("'", "") if part[:1] == "'" else part for part in match.groups())
            )
            break
    context = getattr(error, "ctx", None)
    command = context.command_path if context else "bascarbone"
    return f"Erreur : {printable(message)}\nPour l'aide : {command} --help"


def _row(parameter: Any, context: Any) -> tuple[str, str]:
    name = parameter.get_help_record(context)[0]
    if parameter.param_type_name == "argument":
        name = name.partition(" <")[0]
    if parameter.name == "help":
        return name, "Affiche cette aide."
    default = parameter.default.value if isinstance(parameter.default, Enum) else parameter.default
    note = ""
    if parameter.required:
        note = "(obligatoire)"
    elif (
        parameter.show_default
        and default
        and not callable(default)
        and "par défaut" not in (parameter.help or "")
    ):
        note = f"(par défaut : {default})"
    name = re.sub(r"<(str|text|path|int|float|\w+ range)>", lambda m: _PLACEHOLDERS.get(m[1], "NOMBRE"), name)
    return name, f"{parameter.help or ''} {note}".strip()


_PLACEHOLDERS = {"str": "TEXTE", "text": "TEXTE", "path": "CHEMIN"}


def _write_help(command: Any, context: Any, formatter: Any) -> None:
    pieces = " ".join(command.collect_usage_pieces(context)).replace("COMMAND [ARGS]", "COMMANDE [ARGUMENTS]")
    pieces = re.sub(r"[{}]", "", pieces).replace("......", "...")
    formatter.write_usage(context.command_path, pieces, prefix="Usage : ")
    formatter.write_paragraph()
    with formatter.indentation():
        formatter.write_text(inspect.cleandoc(command.help or ""))
    shown = [p for p in command.get_params(context) if p.get_help_record(context)]
    sections = {
        "Arguments": [_row(p, context) for p in shown if p.param_type_name == "argument"],
        "Options": [_row(p, context) for p in shown if p.param_type_name == "option"],
    }
    if isinstance(command, TyperGroup):
        children = {name: command.get_command(context, name) for name in command.list_commands(context)}
        sections["Commandes"] = [(name, c.get_short_help_str(200)) for name, c in children.items() if c]
    for title, rows in sections.items():
        if rows:
            with formatter.section(f"{title} "):
                formatter.write_dl(rows)


class FrenchCommand(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)


class FrenchGroup(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)


def command_of(app: typer.Typer, name: str) -> Any:
    """The command called `name` where `app` holds one, else `app` as a single command or a group."""
    app.info.cls = FrenchGroup
    app._add_completion = False
    app.rich_markup_mode = None
    for info in app.registered_commands:
        info.cls = FrenchCommand
    command = typer.main.get_command(app)
    command = getattr(command, "commands", {}).get(name, command)
    command.name = name
    return command
