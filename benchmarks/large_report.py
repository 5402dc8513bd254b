"""`report --kind projet` on a made-up planting of many îlots.

python -m benchmarks.large_report [--count 200]
"""

import argparse
import copy
import tempfile
from pathlib import Path

import pypdf

from benchmarks.dossiers import run, shown
from benchmarks.generator import BOISEMENT, ON, generate


def planting(count):
    """The îlots of one generated dossier, repeated on other parcels with other areas."""
    made = generate(0, method=BOISEMENT, flawed=False)
    models, made.mapping["ilots"] = made.mapping["ilots"], []
    made.mapping["evenements"] = made.mapping["evenements"][:2]
    for rank in range(count):
        block = copy.deepcopy(models[rank % len(models)])
        commune = made.mapping["localisation"]["commune"]
        block |= {"id": f"I{rank}", "parcelles": [f"{commune} 000 ZZ {rank + 1:04}"]}
        block["peuplements"] = [block["peuplements"][0] | {"id": f"P{rank}", "surface_ha": 1 + rank / 100}]
        made.mapping["ilots"].append(block)
    return made


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=200)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        pdf = scratch / "projet.pdf"
        # The first run fills the bytecode cache.
        for count in (13, parser.parse_args().count):
            folder = planting(count).write(scratch / str(count))
            ran = run(scratch, "report", folder, "--kind", "projet", "--on", ON, "-o", pdf, statuses=(0,))
        print(f"{count} îlots: {shown(ran)}, {len(pypdf.PdfReader(pdf).pages)} pages")


if __name__ == "__main__":
    main()
