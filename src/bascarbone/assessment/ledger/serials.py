"""Sets of numbered tonnes, kept as runs so that a large project costs no more than a small one."""

from collections.abc import Iterable

from bascarbone.support.french import NBSP, listed, number
from bascarbone.support.structs import Frozen


class Serials(Frozen):
    """`runs` are increasing and disjoint."""

    runs: tuple[range, ...] = ()

    @staticmethod
    def of(runs: Iterable[range]) -> "Serials":
        joined: list[range] = []
        for run in sorted(filter(None, runs), key=lambda run: run.start):
            if joined and joined[-1].stop >= run.start:
                joined[-1] = range(joined[-1].start, max(run.stop, joined[-1].stop))
            else:
                joined.append(run)
        return Serials(tuple(joined))

    def __len__(self) -> int:
        return sum(map(len, self.runs))

    def __or__(self, other: "Serials") -> "Serials":
        return Serials.of((*self.runs, *other.runs))

    def __and__(self, other: "Serials") -> "Serials":
        return Serials.of(
            range(max(a.start, b.start), min(a.stop, b.stop)) for a in self.runs for b in other.runs
        )

    def __sub__(self, other: "Serials") -> "Serials":
        end = self.runs[-1].stop if self.runs else 0
        starts, stops = [0, *(run.stop for run in other.runs)], [*(run.start for run in other.runs), end]
        return self & Serials.of(map(range, starts, stops))

    def lowest(self, count: int) -> "Serials":
        taken = []
        for run in self.runs:
            taken.append(run[: max(count, 0)])
            count -= len(run)
        return Serials.of(taken)

    def highest(self, count: int) -> "Serials":
        return self - self.lowest(len(self) - count)

    @property
    def bounds(self) -> list[list[int]]:
        return [[run[0], run[-1]] for run in self.runs]

    def __str__(self) -> str:
        spans = (number(a) if a == b else f"{number(a)} à {number(b)}" for a, b in self.bounds)
        return f"n°{NBSP}{listed(spans)}" if self.runs else "aucun"
