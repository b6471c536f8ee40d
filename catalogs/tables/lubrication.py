"""Which lubricant, how much, how often, and where it goes in."""

from typing import ClassVar, Literal

from catalogs.rows import Positive, Words
from catalogs.scope import SCOPE, Scoped

LubricantKind = Literal["grease", "oil"]


class Lubricant(Scoped):
    """A lubricant and its interval. `point` is set where a part has several places to lubricate.

    The months are how often to check it, unless `months_to` says to renew it.
    """

    TABLE: ClassVar[str] = "lubricants"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "lubricant", "point")

    lubricant: LubricantKind
    point: Literal["rail", "rollers", "rack"] | None = None
    base: Literal["lithium-soap", "mineral"] | None = None
    grade: str | None = None
    viscosity_min_cst: Positive | None = None
    viscosity_max_cst: Positive | None = None
    interval_km: Positive | None = None
    min_months: Positive | None = None
    max_months: Positive | None = None
    months_to: Literal["check", "renew"] = "check"
    max_speed_m_s: Positive | None = None
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None


class LubricantAmount(Scoped):
    """The amount for one block or nut: a fill of grease, or a steady feed."""

    TABLE: ClassVar[str] = "lubricant_amounts"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "lubricant")

    lubricant: LubricantKind
    first_fill_cm3: Positive | None = None
    refill_cm3: Positive | None = None
    feed_cm3_h: Positive | None = None


class Nipple(Scoped):
    """A block's lubrication ports. `long_nipples` lists `SEALS=NIPPLE` for the thicker seals."""

    TABLE: ClassVar[str] = "nipples"
    KEY: ClassVar[tuple[str, ...]] = SCOPE

    nipple: str | None = None
    long_nipples: Words = ()
    side_port: str | None = None
    top_port_o_ring: str | None = None
    port_depth_mm: Positive | None = None
