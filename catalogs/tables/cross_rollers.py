"""Cross roller guides, and the slide tables that are built from them."""

from typing import TYPE_CHECKING, Annotated, ClassVar, Literal, Self

from pydantic import Field

from catalogs.parts import Part
from catalogs.ratings import MOMENT_RATINGS, RATINGS
from catalogs.rows import NonNegative, Positive
from catalogs.varying import Columns

if TYPE_CHECKING:
    from catalogs.catalog import Catalog
    from catalogs.replacing.fit import Fastening

_BODY = ("length_mm", "width_mm", "height_mm")
_HOLES = ("hole_span_across_mm", "hole_span_along_mm", "table_thread")
_BOLTS = ("hole_pitch_mm", "base_span_across_mm", "base_pitch_mm", "base_thread", "base_hole_mm")


class CrossRoller(Part):
    """Two V-grooved rails with one cage of crossed rollers between them.

    `dynamic_load_n` and `static_load_n` are the whole cage's, and `roller_*` one roller's.
    """

    TABLE: ClassVar[str] = "cross_rollers"
    SUMMARY: ClassVar[Columns] = (
        "stroke_mm",
        *_BODY,
        "rail_pitch_mm",
        "rail_thread",
        "roller_count",
        *RATINGS,
    )
    MOUNTING: ClassVar[Columns] = (*_BODY, "rail_pitch_mm", "rail_end_mm", "rail_thread")
    ALSO_MATTERS: ClassVar[Columns] = ("stroke_mm", "roller_count", "rail_counterbore_mm")

    stroke_mm: Positive
    width_mm: Positive | None = None
    height_mm: Positive | None = None
    length_mm: Positive | None = None

    hole_count: int | None = None
    rail_pitch_mm: Positive | None = None
    rail_end_mm: Positive | None = None
    rail_thread: str | None = None
    rail_hole_mm: Positive | None = None
    rail_counterbore_mm: Positive | None = None
    rail_counterbore_depth_mm: Positive | None = None

    roller_count: Annotated[int, Field(ge=2)]
    roller_diameter_mm: Positive | None = None
    roller_pitch_mm: Positive | None = None
    cage_length_mm: Positive | None = None
    roller_dynamic_load_n: Positive
    roller_static_load_n: Positive
    max_preload_um: Positive | None = None
    rail_mass_kg_m: Positive | None = None

    @property
    def life_calculation(self) -> str:
        return "cross_roller"


class CrossRollerTable(Part):
    """A slide table on two cages of crossed rollers. Its ratings are the whole table's."""

    TABLE: ClassVar[str] = "cross_roller_tables"
    SUMMARY: ClassVar[Columns] = (
        "stroke_mm",
        *_BODY,
        *_HOLES,
        "base_holes",
        *RATINGS,
        *MOMENT_RATINGS,
    )
    MOUNTING: ClassVar[Columns] = (*_BODY, *_HOLES, "base_holes", "base_span_along_mm")
    ALSO_MATTERS: ClassVar[Columns] = ("stroke_mm", *MOMENT_RATINGS)
    CAPACITIES: ClassVar[Columns] = MOMENT_RATINGS

    stroke_mm: Positive
    width_mm: Positive | None = None
    height_mm: Positive | None = None
    length_mm: Positive | None = None

    hole_span_across_mm: Positive | None = None
    hole_span_along_mm: NonNegative | None = None
    hole_pitch_mm: Positive | None = None
    table_thread: str | None = None

    base_holes: Literal["tapped", "counterbored"] | None = None
    base_span_across_mm: Positive | None = None
    base_span_along_mm: Positive | None = None
    base_pitch_mm: Positive | None = None
    base_thread: str | None = None
    base_hole_mm: Positive | None = None
    counterbore_mm: Positive | None = None
    counterbore_depth_mm: Positive | None = None

    roller_count: int | None = None
    roll_moment_nm: Positive | None = None
    pitch_moment_nm: Positive | None = None
    yaw_moment_nm: Positive | None = None
    mass_kg: Positive | None = None

    @property
    def life_calculation(self) -> str:
        return "slide_table"

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening | None":
        """The hole details that only some tables have."""
        from catalogs.replacing.fit import Fastening, difference

        if self.base_holes != original.base_holes:
            return None
        found = (difference(original, self, column) for column in _BOLTS)
        return Fastening(tuple(d for d in found if d.original != d.value or d.doubtful))
