"""Time the simulator's page and API over HTTP, and its command: python -m benchmarks.estimate"""

import statistics
import subprocess
import sys
import tempfile
import time
from urllib.parse import urlencode

from benchmarks.service import measure, serving

TARGET_MS = 300
PLACES = ("Ahun", "23150", "Mimizan", "St-Yrieix-la-Perche (87)", "Bellême")
SPECIES = ("Douglas", "Chêne sessile", "Peupliers cultivés", "Mélèze hybride", "Hêtre", "Robinier")
ANSWERS = [
    {"commune": place, "essence": species, "surface": "6", "terrain": "prairie", "prix": "30"}
    for place in PLACES
    for species in SPECIES
]


def command(answers):
    options = [word for key, text in answers.items() for word in (f"--{key}", text)]
    began = time.perf_counter()
    subprocess.run(
        [sys.executable, "-m", "bascarbone", "estimate", *options], check=True, capture_output=True
    )
    return 1000 * (time.perf_counter() - began)


def report(title, times):
    median = statistics.median(times)
    print(f"{title:28} first {times[0]:4.0f}  median {median:4.0f}  slowest {max(times):4.0f} ms")


def main():
    print(f"Target: {TARGET_MS} ms")
    with tempfile.TemporaryDirectory() as folder, serving(folder) as server:
        measure(server, {}, ["/"])
        for path in ("/simulateur/", "/api/v1/estimation"):
            report(path, measure(server, {}, [f"{path}?{urlencode(answers)}" for answers in ANSWERS]))
        typed = [f"/communes.json?{urlencode({'q': place[:5]})}" for place in PLACES]
        report("/communes.json", measure(server, {}, typed))
    report("command, with its start-up", list(map(command, ANSWERS[:5])))


if __name__ == "__main__":
    main()
