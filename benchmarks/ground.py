"""Time the search for shared ground among 25,000 fictitious projects: python -m benchmarks.ground

Each has two îlots of 3 ha, thrown at random on a square of 150 km: far denser than France would be.
Their outlines go straight into the index. Set DATABASE_URL to an empty database to measure PostgreSQL.
"""

import argparse
import gzip
import json
import random
import statistics
import tempfile
import time
from decimal import Decimal
from pathlib import Path

import shapely

from bascarbone.assessment.evidence.outlines import Tolerances
from bascarbone.assessment.groups.ground import Footprint, GroundClaims, cells_of
from bascarbone.dossier.outlines.reading import read_land
from bascarbone.dossier.parcels import Unit
from bascarbone.web.startup import start

SIDE_M, PLANE, TOLERANCES = 150_000, 2154, Tolerances(Decimal(1), Decimal("0.01"))
COMMUNE_PARCELS = 20_000


def scattered(count):
    chance = random.Random(0)
    for _ in range(count):
        x, y = 600_000 + chance.uniform(0, SIDE_M), 6_500_000 + chance.uniform(0, SIDE_M)
        shapes = {name: shapely.Point(x + shift, y).buffer(98, 8) for name, shift in (("A", 0), ("B", 400))}
        yield tuple(Footprint(name, s.wkb, cells_of(s, PLANE), TOLERANCES) for name, s in shapes.items())


def timed(title, work, inputs):
    spent = []
    for each in inputs:
        began = time.perf_counter()
        work(each)
        spent.append(1000 * (time.perf_counter() - began))
    print(f"{title}: median {statistics.median(spent):.1f} ms, worst {max(spent):.1f}, all {sum(spent):.0f}")


def commune():
    rings = (
        shapely.Point(2 + n % 150 / 1500, 46 + n // 150 / 1500).buffer(3e-4, 4)
        for n in range(COMMUNE_PARCELS)
    )
    features = [
        {
            "type": "Feature",
            "properties": {"id": f"23096000A{'ABC'[n // 9000]}{n % 9000:04}"},
            "geometry": shape,
        }
        for n, shape in enumerate(map(shapely.geometry.mapping, rings))
    ]
    return gzip.compress(json.dumps({"type": "FeatureCollection", "features": features}).encode(), 1)


def in_the_service(grounds):
    from bascarbone.service.drafting import creation
    from bascarbone.service.review import queue
    from bascarbone.store.models import Project
    from bascarbone.store.models.ground import Ground, GroundCell

    model = creation.blank()
    columns = {f.attname: getattr(model, f.attname) for f in Project._meta.fields if not f.primary_key}
    projects = Project.objects.bulk_create(
        Project(**columns | {"reference": f"B-{rank}", "live": True}) for rank in range(len(grounds))
    )
    owned = [(project, own) for project, both in zip(projects, grounds, strict=True) for own in both]
    rows = Ground.objects.bulk_create(
        Ground(project=project, label=own.label, shape=own.shape.hex(), gap_m=1, least_overlap_ha=0.01)
        for project, own in owned
    )
    GroundCell.objects.bulk_create(
        GroundCell(ground=row, code=code)
        for row, (_, own) in zip(rows, owned, strict=True)
        for code in own.cells
    )
    timed("One project's rivals", queue.shared_parcels, projects[:200])
    timed("A page of the queue", queue.contested, [projects[at : at + 50] for at in range(0, 1000, 50)])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=25_000)
    grounds, claims = list(scattered(parser.parse_args().count)), GroundClaims()
    timed("A dossier of a portfolio", lambda n: claims.add(str(n), str(n), grounds[n]), range(len(grounds)))
    print(f"{len(claims.shared)} overlaps")
    content, units = commune(), [Unit("ilots", 0, "Îlot", "l'", "A", ("23096 000 AA 0001",), None)]
    for title in (f"A commune of {COMMUNE_PARCELS} parcels", "The same, read again"):
        timed(title, lambda file: read_land(file, "commune", units), [content])
    with tempfile.TemporaryDirectory() as folder:
        start(Path(folder), create=True)
        in_the_service(grounds)


if __name__ == "__main__":
    main()
