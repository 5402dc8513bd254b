"""How fast dossiers are read, assessed and reported, each against its target.

    python -m benchmarks.dossiers [--only assess,start,inventory,report,portfolio] [--count N] [--large N]

Commands run as whole processes, with bytecode and rules cached as after a first run. Their memory is the
sum, over the process and its workers, of each one's peak resident size, so shared pages count in each.
Linux only.
"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import yaml

from bascarbone.assessment import assess
from bascarbone.support.parallel import Failure, map_in_order, usable_cores
from benchmarks.generator import BOISEMENT, ON, generate

_SAMPLED_EVERY_S = 0.05
# Each is assessed once: a second time would find its figures per hectare remembered.
_DOSSIERS = 200


@dataclass(frozen=True)
class Ran:
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: Path


def line(work, measured, target="", met=None):
    outcome = "" if met is None else "met" if met else "MISSED"
    print(f"| {work} | {measured} | {target} | {outcome} |", flush=True)


def _peaks(pid, peaks, seen):
    try:
        status = Path(f"/proc/{pid}/status").read_text()
        peaks[pid] = int(status.split("VmHWM:")[1].split()[0])
        for task in Path(f"/proc/{pid}/task").iterdir():
            for child in (task / "children").read_text().split():
                # A tool such as ldconfig shows its parent's memory for an instant, before it starts.
                if child in seen:
                    _peaks(child, peaks, seen)
                seen.add(child)
    except (OSError, IndexError):
        pass  # It has just ended.


def cached_in(scratch):
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    return environment | {
        "PYTHONPYCACHEPREFIX": str(scratch / "bytecode"),
        "BASCARBONE_CACHE": str(scratch / "cache"),
        "BASCARBONE_P12_PASSWORD": "phrase fictive",
    }


def run(scratch, *arguments, statuses=(0, 1)):
    command = [str(Path(sys.executable).with_name("bascarbone")), *map(str, arguments)]
    peaks, seen, done = {}, set(), threading.Event()

    def sample():
        while not done.wait(_SAMPLED_EVERY_S):
            _peaks(process.pid, peaks, seen)

    with (scratch / "out").open("w") as out, (scratch / "err").open("w") as err:
        start, before = time.perf_counter(), os.times()
        process = subprocess.Popen(command, stdout=out, stderr=err, env=cached_in(scratch))
        (sampler := threading.Thread(target=sample)).start()
        status = process.wait()
        seconds, after = time.perf_counter() - start, os.times()
    done.set()
    sampler.join()
    if status not in statuses:
        raise SystemExit(f"{command} ended with {status}:\n{(scratch / 'err').read_text()[-2000:]}")
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Ran(seconds, cpu, sum(peaks.values()) / 1024, scratch / "out")


def typical(scratch, *arguments, runs=5):
    """The median run, after one that fills the bytecode cache."""
    run(scratch, *arguments)
    return sorted((run(scratch, *arguments) for _ in range(runs)), key=lambda ran: ran.seconds)[runs // 2]


def shown(ran):
    return f"{ran.seconds:.2f} s ({ran.cpu_seconds:.2f} s of CPU), {ran.megabytes:.0f} MB"


def assessing(_scratch, _options):
    for work, keys, target in (
        ("Boisement", {"method": BOISEMENT}, 3),
        ("GFSC with 1,000 trees", {"trees": 1000}, 15),
    ):
        dossiers = [generate(index, flawed=False, **keys).build() for index in range(_DOSSIERS)]
        times = []
        for dossier in dossiers:
            start = time.perf_counter()
            result = assess(dossier, ON)
            times.append((time.perf_counter() - start) * 1000)
            assert result.verdict and result.credits.net is not None
        median, slow = statistics.median(times), statistics.quantiles(times, n=10)[-1]
        measured = f"{median:.2f} ms (median; 90th percentile {slow:.2f} ms)"
        line(f"`assess`, {work}", measured, f"under {target} ms", median < target)


def bare_start(scratch):
    """With bytecode cached in the same way as the command's."""
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", "import numpy, pydantic, yaml"], check=True, env=cached_in(scratch))
    return time.perf_counter() - start


def starting(scratch, _options):
    for work, keys in (("Boisement", {"method": BOISEMENT}), ("GFSC with 1,000 trees", {"trees": 1000})):
        check = ("check", generate(0, flawed=False, **keys).write(scratch / work), "--on", ON)
        run(scratch, *check)
        bare_start(scratch)
        shutil.rmtree(scratch / "cache")
        line(f"`check` on one dossier, {work}, compiling its rules", shown(run(scratch, *check)))
        # They take turns, so that a busy spell weighs on both.
        turns = [(run(scratch, *check).seconds, bare_start(scratch)) for _ in range(21)]
        ratio = statistics.median(ours / bare for ours, bare in turns)
        seconds = statistics.median(ours for ours, _ in turns)
        measured = f"{seconds:.2f} s: {ratio:.2f} times the import of NumPy, pydantic and PyYAML"
        line("The same, from then on", measured, "under 2 times", ratio < 2)


def inventory(scratch, _options):
    import xlsxwriter

    made = generate(0, trees=100_000, flawed=False)
    source = made.mapping["strates"][0]["inventaire"]
    rows = [row.split(";") for row in made.files[source["fichier"]].decode().splitlines()[1:]]
    for kind in ("CSV", "xlsx"):
        if kind == "xlsx":
            source["fichier"] = "inventaire.xlsx"
        folder = made.write(scratch / kind)
        if kind == "xlsx":
            with xlsxwriter.Workbook(folder / source["fichier"], {"strings_to_numbers": True}) as book:
                sheet = book.add_worksheet()
                for rank, row in enumerate(rows):
                    sheet.write_row(rank, 0, [cell.replace(",", ".") for cell in row])
        ran = typical(scratch, "check", folder, "--on", ON, "--json", runs=3)
        assert json.loads(ran.output.read_text())["strates"][0]["lignes_retenues"] == 100_000
        met = ran.seconds < 3 and ran.megabytes < 300
        line(f"`check` on 100,000 trees, {kind}", shown(ran), "under 3 s and 300 MB", met)


def reporting(scratch, _options):
    folder = generate(0, method=BOISEMENT, flawed=False).write(scratch / "reported")
    run(scratch, "test-certificate", scratch / "test.p12", statuses=(0,))
    report = ("report", folder, "--kind", "suivi", "--on", ON, "-o", scratch / "report.pdf")
    line("`report --kind suivi`", shown(typical(scratch, *report, runs=3)))
    line("The same, signed", shown(typical(scratch, *report, "--sign", scratch / "test.p12", runs=3)))


def _write(folder, index):
    made = generate(index)
    made.write(folder / made.name, linked=True)


def _fill(folder, indices):
    for result in map_in_order(partial(_write, folder), indices):
        assert not isinstance(result, Failure), result


def over_parsing(scratch, folder, *arguments):
    """libyaml is timed just before the command and just after, since the machine's speed drifts."""
    texts = [path.read_bytes() for path in folder.glob("*/dossier.yaml")]

    def parsing():
        start = time.perf_counter()
        for text in texts:
            yaml.load(text, yaml.CSafeLoader)
        return time.perf_counter() - start

    before, ran, after = parsing(), run(scratch, *arguments), parsing()
    return ran.seconds / statistics.mean((before, after))


def portfolio(scratch, options):
    folder = scratch / "portfolio"
    check = ("check", folder, "--on", ON)
    _fill(folder, range(20))
    run(scratch, *check)
    _fill(folder, range(20, options.count))
    as_json = run(scratch, *check, "--json")
    with as_json.output.open() as lines:
        kinds = [(result["methode"], result["verdict"]) for result in map(json.loads, lines)]
    methods, verdicts = map(Counter, zip(*kinds, strict=True))
    assert verdicts.total() == options.count
    small = typical(scratch, *check, runs=3)
    for work, ran in (("`check`", small), ("`check --json`", as_json)):
        met = (ran.seconds < 10 and ran.megabytes < 500) if options.count == 2500 else None
        line(f"{work} on {options.count:,} dossiers", shown(ran), "2,500 in under 10 s and 500 MB", met)
    low, ratio, high = sorted(over_parsing(scratch, folder, *check, "--json") for _ in range(3))
    measured = f"{ratio:.1f} (median of three, from {low:.1f} to {high:.1f})"
    line("`check --json`, over parsing their YAML on one core", measured, "under 2.5", ratio < 2.5)
    line("These dossiers", ", ".join(f"{count:,} {kind}" for kind, count in (methods | verdicts).items()))
    if options.large > options.count:
        _fill(folder, range(options.count, options.large))
        large = run(scratch, *check)
        longer, bigger = large.seconds / small.seconds, large.megabytes / small.megabytes
        measured = f"{shown(large)}: {longer:.1f} times the time, {bigger:.2f} times the memory"
        met = longer <= 11 if options.large == 10 * options.count else None
        line(
            f"`check` on {options.large:,} dossiers",
            measured,
            "10 times the dossiers in at most 11 times the time",
            met,
        )


PARTS = {
    "assess": assessing,
    "start": starting,
    "inventory": inventory,
    "report": reporting,
    "portfolio": portfolio,
}


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--only", default=",".join(PARTS))
    parser.add_argument("--count", type=int, default=2_500)
    parser.add_argument("--large", type=int, default=25_000, help="0 skips the large portfolio")
    options = parser.parse_args()
    print(f"Python {sys.version.split()[0]}, {usable_cores()} cores, load average {os.getloadavg()[0]:.1f}\n")
    print("| Work | Measured | Target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for name in options.only.split(","):
            PARTS[name](Path(scratch), options)


if __name__ == "__main__":
    main()
