"""`bascarbone rules`, for those who maintain rule sets."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.assessment import Library
from bascarbone.assessment.library import MANIFEST
from bascarbone.cli.options import AsJson, On, RuleFolders, assessment_date
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted
from bascarbone.support.output import write_atomically
from bascarbone.support.text import printable

app = typer.Typer()

_TALLIES = {
    "réussi": ("cas réussi", "cas réussis"),
    "échec": ("échec", "échecs"),
    "changé": ("cas hérité qui change", "cas hérités qui changent"),
    "écarté": ("cas hérité sans objet", "cas hérités sans objet"),
}
_NAME_OR_FOLDER = "Nom d'une méthode, ou répertoire de ses règles."
Methods = Annotated[
    list[str] | None,
    typer.Argument(metavar="MÉTHODE", help=f"{_NAME_OR_FOLDER} Par défaut, celles de --rules, ou toutes."),
]
Only = Annotated[
    str,
    typer.Option("--only", metavar="TEXTE", help="Ne garde que les noms ou les fichiers qui le contiennent."),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="FICHIER", help="Fichier .html ou .pdf ; par défaut, MÉTHODE.html."
    ),
]


@app.callback()
def _group() -> None:
    """Crée, contrôle, teste, affiche et compare les jeux de règles."""


def _say(*lines: object) -> None:
    for line in lines:
        print(*map(printable, str(line).split("\n")), sep="\n")


def _chosen(written: Sequence[str] | None, rules: list[Path] | None) -> tuple[Library, list[str]]:
    named = Library(rules or ()).names
    paths = {w: Path(w) for w in written or () if w not in named and (Path(w) / MANIFEST).is_file()}
    library = Library([*(rules or ()), *paths.values()])
    names = [paths[w].resolve().name if w in paths else w for w in written or ()]
    return library, names or [name for name in named if name not in Library.of().names] or named


@app.command()
def new(
    folder: Annotated[Path, typer.Argument(metavar="NOM", help="Nom de la méthode, et de son répertoire.")],
) -> None:
    """Écrit une petite méthode commentée, sans Python, à transformer en la vôtre."""
    from bascarbone.authoring.starter import write_starter

    _say(*write_starter(folder), f"Modifiez ces fichiers, puis lancez : bascarbone rules check {folder}")


@app.command()
def check(methods: Methods = None, rules: RuleFolders = None) -> None:
    """Cherche les défauts d'un jeu de règles.

    Outre les contrôles du chargement : tests en échec, règles sans test de réussite et d'échec, trous et
    recouvrements des tables, états inaccessibles, paramètres inutilisés.
    Le code de sortie vaut 0 sans défaut, 2 si un fichier est illisible, et 1 sinon.
    """
    from bascarbone.authoring.checks import check_method

    library, names = _chosen(methods, rules)
    faults = 0
    for name in names:
        problems = check_method(library, name)
        _say(*problems, f"{name} : {counted(len(problems), 'défaut') if problems else 'aucun défaut'}.")
        faults += len(problems)
    raise typer.Exit(1 if faults else 0)


@app.command()
def test(methods: Methods = None, rules: RuleFolders = None, only: Only = "") -> None:
    """Exécute les tests écrits à côté des règles.

    Le code de sortie vaut 0 s'ils réussissent tous, 2 si un fichier est illisible, et 1 sinon.
    """
    from bascarbone.authoring.runner import changed_targets, run_tests

    library, names = _chosen(methods, rules)
    ran = failed = 0
    for name in names:
        results = run_tests(library, name, only)
        counts = Counter(
            "échec" if r.failures else "changé" if r.faults else "écarté" if r.set_aside else "réussi"
            for r in results
        )
        parts = [counted(counts[kind], *words) for kind, words in _TALLIES.items() if counts[kind]]
        _say(*(result for result in results if result.failures or (only and result.faults)))
        if changed := changed_targets(results):
            _say(f"La révision change les résultats de : {', '.join(changed)} (détail avec --only).")
        _say(f"{name} : {', '.join(parts) or 'aucun test'}.")
        ran, failed = ran + len(results) - counts["écarté"], failed + counts["échec"]
    raise typer.Exit(1 if failed or not ran else 0)


@app.command()
def show(
    method: Annotated[str, typer.Argument(metavar="MÉTHODE", help=_NAME_OR_FOLDER)],
    output: Output = None,
    rules: RuleFolders = None,
) -> None:
    """Écrit le recueil des règles d'une méthode, en HTML ou en PDF."""
    from bascarbone.authoring.rulebook import rulebook_html, rulebook_pdf

    library, (name,) = _chosen([method], rules)
    loaded, output = library.method(name), output or Path(f"{name}.html")
    if output.suffix.lower() not in (".html", ".htm", ".pdf"):
        raise InputError.of("le nom du fichier doit finir par .html ou .pdf", "--output")
    write_atomically(
        output, rulebook_pdf(loaded) if output.suffix.lower() == ".pdf" else rulebook_html(loaded).encode()
    )
    _say(output)


@app.command()
def diff(
    before: Annotated[str, typer.Argument(metavar="AVANT", help=_NAME_OR_FOLDER)],
    after: Annotated[str, typer.Argument(metavar="APRÈS", help="La méthode à lui comparer.")],
    dossiers: Annotated[
        list[Path] | None,
        typer.Argument(metavar="DOSSIER", help="Dossiers à évaluer selon l'une et l'autre."),
    ] = None,
    on: On = None,
    as_json: AsJson = False,
    rules: RuleFolders = None,
) -> None:
    """Compare deux jeux de règles, et dit quels dossiers changent de verdict, de dates ou de tonnes.

    Le code de sortie vaut 0 si les règles sont les mêmes, 2 si un fichier est illisible, et 1 sinon.
    """
    from bascarbone.cli.authoring.rules_diff import print_diff

    library, (old, new) = _chosen([before, after], rules)
    raise typer.Exit(print_diff(library, old, new, dossiers or [], assessment_date(on), as_json))


@app.command()
def diagram(methods: Methods = None, rules: RuleFolders = None) -> None:
    """Écrit en Markdown le diagramme (Mermaid), les événements et les échéances de chaque procédure."""
    from bascarbone.authoring.diagram import workflows_page

    library, names = _chosen(methods, rules)
    _say(workflows_page(map(library.method, names)).rstrip())
