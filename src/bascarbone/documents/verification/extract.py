"""Writing a report's embedded dossier back as a folder, with its rules and less its supporting documents."""

import json
import os
from pathlib import Path

from bascarbone.assessment.rule_files import EXTRACTED
from bascarbone.documents.reports.record import Record
from bascarbone.dossier.files import safe_name
from bascarbone.dossier.sources import MAIN_FILES
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically

RULES_FOLDER = "regles"


def extract_dossier(record: Record, folder: Path) -> None:
    if os.path.lexists(folder):
        raise InputError.of("ce chemin existe déjà ; indiquez un nouveau répertoire", str(folder))
    try:
        files = {
            safe_name(name): content
            for name, content in (record.provenance.photographs | record.data_files).items()
        }
    except ValueError as error:
        raise InputError.of(str(error)) from None
    rules = json.dumps(record.rules, ensure_ascii=False, indent=1).encode(errors="backslashreplace")
    files |= {MAIN_FILES[0]: yaml_text(record.dossier).encode(), f"{RULES_FOLDER}/{EXTRACTED}": rules}
    # A table of the report's choosing must not pass for a rule set, and be run in place of these rules.
    if [name for name in files if name.casefold().startswith(f"{RULES_FOLDER}/methode.y")]:
        raise InputError.of("un tableau joint porte le nom d'un fichier de règles ; rien n'a été extrait")
    for name, content in files.items():
        write_atomically(folder / name, content)
