"""Carriages that run on track rollers, and heavy rollers with their housings."""

from typing import ClassVar, Literal

from catalogs.parts import Part
from catalogs.rows import Positive


class Carriage(Part):
    """A carriage or slider on track rollers. Its capacities are along its maker's own axes."""

    TABLE: ClassVar[str] = "carriages"

    life_method: Literal["load-factor", "equivalent-load", "static-only"]
    roller_count: int | None = None

    height_mm: Positive | None = None
    width_mm: Positive | None = None
    length_mm: Positive | None = None
    hole_span_across_mm: Positive | None = None
    hole_span_along_mm: Positive | None = None
    hole_count: int | None = None
    block_thread: str | None = None
    thread_depth_mm: Positive | None = None

    rail: str | None = None
    rail_width_mm: Positive | None = None
    rail_pitch_mm: Positive | None = None
    rail_end_mm: Positive | None = None
    rail_hole_mm: Positive | None = None
    rail_counterbore_mm: Positive | None = None
    rail_counterbore_depth_mm: Positive | None = None
    rail_max_length_mm: Positive | None = None
    shaft_diameter_mm: Positive | None = None

    max_fy_n: Positive
    max_fz_n: Positive
    max_mx_nm: Positive | None = None
    max_my_nm: Positive | None = None
    max_mz_nm: Positive | None = None
    """The lower of the two, where the capacity depends on the moment's sense."""
    max_mz_strong_nm: Positive | None = None
    normal_axis: Literal["y", "z"]
    """Which of the maker's axes is normal to the mounting face. x is always the travel."""

    max_speed_m_s: Positive | None = None
    max_accel_m_s2: Positive | None = None
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None
    height_tolerance_mm: Positive | None = None
    roller_torque_nm: Positive | None = None


class HeavyRoller(Part):
    """A roller for a flat rail, alone or three in a housing, whose life comes from a load factor.

    A housing's `dynamic_load_n` is what its concentric roller may carry. Life always comes from
    `roller_dynamic_load_n`, the bare roller's rating.
    """

    TABLE: ClassVar[str] = "heavy_rollers"

    kind: Literal["roller", "roller-housing"]
    roller_count: int | None = None
    hand: Literal["left", "right"] | None = None
    concentric_position: int | None = None
    eccentric_load_n: Positive | None = None
    roller_dynamic_load_n: Positive
    roller_basis_km: Positive
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None
    rail_oil_interval_km: Positive | None = None
    grease_interval_km: Positive | None = None
