"""Each vendor's method for sizing a profile rail: its factors, limits and preload classes."""

from typing import ClassVar, Literal, Self

from pydantic import model_validator

from catalogs.parts import Part
from catalogs.rows import NonNegative, Numbers, Positive, Row, Words

Machine = Literal["general", "machine-tool"]
Shock = Literal["no", "light", "yes"]
FactorName = Literal["fh", "ft", "fc"]
FREEZING_C = 0
"""Below this, a catalog that gives only a highest temperature says nothing."""


class MethodRow(Row):
    """A rule for the named series, or with none named for all of the vendor's profile rails.

    The rows marked `general` also serve a vendor that has no such table, and rating overrides.
    """

    series: Words = ()
    general: bool = False


class GuideMethod(MethodRow):
    """The equivalent-load rule, friction and limits. An empty cell defers to the vendor's row."""

    TABLE: ClassVar[str] = "guide_methods"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "series")

    lesser_load_factor: Positive | None = None
    """Equivalent load is the larger of radial and lateral load, plus this times the smaller."""
    friction_min: Positive | None = None
    friction_max: Positive | None = None
    temp_max_c: float | None = None
    temp_peak_c: float | None = None
    speed_max_m_s: Positive | None = None
    grease_speed_max_m_s: Positive | None = None


class LoadFactorBand(MethodRow):
    """The range of fw up to a speed. The fastest band has no top speed."""

    TABLE: ClassVar[str] = "guide_load_factors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "series", "speed_max_m_s")

    speed_max_m_s: Positive | None = None
    fw_min: Positive
    fw_max: Positive


class SafetyRange(MethodRow):
    """The least static safety that the vendor asks for. With no `machine`, it is for any."""

    TABLE: ClassVar[str] = "guide_safety_factors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "series", "machine", "shock")

    machine: Machine | None = None
    shock: Shock
    fs_min: Positive
    fs_max: Positive


class FactorPoint(MethodRow):
    """A point of a chart: fh `at` a hardness in HRC, ft at °C, fc at a count of touching blocks."""

    TABLE: ClassVar[str] = "guide_factors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "series", "factor", "at")

    factor: FactorName
    at: float
    value: Positive


class Preload(Row):
    """A preload class, as a fraction of C or as a radial clearance (negative is interference).

    Empty `sizes` or `length_classes` mean all. `interchangeable` says whether the class is sold
    on interchangeable blocks, where the catalog says.
    """

    TABLE: ClassVar[str] = "preloads"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "series", "preload", "sizes", "length_classes")

    series: Words
    sizes: Numbers = ()
    length_classes: Words = ()
    preload: str
    name: str
    name_zh: str | None = None
    fraction_min: NonNegative | None = None
    fraction_max: NonNegative | None = None
    clearance_min_um: float | None = None
    clearance_max_um: float | None = None
    interchangeable: bool | None = None

    @model_validator(mode="after")
    def _has_an_amount(self) -> Self:
        if self.fraction_max is None and self.clearance_max_um is None:
            raise ValueError("fraction_max: give a fraction of C, or a clearance")
        return self

    def is_offered_for(self, part: Part) -> bool:
        length_class = getattr(part, "length_class", None)
        return (
            part.vendor == self.vendor
            and part.series in self.series
            and (not self.sizes or part.size in self.sizes)
            and (not self.length_classes or length_class in self.length_classes)
        )
