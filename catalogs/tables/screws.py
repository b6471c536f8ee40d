"""Ball screws and their support units."""

from typing import ClassVar, Literal

from catalogs.parts import Part
from catalogs.rows import NonNegative, Positive, Words


class Screw(Part):
    """A ball screw: one nut on its shaft. The dynamic rating is for a million revolutions."""

    TABLE: ClassVar[str] = "screws"

    diameter_mm: Positive
    lead_mm: Positive
    outer_diameter_mm: Positive | None = None
    ball_circle_mm: Positive | None = None
    root_diameter_mm: Positive | None = None
    ball_diameter_mm: Positive | None = None
    circuits: str | None = None
    ball_return: Literal["internal", "end-cap"] | None = None
    grades: Words = ()
    axial_play_mm: NonNegative | None = None
    max_length_mm: Positive | None = None

    nut_diameter_mm: Positive | None = None
    nut_tolerance: str | None = None
    nut_length_mm: Positive | None = None
    flange_diameter_mm: Positive | None = None
    flange_flats_mm: Positive | None = None
    flange_thickness_mm: Positive | None = None
    bolt_circle_mm: Positive | None = None
    bolt_hole_mm: Positive | None = None
    grease_nipple: str | None = None

    nut_mass_kg: Positive | None = None
    shaft_mass_kg_m: Positive | None = None
    shaft_inertia_kgm2_m: Positive | None = None


class Support(Part):
    """A bearing unit for one end of a ball screw, and the machining of the shaft end that it takes.

    `mate` is the unit of the same housing for the other end. It suits screws whose nominal
    diameter is from `screw_min_mm` to `screw_max_mm`.
    """

    TABLE: ClassVar[str] = "supports"

    side: Literal["fixed", "supported"]
    housing: Literal["block", "flange"]
    mate: str | None = None
    bore_mm: Positive
    bearing: str | None = None
    locknut_thread: str | None = None
    snap_ring: str | None = None

    length_mm: Positive | None = None
    width_mm: Positive | None = None
    height_mm: Positive | None = None
    centre_height_mm: Positive | None = None
    centre_offset_mm: Positive | None = None
    hole_span_across_mm: Positive | None = None
    hole_span_along_mm: NonNegative | None = None
    pilot_diameter_mm: Positive | None = None
    flange_diameter_mm: Positive | None = None
    flange_flats_mm: Positive | None = None
    bolt_circle_mm: Positive | None = None
    bolt_hole_mm: Positive | None = None
    counterbore_mm: Positive | None = None
    counterbore_depth_mm: Positive | None = None

    screw_min_mm: Positive | None = None
    screw_max_mm: Positive | None = None
    shaft_end: str | None = None
    journal_length_mm: Positive | None = None
    locknut_thread_length_mm: Positive | None = None
    drive_diameter_mm: Positive | None = None
    drive_length_mm: Positive | None = None
    shaft_end_dimensions: str | None = None
