"""A vendor's method for ball screws: its limits, factors and accuracy tables.

A band runs from just above its `_over_` column up to and including its `_up_to_` column.
"""

from typing import ClassVar, Literal

from catalogs.rows import NonNegative, Positive, Row

Ends = Literal["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]


class ScrewRules(Row):
    """The single figures of the method. `general` marks the one used for screws of no vendor."""

    TABLE: ClassVar[str] = "screw_rules"
    KEY: ClassVar[tuple[str, ...]] = ("vendor",)

    general: bool = False
    dn_limit: Positive
    tension_factor_mpa: Positive
    """The permissible tension or compression over the square of the root diameter."""
    stepper_margin: Positive
    general_life_h: Positive
    machine_tool_life_h: Positive


class EndFixing(Row):
    """η2 and λ2, which hold the maker's safety factors of 0.5 and 0.8."""

    TABLE: ClassVar[str] = "screw_ends"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "ends")

    ends: Ends
    buckling_factor: Positive
    speed_factor: Positive


class ScrewLoadFactor(Row):
    """The range of fw for a band of travel speed."""

    TABLE: ClassVar[str] = "screw_load_factors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "speed_over_m_s")

    speed_over_m_s: NonNegative
    speed_up_to_m_s: Positive | None = None
    fw_min: Positive
    fw_max: Positive


class ScrewSafetyFactor(Row):
    """The range in which the least static safety factor lies."""

    TABLE: ClassVar[str] = "screw_safety_factors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "machine", "shock")

    machine: Literal["general", "machine-tool"]
    shock: bool
    fs_min: Positive
    fs_max: Positive


class ScrewGrade(Row):
    """The travel variation of an accuracy grade in any 300 mm, and in one turn."""

    TABLE: ClassVar[str] = "screw_grades"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "grade")

    grade: str
    variation_300_um: Positive
    variation_turn_um: Positive | None = None


class LeadAccuracy(Row):
    """The mean travel error (±) and the variation over a whole travel. Coarse grades have none."""

    TABLE: ClassVar[str] = "screw_lead_accuracy"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "grade", "travel_over_mm")

    grade: str
    travel_over_mm: NonNegative
    travel_up_to_mm: Positive
    travel_error_um: Positive
    variation_um: Positive


class TorqueBand(Row):
    """How far (±) the preload torque may stray. Slenderness is thread length over diameter."""

    TABLE: ClassVar[str] = "screw_torque_bands"
    KEY: ClassVar[tuple[str, ...]] = (
        "vendor",
        "grade",
        "torque_over_nm",
        "thread_over_mm",
        "slenderness_over",
    )

    grade: str
    torque_over_nm: Positive
    torque_up_to_nm: Positive
    thread_over_mm: NonNegative
    thread_up_to_mm: Positive
    slenderness_over: NonNegative
    slenderness_up_to: Positive | None = None
    tolerance_percent: Positive
