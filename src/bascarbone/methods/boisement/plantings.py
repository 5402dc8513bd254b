"""When the last planting ended, for a project planted over one winter or several (Boisement §8.2)."""

import datetime as dt

from bascarbone.engine.functions import shift


def derniere_plantation(
    debuts: list[dt.date], fins: list[dt.date], receptions: list[dt.date]
) -> dt.date | None:
    """Its end of works, else its reception; None while it is under way."""
    last = max([*fins, *receptions], default=None)
    if last is None or any(start > last for start in debuts):
        return None
    ended = max(fins, default=None)
    if ended is None:
        return last
    # The reception that follows an end of works is that planting's own, unless another planting came between.
    restarted = any(start > ended for start in debuts)
    spare_reception = sum(day >= ended for day in receptions) > 1 and len(receptions) > len(fins)
    return last if restarted or spare_reception else ended


def plantation_auditee(
    debuts: list[dt.date],
    fins: list[dt.date],
    receptions: list[dt.date],
    audits: list[dt.date],
    delai_ans: int,
) -> dt.date | None:
    """The same, as it stood at the first audit held in due time: a later planting cannot undo that audit."""
    for held in sorted(audits):
        ended = derniere_plantation(
            *([day for day in days if day <= held] for days in (debuts, fins, receptions))
        )
        if ended and shift(ended, years=delai_ans) <= held:
            return ended
    return derniere_plantation(debuts, fins, receptions)
