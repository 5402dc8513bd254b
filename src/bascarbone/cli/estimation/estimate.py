"""`bascarbone estimate`."""

import json
import shlex
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from bascarbone.assessment import Library
from bascarbone.assessment.estimation.estimate import Estimate, estimate
from bascarbone.assessment.estimation.json_estimate import estimate_json
from bascarbone.assessment.estimation.questions import find_simulator
from bascarbone.cli.estimation.lines import print_estimate
from bascarbone.cli.options import AsJson, On, RuleFolders, assessment_date, bundled_methods
from bascarbone.dossier.sources import main_file
from bascarbone.support.errors import InputError
from bascarbone.support.text import printable, quoted

app = typer.Typer()


def _option(name: str, metavar: str, help_: str) -> Any:
    return typer.Option(f"--{name}", metavar=metavar, help=help_)


@app.command("estimate")
def estimate_command(
    commune: Annotated[str, _option("commune", "NOM", "Nom, code postal ou code INSEE.")] = "",
    species: Annotated[str, _option("essence", "NOM", "Essence à planter.")] = "",
    area: Annotated[str, _option("surface", "HA", "Surface, comme 6 ou « 1 ha 50 ».")] = "",
    ground: Annotated[str, _option("terrain", "USAGE", "prairie, culture, friche ou friche_resineuse.")] = "",
    price: Annotated[str, _option("prix", "EUROS", "Prix de vente d'une tonne de CO₂.")] = "",
    cost: Annotated[str, _option("cout", "EUROS", "Coût total des travaux.")] = "",
    others: Annotated[
        list[str] | None, _option("avec", "CLÉ=VALEUR", "Change une hypothèse, ou répond à une question.")
    ] = None,
    method: Annotated[str, _option("methode", "MÉTHODE", bundled_methods())] = "",
    draft: Annotated[
        Path | None, _option("dossier", "CHEMIN", "Crée ce dossier : répertoire, .yaml, .xlsx ou .zip.")
    ] = None,
    as_json: AsJson = False,
    on: On = None,
    rules: RuleFolders = None,
) -> None:
    """Donne un ordre de grandeur des crédits, à partir de quatre réponses.

    Exemple : bascarbone estimate --commune Ahun --essence Douglas --surface 6 --terrain prairie

    Se termine par 1 si une réponse rend le projet inéligible, ou si aucune table ne convient à l'essence.
    """
    named = {"commune": commune, "essence": species, "surface": area, "terrain": ground}
    named |= {"prix": price, "cout": cost}
    typed = {key: text for key, text in named.items() if text}
    for pair in others or ():
        key, _, text = map(str.strip, pair.partition("="))
        if not text or key in typed:
            raise InputError.of(f"{quoted(pair)} : écrivez CLÉ=VALEUR, une seule fois par clé", "--avec")
        typed[key] = text
    library, day = Library.of(*rules or ()), assessment_date(on)
    try:
        found = estimate(find_simulator(library, method), typed, day, library)
    except InputError as error:
        options = (*named, "methode")
        raise InputError(
            p if p.file else replace(p, key=f"--{p.key}" if p.key in options else f"--avec {p.key}")
            for p in error.problems
        ) from None
    if draft:
        _save(found, draft, library)
    if as_json:
        print(json.dumps(estimate_json(found), ensure_ascii=False))
    else:
        print_estimate(found)
        print()
        if draft:
            print(printable(f"Dossier créé : {draft}. Vérifiez-y les hypothèses ci-dessus."))
            print(printable(f"Pour la suite : bascarbone check {shlex.quote(str(draft))}"))
        else:
            print("Pour en faire un dossier, ajoutez --dossier CHEMIN.")
    if found.obstacles or (found.simulator.gives_credits and not found.credits):
        raise typer.Exit(1)


def _save(found: Estimate, path: Path, library: Library) -> None:
    from bascarbone.documents.workbooks.conversion import new_target, save_as

    target = new_target(path, zipped=True)
    if path.is_dir() and (other := main_file(path)):
        raise InputError.of("ce dossier existe déjà ; il n'a pas été modifié", str(other))
    save_as(found.result.dossier, target, library)
