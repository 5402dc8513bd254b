"""Where each îlot lies, and which îlots adjoin."""

from collections.abc import Iterator

from bascarbone.assessment.evidence.outlines import linked_groups
from bascarbone.dossier.parcels import commune_of, department_of, parcel_key, plain_reference
from bascarbone.engine.values import Record
from bascarbone.methods.boisement.dossier import parcels_of


def add_places(facts: Record) -> None:
    blocks: list[Record] = facts.get("ilots", [])
    project = facts["localisation"]
    groups = linked_groups(len(blocks), adjoining_pairs(blocks, project.get("commune")))
    for block, group in zip(blocks, groups, strict=True):
        block["attenants"] = [blocks[rank] for rank in group]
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
    outlines = [block.get("contour", {}) for block in blocks]
    for rank, outline in enumerate(outlines):
        yield from ((rank, other) for other in outline.get("touched_ranks", ()))
    # Between two îlots that it draws in full, the map has the last word.
    for pair in _declared_pairs(blocks, commune):
        if not all(outlines[rank].get("is_whole") for rank in pair):
            yield pair


def _declared_pairs(blocks: list[Record], commune: str | None) -> Iterator[tuple[int, int]]:
    ranks = {block.get("id"): rank for rank, block in enumerate(blocks)}
    first_holder: dict[str, int] = {}
    for rank, block in enumerate(blocks):
        for parcel in parcels_of(block.source):
            yield rank, first_holder.setdefault(parcel_key(plain_reference(parcel), commune), rank)
        for neighbour in block.get("attenant_a", ()):
            yield rank, ranks[neighbour]
