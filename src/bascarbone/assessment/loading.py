"""A dossier read whole and pinned to its method: all that `assess` needs, with no file left to open."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bascarbone.assessment.evidence.outlines import Tolerances, tolerances_of
from bascarbone.assessment.library import Library
from bascarbone.assessment.method import Method
from bascarbone.dossier.attachments import Attachments
from bascarbone.dossier.common import DossierData
from bascarbone.dossier.files import Files, MemoryFiles
from bascarbone.dossier.kinds import match_choice
from bascarbone.dossier.parcels import Unit, parcel_key
from bascarbone.dossier.references.table_copy import CitedTable
from bascarbone.dossier.sources import Stored, open_dossier
from bascarbone.dossier.validation import validate
from bascarbone.support.errors import InputError
from bascarbone.support.steps import Steps, finished
from bascarbone.support.yamlfile import KeyPath, Located

if TYPE_CHECKING:
    from bascarbone.dossier.outlines.land import Land


@dataclass(frozen=True, eq=False, repr=False)
class Dossier:
    """`tables` holds the parsed tables by dotted path, and `data_files` their bytes by file name.

    `documents` says of each supporting file that the dossier names whether it is there.
    `cited_tables` has every yield table, with None for one that is not cited by name.
    `land` has a plot for each of `units`, if there is a file of outlines; `data_files` then has its extract.
    """

    method: Method
    data: DossierData
    files: Files
    tables: Mapping[str, Any]
    data_files: Mapping[str, bytes]
    documents: Mapping[str, bool]
    origin: str
    cited_tables: Mapping[KeyPath, CitedTable | None] = field(default_factory=dict)
    land: "Land | None" = None

    def mapping(self) -> dict[str, Any]:
        """Plain data, fit for JSON or YAML, that `build_dossier` reads back to the same dossier."""
        dumped = {"format": self.data.format, **self.data.model_dump(mode="json", exclude_defaults=True)}
        return {key: dumped[key] for key in self.method.schema.fields if key in dumped}

    @cached_property
    def units(self) -> list[Unit]:
        return self.method.family.units(self.data)

    @property
    def tolerances(self) -> Tolerances:
        return tolerances_of(self.method.rules.names.parameters)

    @cached_property
    def parcel_keys(self) -> list[str]:
        """The cadastral references in a form that compares across dossiers."""
        commune = self.data.localisation.commune if self.data.localisation else None
        return [parcel_key(parcel, commune) for parcel in self.data.parcels]


def load_dossier(path: Path | str, library: Library | None = None, *, method: str | None = None) -> Dossier:
    """`method` reads the dossier under another method than its own, to compare the two."""
    return read_stored(open_dossier(Path(path)), library, method=method)


def build_dossier(
    mapping: Any,
    files: Files | None = None,
    library: Library | None = None,
    *,
    name: str = "",
    method: str | None = None,
) -> Dossier:
    return read_stored(
        Stored(Located(mapping, name, {}), files or MemoryFiles({}), ""), library, method=method
    )


def read_stored(stored: Stored, library: Library | None = None, *, method: str | None = None) -> Dossier:
    return finished(reading(stored, library, method))


def reading(stored: Stored, library: Library | None = None, method: str | None = None) -> Steps[Dossier]:
    library = library or Library.of()
    pinned = library.method(method or _method_name(stored.located, library))
    located, unread = stored.read(pinned.schema, pinned.vocabulary)
    named = Located({**located.data, "methode": pinned.id}, located.file, located.places)
    data, problems = validate(named, pinned.family.data, pinned.schema, pinned.vocabulary)
    # A cell that could not be read is not also missing.
    problems = [problem for problem in problems if all(problem.place != said.place for said in unread)]
    yield pinned.id
    attachments = Attachments(located, stored.files, stored.prefix, pinned.generation)
    attachments.shared_parts(data)
    yield None
    pinned.family.attach(data, attachments)
    land = attachments.outlines(data.geometrie, pinned.family.units(data)) if data.geometrie else None
    if unread or problems or attachments.problems:
        raise InputError([*unread, *problems, *attachments.problems])
    return Dossier(
        pinned,
        data,
        attachments.files,
        attachments.tables,
        attachments.data_files,
        attachments.documents,
        located.file,
        attachments.cited_tables,
        land,
    )


def _method_name(located: Located, library: Library) -> str:
    if not isinstance(located.data, dict) or located.data.get("methode") is None:
        cause = f"il manque la clé « methode », qui vaut {' ou '.join(library.names)}"
        raise InputError([located.problem((), cause)])
    written = located.data["methode"]
    if isinstance(written, str) and written in library.folders:
        return written
    try:
        return match_choice(written, {name: name for name in library.names})
    except ValueError:
        cause = f"méthode inconnue ; méthodes installées : {', '.join(library.names)} (voir aussi --rules)"
        raise InputError([located.problem(("methode",), f"« {str(written)[:80]} » : {cause}")]) from None
