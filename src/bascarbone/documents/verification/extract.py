"""Writing a report's embedded dossier back as a folder, less its supporting documents."""

import os
from pathlib import Path

from bascarbone.documents.reports.record import Record
from bascarbone.dossier.files import safe_name
from bascarbone.dossier.sources import MAIN_FILES
from bascarbone.dossier.yaml_text import yaml_text
from bascarbone.support.errors import InputError
from bascarbone.support.output import write_atomically


def extract_dossier(record: Record, folder: Path) -> None:
    if os.path.lexists(folder):
        raise InputError.of("ce chemin existe déjà ; indiquez un nouveau répertoire", str(folder))
    try:
        files = {safe_name(name): content for name, content in record.data_files.items()}
    except ValueError as error:
        raise InputError.of(str(error)) from None
    for name, content in {**files, MAIN_FILES[0]: yaml_text(record.dossier).encode()}.items():
        write_atomically(folder / name, content)
