"""The inventories and tables of a GFSC dossier, and their agreement with it."""

from functools import partial

import numpy as np

from bascarbone.dossier.attachments import Attachments
from bascarbone.dossier.common import DataFile
from bascarbone.dossier.parcels import Unit, parcel_key, plain_reference
from bascarbone.dossier.tables.inventory.trees import TreeList, read_inventory
from bascarbone.methods.gfsc.dossier import ForestEvent, GfscData, Stratum
from bascarbone.support.errors import Problem
from bascarbone.support.text import quoted
from bascarbone.support.yamlfile import KeyPath

_BY_STRATUM = (
    "volumes_recoltables_m3_ha",
    "inventaires",
    "placettes_controlees",
    "surfaces_controlees_ha",
    "surfaces_ha",
    "produits_constates",
)


def attach_gfsc(data: GfscData, attachments: Attachments) -> None:
    strata = data.strates or []
    attachments.distinct((("strates", i, "id"), stratum.id) for i, stratum in enumerate(strata))
    for index, stratum in enumerate(strata):
        _stratum(("strates", index), stratum, attachments)
    by_id = {stratum.id: stratum for stratum in strata if stratum.id}
    engaged = [stratum.surface_ha for stratum in strata]
    for index, event in enumerate(data.evenements or []):
        path = ("evenements", index)
        _audit(path, event, by_id, attachments)
        if strata and all(engaged) and (event.surface_inexploitable_ha or 0) > sum(filter(None, engaged)):
            attachments.refuse((*path, "surface_inexploitable_ha"), "elle dépasse la surface engagée")


def strata_on_a_map(data: GfscData) -> list[Unit]:
    units = []
    for rank, stratum in enumerate(data.strates or []):
        places = (stratum.localisation, data.localisation)
        commune = next((place.commune for place in places if place and place.commune), None)
        parcels = tuple(parcel_key(plain_reference(parcel), commune) for parcel in stratum.parcelles or [])
        units.append(Unit("strates", rank, "Strate", "la ", stratum.id or "", parcels, stratum.surface_ha))
    return units


def _stratum(path: KeyPath, stratum: Stratum, attachments: Attachments) -> None:
    listed = enumerate(stratum.essences or [])
    attachments.distinct(
        ((*path, "essences", i), entry.essence.nom if entry.essence else None) for i, entry in listed
    )
    if stratum.regeneration:
        attachments.yield_table((*path, "regeneration", "table"), stratum.regeneration.table)
    if inventory := stratum.inventaire:
        trees = _trees((*path, "inventaire"), inventory, stratum, attachments)
        _plot_count((*path, "inventaire", "placettes"), inventory.placettes, trees, attachments)


def _trees(path: KeyPath, source: DataFile, stratum: Stratum, attachments: Attachments) -> TreeList | None:
    on_plots = stratum.inventaire is not None and stratum.inventaire.type == "placettes"
    trees = attachments.table(path, source, partial(read_inventory, plots_required=on_plots))
    if trees is not None:
        # Table 21 scores no needle loss on larches, which shed theirs.
        larch = np.array([species.genre == "mélèze" for species in trees.species])[trees.species_index]
        branches, foliage = ~np.isnan(trees.branch_mortality), ~np.isnan(trees.foliage_loss)
        half_scored = np.flatnonzero((branches != foliage) & ~(larch & branches))
        cause = "cet arbre n'a qu'une de ses deux notes DEPERIS"
        name = f"{attachments.prefix}{source.fichier}"
        attachments.problems += [Problem(cause, name, trees.place(int(tree))) for tree in half_scored[:20]]
    return trees


def _plot_count(
    path: KeyPath, declared: int | None, trees: TreeList | None, attachments: Attachments
) -> None:
    if trees is not None and declared is not None and declared < len(trees.plots):
        attachments.refuse(path, f"le fichier compte {len(trees.plots)} placettes, et non {declared}")


def _audit(path: KeyPath, event: ForestEvent, strata: dict[str, Stratum], attachments: Attachments) -> None:
    for key in _BY_STRATUM:
        attachments.known_keys((*path, key), getattr(event, key), strata, "aucune strate")
    for code, name in (event.justificatifs or {}).items():
        attachments.document((*path, "justificatifs", code), name)
    for key in ("surfaces_controlees_ha", "surfaces_ha"):
        for name, area in (getattr(event, key) or {}).items():
            if name in strata and area > (strata[name].surface_ha or area):
                attachments.refuse((*path, key, name), "elle dépasse la surface de la strate")
    for name, source in (event.inventaires or {}).items():
        if name in (event.volumes_recoltables_m3_ha or {}):
            cause = f"la strate {quoted(name)} a déjà un volume mesuré ; gardez l'un ou l'autre"
            attachments.refuse((*path, "inventaires", name), cause)
        if name in strata:
            trees = _trees((*path, "inventaires", name), source, strata[name], attachments)
            declared = (event.placettes_controlees or {}).get(name)
            _plot_count((*path, "placettes_controlees", name), declared, trees, attachments)
            if trees is not None and _sized_by_file(strata[name]) and np.isnan(trees.plot_area_ha).any():
                cause = (
                    "la strate n'a pas de protocole ; ce fichier doit donner la surface de chaque placette"
                )
                attachments.refuse((*path, "inventaires", name), cause)


def _sized_by_file(stratum: Stratum) -> bool:
    inventory = stratum.inventaire
    if inventory is None or inventory.type != "placettes":
        return False
    return not (inventory.protocole and (inventory.protocole.rayon_m or inventory.protocole.angle_pct))
