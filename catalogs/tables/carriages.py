"""Carriages that run on track rollers, and heavy rollers with their housings."""

from typing import TYPE_CHECKING, ClassVar, Literal, Self

from pydantic import model_validator

from catalogs.rows import Positive
from catalogs.tables.tracks import PairedPart
from catalogs.varying import Columns, varying

if TYPE_CHECKING:
    from catalogs.catalog import Catalog
    from catalogs.replacing.fit import Fastening

_BODY = ("height_mm", "width_mm", "length_mm")
_HOLES = ("hole_span_across_mm", "hole_span_along_mm", "block_thread")
_FORCES = ("max_fy_n", "max_fz_n")
_LOADS = (*_FORCES, "max_mx_nm", "max_my_nm", "max_mz_nm")
_SENSES = ("max_mzs_nm", "max_mzn_nm")
# A slider's holes are known only by catalog letter, so those must be equal as a whole.
_SLIDER = ("size", "rail", "block_thread", "other_dimensions")


class Carriage(PairedPart):
    """A carriage or slider on track rollers. Its capacities are along its maker's own axes."""

    TABLE: ClassVar[str] = "carriages"
    SUMMARY: ClassVar[Columns] = varying(
        "life_method",
        {
            "load-factor": (
                *_BODY,
                *_HOLES,
                "rail_width_mm",
                "rail_pitch_mm",
                *_LOADS,
                "max_speed_m_s",
            ),
            "equivalent-load": (
                *_BODY,
                "roller_count",
                "block_thread",
                "dynamic_load_n",
                *_LOADS,
                "max_speed_m_s",
            ),
            "static-only": (*_FORCES, "block_thread", "other_dimensions", "max_speed_m_s"),
        },
    )
    MOUNTING: ClassVar[Columns] = varying(
        "life_method",
        {
            "load-factor": (
                "height_mm",
                "width_mm",
                *_HOLES,
                "rail_width_mm",
                "rail_pitch_mm",
                "rail_hole_mm",
            ),
            "equivalent-load": (*_BODY, *_SLIDER),
            "static-only": _SLIDER,
        },
    )
    ALSO_MATTERS: ClassVar[Columns] = varying(
        "life_method",
        {
            "load-factor": ("length_mm", "roller_count", *_LOADS),
            "equivalent-load": ("roller_count", *_FORCES, "max_mx_nm", "max_my_nm", *_SENSES),
            "static-only": _FORCES,
        },
    )
    CAPACITIES: ClassVar[Columns] = (*_LOADS, *_SENSES)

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
    """The lower of the next two, where the catalog gives one for each sense of the moment."""
    max_mzs_nm: Positive | None = None
    max_mzn_nm: Positive | None = None
    normal_axis: Literal["y", "z"]
    """Which of the maker's axes is normal to the mounting face. x is always the travel."""

    max_speed_m_s: Positive | None = None
    max_accel_m_s2: Positive | None = None
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None
    height_tolerance_mm: Positive | None = None
    roller_torque_nm: Positive | None = None

    @model_validator(mode="after")
    def _has_its_methods_figures(self) -> Self:
        if self.life_method != "static-only" and self.rating_basis_km is None:
            raise ValueError(f"rating_basis_km: the {self.life_method} method needs it")
        if self.life_method == "equivalent-load" and self.dynamic_load_n is None:
            raise ValueError("dynamic_load_n: the equivalent-load method needs it")
        return self

    @property
    def principle(self) -> str:
        return self.life_method

    @property
    def life_calculation(self) -> str:
        return "static_slider" if self.life_method == "static-only" else "carriage"

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening":
        """Equal spans don't make equal patterns: one carriage may have holes between them."""
        from catalogs.replacing.fit import Fastening, difference

        if self.hole_count and original.hole_count and self.hole_count != original.hole_count:
            return Fastening((difference(original, self, "hole_count"),))
        return Fastening()


class HeavyRoller(PairedPart):
    """A roller for a flat rail, alone or three in a housing, whose life comes from a load factor.

    A housing's `dynamic_load_n` is what its concentric roller may carry. Life always comes from
    `roller_dynamic_load_n`, the bare roller's rating.
    """

    TABLE: ClassVar[str] = "heavy_rollers"
    SUMMARY: ClassVar[Columns] = varying(
        "kind",
        {
            "flat-roller": ("dynamic_load_n", "static_load_n"),
            "roller-block": (
                "hand",
                "concentric_position",
                "dynamic_load_n",
                "eccentric_load_n",
                "roller_dynamic_load_n",
            ),
        },
    )

    kind: Literal["flat-roller", "roller-block"]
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

    @property
    def principle(self) -> str:
        return self.kind

    @property
    def life_calculation(self) -> str:
        return "heavy_roller" if self.kind == "flat-roller" else "roller_housing"
