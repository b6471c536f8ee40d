"""A rail's end distances, for the codes that state them."""

from functools import lru_cache

from calc.rail import Drilling, lay_out
from catalogs.codes.writing import ends_text
from catalogs.rails import Rail

_drilling = lru_cache(256)(Drilling)


def ends_for(rail: Rail, length_mm: float, first_mm: float | None = None) -> str | None:
    """Equal ends, or the last that goes with a first. Raises `CalcError` if no layout works."""
    if rail.pitch_mm is None:
        return None
    drilling = _drilling(rail.pitch_mm, rail.counterbore_mm or 0, rail.min_end_mm or 0)
    return ends_text(lay_out(length_mm, drilling, first_mm).end_mm)
