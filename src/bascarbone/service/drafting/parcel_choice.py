"""Attaching a file of outlines, and choosing an îlot's or a stratum's parcels in it."""

from collections.abc import Collection

from bascarbone.dossier.form_schema import FieldSpec
from bascarbone.dossier.parcels import Reference, read_reference
from bascarbone.service.acting import Actor
from bascarbone.service.drafting import editing
from bascarbone.store import access, uploads
from bascarbone.store.assessed_project import Case
from bascarbone.store.journal_state import Values
from bascarbone.support.errors import InputError

KEY = "geometrie"


def may_edit(case: Case, role: str) -> bool:
    return case.is_open if role == access.HOLDER else role == access.AUTHORITY and not case.is_closed


def unit_list(case: Case) -> tuple[str, FieldSpec]:
    """The key of the dossier whose items have parcels, and one such item."""
    lists = ((key, spec.item) for key, spec in case.schema.fields.items() if spec.item)
    return next((key, item) for key, item in lists if {"id", "parcelles"} <= item.fields.keys())


def attach(actor: Actor, content: bytes, filename: str, reason: str = "") -> None:
    upload = uploads.keep(content, filename, "contours")
    editing.edit(actor, {KEY: upload.name}, [upload], reason)


def detach(actor: Actor, reason: str = "") -> None:
    editing.edit(actor, {KEY: None}, reason=reason)


def same_parcel(key: str, offered: Collection[Reference]) -> Reference | None:
    """The dossier or the file may leave the commune unsaid."""
    if (own := read_reference(key)) is None or own in offered:
        return own
    return next((p for p in offered if p[1:] == own[1:] and not (p.commune and own.commune)), None)


def choose(
    actor: Actor,
    rank: int | None,
    offered: Collection[Reference],
    chosen: Collection[str],
    name: str = "",
    reason: str = "",
) -> int:
    """Of the parcels `offered`, unit `rank` keeps those `chosen`; its others stay. None adds unit `name`."""
    case = Case(actor.project, actor.version)
    key, picked = unit_list(case)[0], sorted(p for p in offered if str(p) in chosen)
    items: list[Values] = list(case.record.data.get(key) or [])
    if len(picked) < len(set(chosen)):
        raise InputError.of("Le fichier des contours a changé. Rechargez la page, puis recommencez.")
    if rank is None:
        if not (name.strip() and picked):
            raise InputError.of("Donnez un identifiant, et cochez au moins une parcelle.")
        rank = len(items)
        items.append({"id": name, "parcelles": list(map(str, picked))})
    else:
        if rank >= len(items):
            raise InputError.of("Le dossier a changé. Rechargez la page, puis recommencez.")
        written = zip(items[rank].get("parcelles", ()), case.dossier.units[rank].parcels, strict=True)
        cited = [(text, same_parcel(parcel, offered)) for text, parcel in written]
        kept = [text for text, parcel in cited if parcel is None or parcel in picked]
        added = [str(parcel) for parcel in picked if all(parcel != own for _, own in cited)]
        items[rank] = items[rank] | {"parcelles": [*kept, *added] or None}
    editing.edit(actor, {key: items}, reason=reason)
    return rank
