"""Cross roller guides, and the slide tables that are built from them."""

from typing import ClassVar, Literal

from catalogs.parts import Part
from catalogs.rows import NonNegative, Positive


class CrossRoller(Part):
    """Two V-grooved rails with one cage of crossed rollers between them.

    `dynamic_load_n` and `static_load_n` are the whole cage's, and `roller_*` one roller's.
    """

    TABLE: ClassVar[str] = "cross_rollers"

    max_stroke_mm: Positive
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

    roller_count: int
    roller_diameter_mm: Positive | None = None
    roller_pitch_mm: Positive | None = None
    cage_length_mm: Positive | None = None
    roller_dynamic_load_n: Positive
    roller_static_load_n: Positive
    max_preload_um: Positive | None = None
    rail_mass_kg_m: Positive | None = None


class CrossRollerTable(Part):
    """A slide table on two cages of crossed rollers. Its ratings are the whole table's."""

    TABLE: ClassVar[str] = "cross_roller_tables"

    max_stroke_mm: Positive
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
