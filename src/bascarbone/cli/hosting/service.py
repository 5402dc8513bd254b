"""`bascarbone service`: looking after a running service."""

import secrets
import sys
from pathlib import Path
from typing import Annotated

import typer

from bascarbone.cli.hosting import upkeep
from bascarbone.cli.hosting.service_options import Data, open_service
from bascarbone.support.errors import InputError
from bascarbone.support.french import counted
from bascarbone.support.reading import read_bytes
from bascarbone.support.text import printable

app = typer.Typer(help="Administre le service : comptes, sauvegardes, contrôle, import et export.")
app.command()(upkeep.mail)
app.command("second-factor")(upkeep.second_factor)

Email = Annotated[str, typer.Argument(metavar="COURRIEL", help="Adresse du compte.")]
Archive = Annotated[Path, typer.Argument(metavar="FICHIER.zip", help="Fichier de sauvegarde.")]


@app.command()
def authority(
    email: Email,
    regions: Annotated[
        list[str],
        typer.Option("--region", metavar="RÉGION", help="Région instruite, ou « toutes » ; répétable."),
    ],
    name: Annotated[
        str, typer.Option("--name", metavar="NOM", help="Prénom et nom, pour un nouveau compte.")
    ] = "",
    data: Data = None,
) -> None:
    """Crée un compte de l'Autorité, ou change ses régions."""
    open_service(data, create=True)
    from bascarbone.service.accounts import credentials
    from bascarbone.store import catalogue

    password = secrets.token_urlsafe(12)
    user, created = credentials.appoint(email, name, password, catalogue.find_regions(regions))
    print(f"{user} instruit pour : {', '.join(user.regions)}.")
    if created:
        print(f"Mot de passe, à changer dans « Mon compte » : {password}")


@app.command()
def disable(
    email: Email,
    undo: Annotated[bool, typer.Option("--undo", help="Rouvre le compte.")] = False,
    data: Data = None,
) -> None:
    """Ferme un compte : connexion, jetons, calendrier et rappels."""
    open_service(data)
    from bascarbone.service.accounts import credentials

    user = credentials.named(email)
    user.is_active = undo
    user.save(update_fields=("is_active",))
    print(f"Compte {'rouvert' if undo else 'fermé'} : {user}.")


@app.command()
def seal(
    create: Annotated[
        str, typer.Option("--create", metavar="NOM", help="Crée un certificat au nom de ce service.")
    ] = "",
    certificate: Annotated[
        Path | None,
        typer.Option(
            "--certificate",
            metavar="FICHIER.p12",
            help="Installe ce cachet ; sa phrase secrète est lue dans BASCARBONE_SEAL_PASSWORD.",
        ),
    ] = None,
    roles: Annotated[
        list[str] | None,
        typer.Option("--role", metavar="RÔLE", help="porteur, auditeur ou autorite ; répétable."),
    ] = None,
    off: Annotated[bool, typer.Option("--off", help="Plus aucun rôle ne signe par mot de passe.")] = False,
    data: Data = None,
) -> None:
    """Règle la signature par mot de passe : le cachet du service, et les rôles qui y ont droit."""
    if (create and certificate) or (roles and off):
        raise InputError.of("--create et --certificate s'excluent, de même que --role et --off")
    open_service(data)
    from bascarbone.service.papers import sealing

    before = sealing.current()
    allowed = [] if off else roles or (before.roles if before else [])
    if create:
        sealing.create(create, allowed)
    elif certificate:
        sealing.install(read_bytes(certificate), str(certificate), allowed)
    else:
        sealing.allow(allowed)
    own = sealing.current()
    assert own is not None
    print(f"Cachet : {own.name}, empreinte {own.fingerprint}. Son certificat est publié à /cachet.pem.")
    print(f"Signent par mot de passe : {', '.join(own.roles) or 'personne (voir --role)'}.")
    # Says now, rather than to the first signer, that the key is lost, locked or expired.
    sealing.identity_of(own)


@app.command()
def backup(archive: Archive, data: Data = None) -> None:
    """Sauvegarde la base et les fichiers, sans arrêter le service."""
    open_service(data)
    from bascarbone.store.backup import back_up

    print(f"Sauvegarde écrite dans {archive} : {counted(back_up(archive), 'projet')}.")


@app.command()
def restore(archive: Archive, data: Data = None) -> None:
    """Restaure une sauvegarde dans un service vide, et la contrôle."""
    open_service(data, create=True)
    from bascarbone.store import backup

    print(f"Sauvegarde restaurée et contrôlée : {counted(backup.restore(archive), 'projet')}.")


@app.command()
def check(data: Data = None) -> None:
    """Contrôle la chaîne de chaque journal, chaque fichier, et liste les projets dont le calcul a bougé."""
    open_service(data)
    from bascarbone.service.decisions.survey import survey
    from bascarbone.store import integrity

    outcome = integrity.check()
    found = survey(skipping=frozenset(fault.file for fault in outcome.faults))
    outcome.faults += found.faults
    for fault in outcome.faults:
        print(printable(str(fault)), file=sys.stderr)
    sizes = (outcome.projects, "projet"), (outcome.entries, "écriture"), (len(outcome.files), "fichier")
    result = counted(len(outcome.faults), "anomalie") if outcome.faults else "aucune anomalie"
    print(f"{', '.join(counted(*size) for size in sizes)} : {result}.")
    for double in found.doubles:
        print(f"Attention : {double}.")
    if found.moved:
        print(
            f"Le calcul a bougé pour {counted(len(found.moved), 'projet')} ; les chiffres décidés demeurent :"
        )
    for reference, lines in found.moved.items():
        print(*(f"  {reference}, {printable(line)}." for line in lines), sep="\n")
    raise typer.Exit(1 if outcome.faults else 0)


@app.command("import")
def import_(
    path: Annotated[
        Path, typer.Argument(metavar="DOSSIER", help="Répertoire, classeur ou archive zip d'un dossier.")
    ],
    holder: Annotated[
        str, typer.Option("--holder", metavar="COURRIEL", help="Porteur à rattacher, ou à inviter.")
    ],
    data: Data = None,
    reason: Annotated[
        str,
        typer.Option(
            "--reason", metavar="MOTIF", help="Pour reprendre des parcelles déjà labellisées ailleurs."
        ),
    ] = "",
) -> None:
    """Reprend un projet existant, avec son historique."""
    open_service(data)
    from bascarbone.service.exchange import folders, transfer

    project = transfer.import_for(holder, folders.read(path), reason)
    print(f"{project.reference} : {printable(project.name)} ({project.state_label}).")


@app.command("import-table")
def import_table(
    path: Annotated[Path, typer.Argument(metavar="TABLEAU", help="Classeur ou CSV, une ligne par projet.")],
    data: Data = None,
    blank: Annotated[
        bool, typer.Option("--blank", help="Écrit le classeur à remplir, sans importer.")
    ] = False,
) -> None:
    """Reprend des projets d'une autre méthode : tous, ou aucun si une ligne est fautive."""
    from bascarbone.service.exchange import project_sheet
    from bascarbone.support.output import write_atomically

    if blank:
        if path.exists() or path.suffix.lower() != ".xlsx":
            raise InputError.of("il faut le nom d'un nouveau fichier .xlsx", str(path))
        write_atomically(path, project_sheet.blank_workbook())
        print(printable(f"{path} : classeur à remplir."))
        return
    open_service(data)
    from bascarbone.service.exchange import bulk_import

    projects, unsent = bulk_import.import_projects(None, read_bytes(path), str(path))
    for project in projects:
        print(f"{project.reference} : {printable(project.name)} ({project.state_label}).")
    for line in unsent:
        print(printable(f"Porteur non invité. {line}"), file=sys.stderr)


@app.command()
def export(
    reference: Annotated[str, typer.Argument(metavar="RÉFÉRENCE", help="Référence du projet.")],
    path: Annotated[Path, typer.Argument(metavar="CIBLE", help="Répertoire à créer, ou fichier .zip.")],
    data: Data = None,
) -> None:
    """Écrit un projet dans un dossier, avec son journal et tous ses fichiers."""
    open_service(data)
    from bascarbone.service.exchange import folders, transfer
    from bascarbone.store.models import Project

    project = Project.objects.filter(reference=printable(reference).strip().upper()).first()
    if project is None:
        raise InputError.of("aucun projet ne porte cette référence", reference)
    folders.write(path, transfer.export(project))
    print(f"{project.reference} exporté dans {path}.")
