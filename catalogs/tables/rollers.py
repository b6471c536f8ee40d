"""Rollers that run on V rails and flat rails, and the constants of their life methods."""

from fractions import Fraction
from typing import ClassVar, Literal

from catalogs.parts import Part
from catalogs.rows import NonNegative, Positive, Row, Words


class Roller(Part):
    """A single roller, or a block of them.

    `dynamic_load_n` is the load that lasts `rating_basis_km`, as the part's own row prints it.
    The life formula has other inputs, on another basis: the `formula_` columns and `size_factor`.
    A `roller-block` is rated for each of its rollers, and a `roller-slider` as a whole.
    """

    TABLE: ClassVar[str] = "rollers"

    kind: Literal["v-roller", "flat-roller", "roller-block", "roller-slider"]
    eccentric: bool | None = None
    eccentricity_mm: NonNegative | None = None
    outer_diameter_mm: Positive | None = None
    fixing_thread: str | None = None
    fixing_bolt_length_mm: Positive | None = None
    tightening_torque_nm: Positive | None = None
    min_clearance_um: float | None = None
    max_clearance_um: float | None = None
    rollers: Words = ()
    mass_kg: Positive | None = None

    long_life_load_n: Positive | None = None
    long_life_km: Positive | None = None
    radial_limit_n: Positive | None = None
    axial_limit_n: Positive | None = None
    hanging_limit_n: Positive | None = None
    max_speed_rpm: Positive | None = None

    roller_method: str | None = None
    """A `RollerMethod` of the vendor's. Without one, only the limits can be checked."""
    formula_dynamic_load_n: Positive | None = None
    formula_static_load_n: Positive | None = None
    size_factor: Positive | None = None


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
    shock: Literal["no", "yes", "heavy"]
    f_min: Positive
    f_max: Positive
