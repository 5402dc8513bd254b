"""Seconds to print a report as one text of its dossier grows: twice the text, at most twice the time.

python benchmarks/long_text.py [LENGTH...]
"""

import datetime as dt
import sys
import time
from typing import Any

from bascarbone.assessment import assess, build_dossier, load_dossier
from bascarbone.documents.reports import ReportOptions, render_report
from bascarbone.support.resources import bundled

EXAMPLE = load_dossier(bundled("examples") / "boisement-v2")
BEFORE_THE_AUDIT = dt.date(2026, 1, 1)
# The message has no limit; the dossier's texts have one.
CASES = {
    "unbroken id": ("id", "x"),
    "id of words": ("id", "mot "),
    "unbroken name": ("nom", "x"),
    "unbroken message": ("message", "x"),
    "message of words": ("message", "mot "),
    "no-break spaces": ("message", "a\u00a0"),
    "beyond the font": ("message", "木"),
}


def seconds(place: str, text: str) -> float:
    mapping: Any = EXAMPLE.mapping()
    mapping["evenements"].pop()
    if place != "message":
        (mapping["ilots"][0]["peuplements"][0] if place == "id" else mapping)[place] = text
    dossier = build_dossier(mapping, EXAMPLE.files)
    options = ReportOptions(message=text if place == "message" else "")
    start = time.process_time()
    render_report(dossier, assess(dossier, BEFORE_THE_AUDIT), "projet", options)
    return time.process_time() - start


def main() -> None:
    lengths = [int(length) for length in sys.argv[1:]] or [1000, 2000, 4000]
    seconds("message", "")
    print(f"{'the example as it is':20}{seconds('message', ''):8.1f}")
    print(" " * 20 + "".join(f"{length:8}" for length in lengths))
    for name, (place, unit) in CASES.items():
        times = (seconds(place, unit * (length // len(unit))) for length in lengths)
        print(f"{name:20}" + "".join(f"{taken:8.1f}" for taken in times), flush=True)


if __name__ == "__main__":
    main()
