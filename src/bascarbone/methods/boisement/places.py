"""Where each îlot lies, and which îlots adjoin."""

from collections.abc import Iterator

from bascarbone.dossier.parcels import commune_of, department_of, parcel_key, plain_reference
from bascarbone.engine.values import Record
from bascarbone.methods.boisement.dossier import parcels_of


def add_places(facts: Record) -> None:
    blocks: list[Record] = facts.get("ilots", [])
    project = facts["localisation"]
    for block, group in zip(blocks, _groups(blocks, project.get("commune")), strict=True):
        block["attenants"] = group
        _locate(block, project)


def _locate(block: Record, project: Record) -> None:
    """A parcel is where its reference says, else where its îlot says, else where the project is."""
    own = block["localisation"]
    named = {commune_of(parcel) for parcel in block.get("parcelles", ())} or {None}
    communes = sorted(filter(None, named))
    departments = sorted({department_of(commune) for commune in communes})
    if None in named:
        commune = own.get("commune")
        department = own.get("departement") or (commune and department_of(commune))
        # The project's commune is not that of an îlot that only names another department.
        if not commune and department in (None, project.get("departement")):
            commune = project.get("commune")
        department = department or project.read("departement")
        communes += [commune] if commune and commune not in communes else []
        departments += [] if department in departments else [department]
    block.update(communes=communes, departements=departments)


def adjoining_pairs(blocks: list[Record], commune: str | None) -> Iterator[tuple[int, int]]:
    """The ranks of îlots that touch. Every way of knowing it is decided here, and nowhere else."""
    ranks = {block.get("id"): rank for rank, block in enumerate(blocks)}
    first_holder: dict[str, int] = {}
    for rank, block in enumerate(blocks):
        for parcel in parcels_of(block.source):
            yield rank, first_holder.setdefault(parcel_key(plain_reference(parcel), commune), rank)
        for neighbour in block.get("attenant_a", ()):
            yield rank, ranks[neighbour]


def _groups(blocks: list[Record], commune: str | None) -> list[list[Record]]:
    """For each îlot, all those that it reaches from neighbour to neighbour, itself included."""
    groups = [[rank] for rank in range(len(blocks))]
    for one, other in adjoining_pairs(blocks, commune):
        if groups[one] is not groups[other]:
            merged = sorted(groups[one] + groups[other])
            for rank in merged:
                groups[rank] = merged
    return [[blocks[rank] for rank in group] for group in groups]
