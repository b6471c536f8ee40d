"""Linear bushings for round shafts, and the supports that hold a shaft's ends."""

from typing import ClassVar, Literal

from catalogs.parts import Part
from catalogs.rows import NonNegative, Positive


class Bushing(Part):
    """A ball bushing: plain, flanged or in a housing.

    An oval flange has its holes `hole_span_along_mm` apart on its long axis and
    `hole_span_across_mm` apart across it (0 for two holes). A housing's are along and across
    the shaft.
    """

    TABLE: ClassVar[str] = "bushings"

    style: Literal["plain", "round-flange", "square-flange", "oval-flange", "housed"]
    length_class: Literal["standard", "long"] | None = None
    ball_rows: int | None = None

    bore_mm: Positive
    outer_diameter_mm: Positive | None = None
    length_mm: Positive | None = None

    flange_diameter_mm: Positive | None = None
    flange_width_mm: Positive | None = None
    flange_thickness_mm: Positive | None = None
    pilot_length_mm: NonNegative | None = None
    """How far the body stands out beyond the flange: 0 for a flange at the very end."""
    bolt_circle_mm: Positive | None = None
    mounting_hole_mm: Positive | None = None
    counterbore_mm: Positive | None = None
    counterbore_depth_mm: Positive | None = None

    centre_height_mm: Positive | None = None
    width_mm: Positive | None = None
    height_mm: Positive | None = None
    hole_span_across_mm: NonNegative | None = None
    hole_span_along_mm: Positive | None = None
    block_thread: str | None = None
    thread_depth_mm: Positive | None = None

    radial_clearance_um: float | None = None
    eccentricity_um: Positive | None = None
    mass_kg: Positive | None = None


class ShaftSupport(Part):
    """A clamp for the end of a round shaft, on a foot or on a flange."""

    TABLE: ClassVar[str] = "shaft_supports"

    style: Literal["foot-mounted", "flange-mounted"]
    bore_mm: Positive
    centre_height_mm: Positive | None = None
    width_mm: Positive | None = None
    height_mm: Positive | None = None
    length_mm: Positive | None = None
    hole_span_mm: Positive | None = None
    mounting_hole_mm: Positive | None = None
    mounting_bolt: str | None = None
    clamp_bolt: str | None = None
    mass_kg: Positive | None = None
