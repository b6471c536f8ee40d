"""Rollers that run on V rails and flat rails, and the constants of their life methods."""

from fractions import Fraction
from typing import ClassVar, Literal

from catalogs.rows import NonNegative, Positive, Row, Words
from catalogs.tables.tracks import LetteredPart
from catalogs.varying import varying

RollerShock = Literal["no", "yes", "heavy"]


class SingleRoller(LetteredPart):
    """What a roller has, whichever way it is rated."""

    DECIDING: ClassVar[tuple[str, ...]] = ("outer_diameter_mm", "eccentric", "fixing_thread")

    outer_diameter_mm: Positive | None = None
    eccentric: bool | None = None
    fixing_thread: str | None = None
    tightening_torque_nm: Positive | None = None
    mass_kg: Positive | None = None


class FormulaRated(LetteredPart):
    """A part whose rollers have a life formula. Its ratings are for one roller.

    `dynamic_load_n` is the load that lasts `rating_basis_km`, as the part's own row prints it.
    The formula has other inputs, on another basis: the `formula_` columns and `size_factor`.
    """

    ALSO_MATTERS: ClassVar[tuple[str, ...]] = ("max_speed_rpm",)

    load_for_100000_km_n: Positive | None = None
    hanging_limit_n: Positive | None = None
    max_speed_rpm: Positive | None = None

    roller_method: str
    """One of the vendor's `RollerMethod` rows."""
    formula_dynamic_load_n: Positive
    formula_static_load_n: Positive
    size_factor: Positive

    @property
    def life_calculation(self) -> str:
        return "roller"


_RATINGS = ("dynamic_load_n", "load_for_100000_km_n", "static_load_n", "max_speed_rpm")
_LIMITS = ("radial_limit_n", "axial_limit_n", "dynamic_load_n", "mass_kg")


class Roller(SingleRoller, FormulaRated):
    TABLE: ClassVar[str] = "rollers"
    SUMMARY: ClassVar[tuple[str, ...]] = (
        "outer_diameter_mm",
        "eccentric",
        "tightening_torque_nm",
        *_RATINGS,
    )

    kind: Literal["v-roller", "flat-roller"]
    eccentricity_mm: NonNegative | None = None
    fixing_bolt_length_mm: Positive | None = None
    min_clearance_um: float | None = None
    max_clearance_um: float | None = None


class RollerBlock(FormulaRated):
    """A housing whose rollers each run on one face of a flat rail."""

    TABLE: ClassVar[str] = "roller_blocks"
    SUMMARY: ClassVar[tuple[str, ...]] = (
        "rollers",
        "hand",
        "mass_kg",
        *_RATINGS,
        "hanging_limit_n",
        "other_dimensions",
    )
    MOUNTING: ClassVar[tuple[str, ...]] = ("size", "hand")
    DECIDING: ClassVar[tuple[str, ...]] = ("rollers",)

    kind: Literal["roller-block"]
    hand: Literal["left", "right"] | None = None
    rollers: Words = ()
    mass_kg: Positive | None = None


class LimitedRoller(SingleRoller):
    """A roller, or a slider of several, with load limits and no life formula."""

    TABLE: ClassVar[str] = "limited_rollers"
    SUMMARY: ClassVar[tuple[str, ...]] = varying(
        "kind", {"v-roller": ("outer_diameter_mm", *_LIMITS), "roller-slider": _LIMITS}
    )
    ALSO_MATTERS: ClassVar[tuple[str, ...]] = ("radial_limit_n", "axial_limit_n")

    kind: Literal["v-roller", "roller-slider"]
    radial_limit_n: Positive
    axial_limit_n: Positive

    @property
    def life_calculation(self) -> str:
        return "roller_slider" if self.kind == "roller-slider" else "roller_limits"


class RollerMethod(Row):
    """The constants of L = Kr·(Cw / (f·P))^p·basis and fs = k·C0w / (f·P), with P = Fr + Y·Fa."""

    TABLE: ClassVar[str] = "roller_methods"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "roller_method")

    roller_method: str
    axial_factor: Positive | None = None
    """Y. Without one, the method takes no axial load."""
    life_exponent: Literal["3", "10/3"]
    formula_basis_km: Positive
    static_factor: Positive
    min_static_safety: Positive

    @property
    def exponent(self) -> float:
        return float(Fraction(self.life_exponent))


class RollerServiceFactor(Row):
    """The range of the service factor f for smooth running, moderate shocks or heavy ones."""

    TABLE: ClassVar[str] = "roller_service_factors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "roller_method", "shock")

    roller_method: str
    shock: RollerShock
    f_min: Positive
    f_max: Positive
