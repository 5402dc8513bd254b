"""The sampling protocol that a workbook states for itself."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class StatedProtocol:
    """The distinct values given for the plots read, in rising order; none where the file is silent."""

    angles_pct: tuple[float, ...] = ()
    radii_m: tuple[float, ...] = ()
    angles_from_cm: tuple[float, ...] = ()
    place: str = ""
