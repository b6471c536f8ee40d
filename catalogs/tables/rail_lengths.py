"""The lengths that a rail is made in, and where its end holes may lie."""

from typing import ClassVar

from catalogs.rows import Numbers, Positive
from catalogs.scope import SCOPE, Scoped


class RailLength(Scoped):
    """One rail size. An end distance runs from the rail's end to the centre of the nearest hole.

    `min_end_mm` is a limit, and `max_end_mm` the vendor's advice. `max_length_mm` is the longest
    single piece.
    """

    TABLE: ClassVar[str] = "rail_lengths"
    KEY: ClassVar[tuple[str, ...]] = SCOPE

    pitch_mm: Positive | None = None
    standard_end_mm: Positive | None = None
    min_end_mm: Positive | None = None
    max_end_mm: Positive | None = None
    max_length_mm: Positive | None = None
    standard_lengths_mm: Numbers = ()
