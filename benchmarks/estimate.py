"""Time the simulator's page and API over HTTP, and its command: python -m benchmarks.estimate"""

import http.client
import statistics
import subprocess
import sys
import tempfile
import time
from urllib.parse import urlencode

from benchmarks.service import serving

TARGET_MS = 300
PLACES = ("Ahun", "23150", "Mimizan", "St-Yrieix-la-Perche (87)", "Bellême")
SPECIES = ("Douglas", "Chêne sessile", "Peupliers cultivés", "Mélèze hybride", "Hêtre", "Robinier")
ANSWERS = [
    {"commune": place, "essence": species, "surface": "6", "terrain": "prairie", "prix": "30"}
    for place in PLACES
    for species in SPECIES
]


def timed(action, *arguments):
    start = time.perf_counter()
    action(*arguments)
    return (time.perf_counter() - start) * 1000


def fetch(port, path):
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request("GET", path)
    response = connection.getresponse()
    assert response.status == 200 and response.read(), path


def command(answers):
    options = [word for key, text in answers.items() for word in (f"--{key}", text)]
    subprocess.run([sys.executable, "-m", "bascarbone", "estimate", *options], check=True, capture_output=True)


def report(title, times):
    print(f"{title:28} first {times[0]:4.0f}  median {statistics.median(times):4.0f}  slowest {max(times):4.0f} ms")


def main():
    print(f"Target: {TARGET_MS} ms")
    with tempfile.TemporaryDirectory() as folder, serving(folder, PORT):
        fetch(PORT, "/")
        for path in ("/simulateur/", "/api/v1/estimation"):
            report(path, [timed(fetch, PORT, f"{path}?{urlencode(answers)}") for answers in ANSWERS])
        report("/communes.json", [timed(fetch, PORT, f"/communes.json?{urlencode({'q': p[:5]})}") for p in PLACES])
    report("command, with its start-up", [timed(command, answers) for answers in ANSWERS[:5]])


if __name__ == "__main__":
    main()
