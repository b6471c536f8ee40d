"""Linear bushings for round shafts, and the supports that hold a shaft's ends."""

from typing import TYPE_CHECKING, ClassVar, Literal, Self

from catalogs.parts import Part
from catalogs.ratings import RATINGS
from catalogs.rows import NonNegative, Positive
from catalogs.varying import Columns, varying

if TYPE_CHECKING:
    from catalogs.catalog import Catalog
    from catalogs.replacing.fit import Fastening

_HOLE = "mounting_hole_mm"
_BODY = ("bore_mm", "outer_diameter_mm", "length_mm")
_HOLES = ("hole_span_across_mm", "hole_span_along_mm")
_FLANGE = ("style", "pilot_length_mm", "flange_diameter_mm", "flange_thickness_mm")
_DECIDING = {
    "plain": _BODY,
    "round-flange": (*_BODY, *_FLANGE, "bolt_circle_mm", "mounting_hole_mm"),
    "square-flange": (*_BODY, *_FLANGE, "flange_width_mm", "bolt_circle_mm", "mounting_hole_mm"),
    "oval-flange": (*_BODY, *_FLANGE, "flange_width_mm", *_HOLES, "mounting_hole_mm"),
    "housed": ("bore_mm", "centre_height_mm", "length_mm", "width_mm", *_HOLES, "block_thread"),
}
_SUPPORT = {
    "foot-mounted": ("bore_mm", "hole_span_mm", "mounting_bolt", "centre_height_mm"),
    "flange-mounted": ("bore_mm", "hole_span_mm", "mounting_bolt"),
}


class Bushing(Part):
    """A ball bushing: plain, flanged or in a housing.

    An oval flange has its holes `hole_span_along_mm` apart on its long axis and
    `hole_span_across_mm` apart across it (0 for two holes). A housing's are along and across
    the shaft.
    """

    TABLE: ClassVar[str] = "bushings"
    SUMMARY: ClassVar[Columns] = varying(
        "style", {style: (*columns, *RATINGS) for style, columns in _DECIDING.items()}
    )
    MOUNTING: ClassVar[Columns] = varying(
        "style",
        {style: tuple(c for c in columns if c != _HOLE) for style, columns in _DECIDING.items()},
    )
    ALSO_MATTERS: ClassVar[Columns] = ("height_mm", "counterbore_mm", "ball_rows")
    NEIGHBOURS: ClassVar[Columns] = ("bore_mm",)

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

    @property
    def principle(self) -> str:
        return "flanged" if self.style.endswith("flange") else self.style

    @property
    def life_calculation(self) -> str | None:
        return "bushing"

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening | None":
        from catalogs.replacing.fit import equal_in

        return equal_in((_HOLE,), original, self) if self.principle == "flanged" else None

    def goes_with(self, catalog: "Catalog") -> list[Part]:
        return list(catalog.rows(ShaftSupport, vendor=self.vendor, bore_mm=self.bore_mm))


class ShaftSupport(Part):
    """A clamp for the end of a round shaft, on a foot or on a flange."""

    TABLE: ClassVar[str] = "shaft_supports"
    SUMMARY: ClassVar[Columns] = varying(
        "style", {style: (*columns, "style", "clamp_bolt") for style, columns in _SUPPORT.items()}
    )
    MOUNTING: ClassVar[Columns] = varying("style", _SUPPORT)
    ALSO_MATTERS: ClassVar[Columns] = ("width_mm", "height_mm", "length_mm", "clamp_bolt")
    NEIGHBOURS: ClassVar[Columns] = ("bore_mm",)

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

    @property
    def principle(self) -> str:
        return self.style

    def goes_with(self, catalog: "Catalog") -> list[Part]:
        return list(catalog.rows(Bushing, vendor=self.vendor, bore_mm=self.bore_mm))
