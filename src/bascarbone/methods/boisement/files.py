"""The tables of a Boisement dossier, and their agreement with it."""

from bascarbone.carbon.volume import BREAST_HEIGHT_M
from bascarbone.dossier.attachments import Attachments
from bascarbone.methods.boisement.counts import read_plant_counts
from bascarbone.methods.boisement.dossier import BoisementData, PlantingEvent, Stand
from bascarbone.support.errors import Problem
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
    for path, stand in stands.items():
        _yield_table(path, stand, attachments)
    ids = [stand.id for stand in stands.values() if stand.id]
    for index, event in enumerate(data.evenements or []):
        _audit(("evenements", index), event, ids, attachments)


def _yield_table(path: KeyPath, stand: Stand, attachments: Attachments) -> None:
    rows = attachments.yield_table((*path, "table"), stand.table)
    if rows is None or stand.table is None:
        return
    name = quoted(stand.table.fichier)
    if stand.revolution_ans and stand.revolution_ans > rows.ages[-1]:
        attachments.refuse(
            (*path, "revolution_ans"),
            f"la table {name} s'arrête à {rows.ages[-1]:.0f} ans, "
            f"avant la révolution de {stand.revolution_ans} ans",
        )
    if rows.height_m is not None and (rows.height_m <= BREAST_HEIGHT_M).any():
        attachments.refuse(
            (*path, "table"), f"retirez de {name} les âges où les arbres n'ont pas de diamètre à 1,30 m"
        )


def _audit(path: KeyPath, event: PlantingEvent, ids: list[str], attachments: Attachments) -> None:
    attachments.known_keys((*path, "densites"), event.densites, ids, "aucun peuplement")
    attachments.known_keys((*path, "densites_recru"), event.densites_recru, ids, "aucun peuplement")
    counts = attachments.table((*path, "comptages"), event.comptages, read_plant_counts)
    if counts is None or event.comptages is None:
        return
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
        attachments.problems.append(Problem(cause, f"{attachments.prefix}{event.comptages.fichier}", place))
