"""Accuracy classes of guides, and their running parallelism."""

from bisect import bisect_left
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from catalogs.rows import Numbers, Positive
from catalogs.scope import SCOPE, Scoped

AccuracyLevel = Literal["normal", "high", "precision", "super-precision", "ultra-precision"]


class AccuracyClass(Scoped):
    """One class's tolerances. A series' rows run from its coarsest class to its finest.

    `supply` says whether they are for a matched set or for blocks and rails sold apart. It is
    empty where the catalog makes no such difference. The width is the side offset (W2 or N), and
    a variation is the largest difference between the blocks of one set.
    """

    TABLE: ClassVar[str] = "accuracy_classes"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "supply", "accuracy")

    supply: Literal["set", "interchangeable"] | None = None
    accuracy: str
    level: AccuracyLevel
    height_upper_mm: float | None = None
    height_lower_mm: float | None = None
    width_upper_mm: float | None = None
    width_lower_mm: float | None = None
    height_variation_mm: Positive | None = None
    width_variation_mm: Positive | None = None
    height_variation_across_rails_mm: Positive | None = None
    squareness_mm: Positive | None = None


class RunningParallelism(Scoped):
    """One class's column of a parallelism table: a figure for each band of rail length."""

    TABLE: ClassVar[str] = "running_parallelism"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "accuracy")

    accuracy: str
    over_mm: float = 0
    up_to_mm: Numbers
    parallelism_um: Numbers
    beyond_um: Positive | None = None

    @model_validator(mode="after")
    def _one_figure_a_band(self) -> Self:
        if len(self.up_to_mm) != len(self.parallelism_um):
            raise ValueError("parallelism_um needs one figure for each length in up_to_mm")
        if list(self.up_to_mm) != sorted(set(self.up_to_mm)):
            raise ValueError("up_to_mm must rise")
        return self

    def at(self, length_mm: float) -> float | None:
        """The figure for a rail of this length, or None where the table has none."""
        if length_mm <= self.over_mm:
            return None
        band = bisect_left(self.up_to_mm, length_mm)
        return self.parallelism_um[band] if band < len(self.up_to_mm) else self.beyond_um
