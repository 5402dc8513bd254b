"""The service's library of yield tables: the Authority fills it, and dossiers cite it by name."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from bascarbone.assessment import Dossier
from bascarbone.dossier.paths import value_at
from bascarbone.dossier.references import table_copy
from bascarbone.dossier.references.table_copy import LIBRARY, CitedTable
from bascarbone.dossier.references.yield_catalogue import catalogue_table
from bascarbone.dossier.species import find_species
from bascarbone.dossier.tables.advice import for_forms
from bascarbone.dossier.tables.source import TableSource
from bascarbone.dossier.tables.yields import YieldRows, read_yield_table
from bascarbone.service.acting import clean_text, required_reason
from bascarbone.store import blobs, clock, uploads
from bascarbone.store.errors import Forbidden
from bascarbone.store.models import User
from bascarbone.store.models.tables import ApprovedTable
from bascarbone.support.errors import InputError
from bascarbone.support.french import long_date
from bascarbone.support.text import quoted

_LONGEST_NAME = 110
_SIZES = {
    "stems": "Tiges",
    "diameter_cm": "Diamètre (cm)",
    "height_m": "Hauteur (m)",
    "thinned_stems": "Tiges éclaircie",
    "thinned_diameter_cm": "Diamètre éclaircie (cm)",
    "thinned_height_m": "Hauteur éclaircie (m)",
}


@dataclass(frozen=True)
class Origin:
    """Where one of a dossier's tables comes from. `file` is the one that the calculation reads."""

    name: str
    file: str
    approved: bool
    label: str
    detail: str


def every() -> QuerySet[ApprovedTable]:
    return ApprovedTable.objects.order_by("slug")


def offered() -> QuerySet[ApprovedTable]:
    return every().filter(withdrawn=None)


def file_of(table: ApprovedTable) -> str:
    return table_copy.copy_name(LIBRARY, table.name)


def copies() -> dict[str, str]:
    """The digest of each offered table, by the name of its copy in a dossier."""
    return {file_of(table): table.digest for table in offered()}


def copies_cited(data: Any) -> dict[str, str]:
    """The copy of each table that some data, as typed, cites by name: the library's or the catalogue's."""
    names = {table_copy.slug(name) for name in _names(data)}
    approved = {file_of(table): table.digest for table in offered().filter(slug__in=names)}
    return approved | {one.cited.file: blobs.put(one.copy()) for one in map(catalogue_table, names) if one}


def _names(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        if isinstance(table := value.get("table"), dict) and isinstance(table.get("nom"), str):
            yield table["nom"]
        value = list(value.values())
    for inner in value if isinstance(value, list) else ():
        yield from _names(inner)


def refuse_foreign_copies(digests: Mapping[str, str]) -> None:
    """A copy's seal proves no origin, so a holder's folder brings none but the library's own."""
    known = copies()
    for name, digest in digests.items():
        if name.casefold().startswith(f"{LIBRARY}/") and known.get(name) != digest:
            cause = "cette table n'est pas, ou n'est plus, dans la bibliothèque de ce service"
            raise InputError.of(
                f"{cause} ; choisissez-en une autre, ou rangez-la ailleurs et citez-la par « fichier »", name
            )


def _columns(rows: YieldRows) -> dict[str, list[float]]:
    kind = "total" if rows.total else "bois fort"
    volumes = {"standing": f"Volume {kind} après éclaircie (m³/ha)", "thinned": "Éclaircie (m³/ha)"}
    titles = {"ages": "Âge"} | (_SIZES if rows.standing is None else volumes)
    given = ((title, getattr(rows, key)) for key, title in titles.items())
    return {title: [float(value) for value in values] for title, values in given if values is not None}


def _rows_digest(rows: YieldRows) -> str:
    rounded = {
        t: ["" if math.isnan(v) else round(v, 3) for v in values] for t, values in _columns(rows).items()
    }
    return blobs.digest_of(repr(rounded))


def _require_authority(user: User) -> None:
    if not user.is_authority:
        raise Forbidden.of("Seule l'Autorité tient la bibliothèque des tables.")


def _described(name: str, species: str, source: str, note: str) -> CitedTable:
    texts = {"nom": name, "source": source, "remarque": note}
    name, source, note = (" ".join(clean_text(t, key).split()).lstrip("=+-@ ") for key, t in texts.items())
    if not table_copy.slug(name) or len(name) > _LONGEST_NAME:
        raise InputError.of(f"Donnez à la table un nom d'au plus {_LONGEST_NAME} caractères.", key="nom")
    if catalogue_table(name):
        raise InputError.of(f"Une table du catalogue s'appelle déjà {quoted(name)}.", key="nom")
    if not source:
        raise InputError.of("Indiquez la source de la table : auteurs, année et titre.", key="source")
    try:
        return CitedTable(LIBRARY, name, find_species(clean_text(species, "essence")).nom, source, note)
    except ValueError as error:
        raise InputError.of(str(error), key="essence") from None


def add(
    user: User, name: str, species: str, source: str, content: bytes, filename: str, note: str = ""
) -> ApprovedTable:
    _require_authority(user)
    cited = _described(name, species, source, note)
    uploads.check(content, filename)
    try:
        rows = read_yield_table(content, TableSource(fichier="table"), filename)
    except InputError as error:
        raise InputError(
            replace(problem, cause=for_forms(problem.cause)) for problem in error.problems
        ) from None
    if doubts := rows.receipt.doubts:
        # The copy keeps only what was read, so no reviewer would ever see the doubt.
        titles = ", ".join(dict.fromkeys(quoted(doubt.column) for doubt in doubts if doubt.column))
        cause = f"la lecture de ce fichier laisse un doute{f' ({titles})' if titles else ''}"
        raise InputError.of(
            f"{cause} ; n'y gardez qu'une table, avec l'âge, le volume et l'éclaircie", filename
        )
    copy = table_copy.write_copy(cited, _columns(rows))
    again = read_yield_table(copy, TableSource(fichier="table", ligne_entete=table_copy.HEADER_ROW), filename)
    if _rows_digest(again) != _rows_digest(rows):
        raise InputError.of(
            "cette table ne peut pas être recopiée fidèlement ; donnez-la en volumes", filename
        )
    try:
        with transaction.atomic():
            return ApprovedTable.objects.create(
                slug=table_copy.slug(cited.name), name=cited.name, species=cited.species, source=cited.source,
                note=cited.note, digest=blobs.put(copy), rows_digest=_rows_digest(rows), author=user.name,
                regions=user.regions, added=clock.today(),
            )  # fmt: skip
    except IntegrityError:
        cause = f"Une table s'appelle déjà {quoted(cited.name)}. Même retirée, elle garde son nom."
        raise InputError.of(cause, key="nom") from None


def may_withdraw(user: User, table: ApprovedTable) -> bool:
    return not table.withdrawn and not set(user.regions).isdisjoint(table.regions)


def withdraw(user: User, slug: str, reason: str) -> ApprovedTable:
    """Dossiers that cite it keep their copy, and so their figures."""
    _require_authority(user)
    if (table := offered().filter(slug=slug).first()) is None:
        raise InputError.of("Cette table n'est pas, ou n'est plus, dans la bibliothèque.")
    if not may_withdraw(user, table):
        raise Forbidden.of("Seule la région qui a versé cette table peut la retirer.")
    table.withdrawn, table.withdrawal_reason = clock.today(), required_reason(reason)
    table.save()
    return table


def origins(dossier: Dossier) -> list[Origin]:
    """For each distinct table, by its figures and not by what the dossier calls it."""
    found: dict[Origin, None] = {}
    for path, cited in dossier.cited_tables.items():
        rows, given = dossier.tables[".".join(map(str, path))], value_at(dossier.data, path)
        file = cited.file if cited else given.fichier
        # Declared as total volumes, the same figures are another table.
        alike = every().filter(
            rows_digest=_rows_digest(replace(rows, total=rows.total or given.volumes == "total"))
        )
        same = sorted(alike, key=lambda table: (bool(table.withdrawn), file_of(table) != file))
        name = cited.name if cited else uploads.label(file)
        found[Origin(name, file, *_standing(same[0] if same else None, cited))] = None
    return list(found)


def _standing(table: ApprovedTable | None, cited: CitedTable | None) -> tuple[bool, str, str]:
    if table and table.withdrawn:
        when = f"{quoted(table.name)}, retirée le {long_date(table.withdrawn)}"
        return False, "Retirée de la bibliothèque", f"{when} : {table.withdrawal_reason}"
    if table:
        same = "" if cited and cited.name == table.name else f"Mêmes chiffres que {quoted(table.name)}. "
        return True, "Dans la bibliothèque", f"{same}Versée par {table.author}, le {long_date(table.added)}."
    if cited is None:
        return False, "Hors bibliothèque", "Fichier du porteur."
    shelf = "Bibliothèque d'un autre service" if cited.shelf == LIBRARY else "Catalogue de bascarbone"
    return False, "Hors bibliothèque", f"{shelf}. Source : {cited.source}"
