"""Writing a result so that a failure leaves no half-written file."""

import errno
import os
from functools import partial
from pathlib import Path

from bascarbone.support.errors import InputError

_CAUSES = {
    errno.ENOENT: "fichier ou répertoire introuvable",
    errno.EACCES: "accès refusé",
    errno.EISDIR: "c'est un répertoire",
    errno.ENOTDIR: "le chemin traverse un fichier",
    errno.EEXIST: "un fichier porte déjà ce nom",
    errno.ENOSPC: "le disque est plein",
    errno.EDQUOT: "le quota du disque est atteint",
    errno.EFBIG: "le fichier est trop gros pour ce disque",
    errno.EROFS: "le disque est en lecture seule",
    errno.ENAMETOOLONG: "le nom est trop long",
}


def os_cause(error: OSError) -> str:
    return _CAUSES.get(error.errno or 0, f"erreur du système ({error.strerror})")


def write_atomically(path: Path, content: bytes, *, mode: int = 0o666) -> None:
    draft = path.parent / f".{os.urandom(8).hex()}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with open(draft, "xb", opener=partial(os.open, mode=mode)) as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError.of(f"écriture impossible : {os_cause(error)}", str(path)) from None
