"""Serial numbers as a dossier writes them: « 1-300 ; 451-500 »."""

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from bascarbone.dossier.kinds import Kind, text_of
from bascarbone.support.patterns import regex
from bascarbone.support.text import quoted

_RUN = regex(r"([1-9]\d{0,8})(?:[-–à]([1-9]\d{0,8}))?", re.ASCII)


def written_runs(runs: Iterable[range]) -> str:
    return " ; ".join(f"{run[0]}-{run[-1]}" for run in runs)


def read_runs(value: Any) -> tuple[range, ...]:
    found = [_RUN.fullmatch("".join(part.split())) for part in text_of(value).split(";")]
    runs = [range(int(one[1]), int(one[2] or one[1]) + 1) for one in found if one]
    if len(runs) < len(found) or not all(runs) or any(a.stop > b.start for a, b in pairwise(runs)):
        raise ValueError(f"{quoted(value)} : écrivez des numéros croissants, comme « 1-300 ; 451-500 »")
    return tuple(runs)


def _rewritten(value: Any) -> str:
    return written_runs(read_runs(value))


NUMBER_RUNS = Kind("text", _rewritten)
