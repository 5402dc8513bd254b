"""The tables of a Boisement dossier, and their agreement with it."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from bascarbone.carbon.volume import BREAST_HEIGHT_M
from bascarbone.dossier.attachments import Attachments
from bascarbone.dossier.parcels import Unit, parcel_key, plain_reference
from bascarbone.dossier.tables.cells import comparable
from bascarbone.dossier.tables.yields import YieldRows
from bascarbone.methods.boisement.counts import PlantCounts, read_plant_counts
from bascarbone.methods.boisement.dossier import BoisementData, PlantingEvent, Stand, parcels_of
from bascarbone.methods.boisement.mixtures import mixture_key
from bascarbone.support.errors import Problem
from bascarbone.support.french import listed
from bascarbone.support.text import quoted, suggestion
from bascarbone.support.yamlfile import KeyPath


def attach_boisement(data: BoisementData, attachments: Attachments) -> None:
    blocks = list(enumerate(data.ilots or []))
    stands: dict[KeyPath, Stand] = {
        ("ilots", i, "peuplements", j): stand
        for i, block in blocks
        for j, stand in enumerate(block.peuplements or [])
    }
    attachments.distinct((("ilots", i, "id"), block.id) for i, block in blocks)
    attachments.distinct(((*path, "id"), stand.id) for path, stand in stands.items())
    block_ids = [block.id for _, block in blocks if block.id]
    for index, block in blocks:
        neighbours = dict.fromkeys(block.attenant_a or ())
        attachments.known_keys(("ilots", index, "attenant_a"), neighbours, block_ids, "aucun îlot")
    for path, stand in stands.items():
        _yield_table(path, stand, attachments)
        if stand.essence and stand.essence_hors_catalogue:
            cause = "le peuplement a déjà une essence du catalogue ; gardez l'une ou l'autre"
            attachments.refuse((*path, "essence_hors_catalogue"), cause)
    named = {stand.id: stand for stand in stands.values() if stand.id}
    for index, event in enumerate(data.evenements or []):
        _event(("evenements", index), event, named, attachments)


def blocks_on_a_map(data: BoisementData) -> list[Unit]:
    commune, units = data.localisation and data.localisation.commune, []
    for rank, block in enumerate(data.ilots or []):
        stands = block.peuplements or []
        areas = [stand.surface_ha for stand in stands if stand.surface_ha is not None]
        area = sum(areas, Decimal(0)) if stands and len(areas) == len(stands) else None
        parcels = tuple(parcel_key(plain_reference(parcel), commune) for parcel in parcels_of(block))
        ids = tuple(stand.id or "" for stand in stands)
        units.append(Unit("ilots", rank, "Îlot", "l'", block.id or "", parcels, area, ids))
    return units


def _yield_table(path: KeyPath, stand: Stand, attachments: Attachments) -> None:
    rows = attachments.yield_table((*path, "table"), stand.table)
    if rows is None or stand.table is None:
        return
    name = stand.table.label
    if stand.revolution_ans and stand.revolution_ans > rows.ages[-1]:
        attachments.refuse(
            (*path, "revolution_ans"),
            f"la table {quoted(name)} s'arrête à {rows.ages[-1]:.0f} ans, "
            f"avant la révolution de {stand.revolution_ans} ans",
        )
    if rows.height_m is not None and (rows.height_m <= BREAST_HEIGHT_M).any():
        attachments.refuse(
            (*path, "table"),
            f"retirez de {quoted(name)} les âges où les arbres n'ont pas de diamètre à 1,30 m",
        )
    if stand.produits_par_coupe and stand.revolution_ans:
        _cuts(path, stand, _cut_ages(rows, stand.revolution_ans), attachments)


def _cut_ages(rows: YieldRows, rotation: int) -> list[int]:
    removed = rows.thinned_stems if rows.thinned is None else rows.thinned
    assert removed is not None
    return [*(int(age) for age in rows.ages[removed > 0] if age < rotation), rotation]


def _cuts(path: KeyPath, stand: Stand, ages: list[int], attachments: Attachments) -> None:
    given = {
        (*path, "produits_par_coupe", rank, "age"): cut.age
        for rank, cut in enumerate(stand.produits_par_coupe or ())
        if cut.age
    }
    attachments.distinct((at, f"{age} ans") for at, age in given.items())
    for at, age in given.items():
        if age not in ages:
            cause = f"aucune coupe n'a lieu à {age} ans ; ce peuplement en a à {listed(map(str, ages))} ans"
            attachments.refuse(at, cause)


def _event(path: KeyPath, event: PlantingEvent, stands: dict[str, Stand], attachments: Attachments) -> None:
    ids = list(stands)
    for key in ("densites", "densites_recru", "surfaces_ha"):
        attachments.known_keys((*path, key), getattr(event, key), ids, "aucun peuplement")
    counts = attachments.table((*path, "comptages"), event.comptages, partial(read_plant_counts, ids=ids))
    if counts is None or event.comptages is None:
        return
    file = f"{attachments.prefix}{event.comptages.fichier}"
    for stand, place in {count.stand: count.place for count in reversed(counts)}.items():
        named = stand or (ids[0] if len(ids) == 1 else "")
        if not named:
            cause = "il faut une colonne « Peuplement » : le dossier en compte plusieurs"
        elif named not in ids:
            cause = f"{quoted(named)} ne désigne aucun peuplement du dossier{suggestion(named, ids)}"
        elif named in (event.densites or {}) or named in (event.densites_recru or {}):
            cause = (
                f"le peuplement {quoted(named)} a déjà une densité dans le dossier ; gardez l'un ou l'autre"
            )
        else:
            continue
        attachments.problems.append(Problem(cause, file, place))
    attachments.problems += (Problem(cause, file, place) for cause, place in _unequal_plots(counts, stands))


def _unequal_plots(counts: PlantCounts, stands: dict[str, Stand]) -> Iterator[tuple[str, str]]:
    """A mixture's species are counted on the same plots, so each plot has one area."""
    areas: dict[tuple[str, str], Decimal] = {}
    for count in counts:
        mixture = mixture_key(stands[count.stand].melange) if count.stand in stands else ""
        if mixture and areas.setdefault((mixture, comparable(count.plot)), count.area_m2) != count.area_m2:
            cause = f"la placette {quoted(count.plot)} a une autre surface plus haut, dans le même mélange"
            yield cause, count.place
