"""Profile-rail blocks, the variants of their rails, and the makers' successor lists."""

from typing import ClassVar, Literal

from catalogs.parts import Part
from catalogs.rows import NonNegative, Positive, Row


class Block(Part):
    """A profile-rail block on its standard rail."""

    TABLE: ClassVar[str] = "blocks"

    style: Literal["flange", "square", "cross"] | None = None
    block_type: str | None = None
    length_class: Literal["short", "standard", "long", "extra-long"] | None = None
    interchangeable: bool | None = None

    height_mm: Positive | None = None
    width_mm: Positive | None = None
    length_mm: Positive | None = None
    body_length_mm: Positive | None = None
    side_offset_mm: Positive | None = None
    clearance_mm: Positive | None = None
    flange_thickness_mm: Positive | None = None

    hole_span_across_mm: NonNegative | None = None
    hole_span_along_mm: NonNegative | None = None
    hole_count: int | None = None
    bolting: Literal["above", "below", "both"] | None = None
    block_thread: str | None = None
    thread_depth_mm: Positive | None = None
    through_bolt: str | None = None
    through_hole_mm: Positive | None = None
    grease_nipple: str | None = None

    rail: str | None = None
    rail_width_mm: Positive | None = None
    rail_height_mm: Positive | None = None
    rail_pitch_mm: Positive | None = None
    rail_end_mm: Positive | None = None
    rail_hole_span_mm: NonNegative | None = None
    rail_bolt: str | None = None
    rail_bolt_length_mm: Positive | None = None
    rail_hole_mm: Positive | None = None
    rail_counterbore_mm: Positive | None = None
    rail_counterbore_depth_mm: Positive | None = None

    roll_moment_nm: Positive | None = None
    pitch_moment_nm: Positive | None = None
    yaw_moment_nm: Positive | None = None
    double_pitch_moment_nm: Positive | None = None
    double_yaw_moment_nm: Positive | None = None
    block_mass_kg: Positive | None = None
    rail_mass_kg_m: Positive | None = None


class RailVariant(Row):
    """Another drilling of a block's standard rail: other bolts, two rows, or tapped from below."""

    TABLE: ClassVar[str] = "rail_variants"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "rail", "variant")

    rail: str
    variant: str
    bolting: Literal["above", "below"]
    rail_bolt: str | None = None
    thread_depth_mm: Positive | None = None
    rail_height_mm: Positive | None = None
    rail_pitch_mm: Positive | None = None
    rail_hole_span_mm: NonNegative | None = None
    rail_hole_mm: Positive | None = None
    rail_counterbore_mm: Positive | None = None
    rail_counterbore_depth_mm: Positive | None = None
    rail_mass_kg_m: Positive | None = None


class Successor(Row):
    """The maker's own replacement for a discontinued part."""

    TABLE: ClassVar[str] = "successors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "model", "successor")

    model: str
    successor: str
