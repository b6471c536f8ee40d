"""Ball screws and their support units."""

from typing import TYPE_CHECKING, ClassVar, Literal, Self

from catalogs.parts import Part
from catalogs.ratings import RATINGS
from catalogs.rows import Code, NonNegative, Positive, Words

if TYPE_CHECKING:
    from catalogs.catalog import Catalog
    from catalogs.replacing.fit import Fastening


class Screw(Part):
    """A ball screw: one nut on its shaft. The dynamic rating is for a million revolutions."""

    TABLE: ClassVar[str] = "screws"
    SUMMARY: ClassVar[tuple[str, ...]] = (
        "diameter_mm",
        "lead_mm",
        "nut_diameter_mm",
        "nut_length_mm",
        "flange_diameter_mm",
        "bolt_circle_mm",
        "bolt_hole_mm",
        *RATINGS,
        "max_length_mm",
    )
    MOUNTING: ClassVar[tuple[str, ...]] = (
        "diameter_mm",
        "lead_mm",
        "nut_diameter_mm",
        "bolt_circle_mm",
    )
    ALSO_MATTERS: ClassVar[tuple[str, ...]] = (
        "nut_length_mm",
        "flange_flats_mm",
        "flange_thickness_mm",
        "root_diameter_mm",
        "max_length_mm",
    )
    NEIGHBOURS: ClassVar[tuple[str, ...]] = ("lead_mm",)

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
    hole_count: int | None = None
    grease_nipple: str | None = None

    nut_mass_kg: Positive | None = None
    shaft_mass_kg_m: Positive | None = None
    shaft_inertia_kgm2_m: Positive | None = None

    @property
    def life_calculation(self) -> str | None:
        return "screw"

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening":
        from catalogs.replacing.fit import equal_in

        return equal_in(("flange_diameter_mm", "bolt_hole_mm", "hole_count"), original, self)

    def goes_with(self, catalog: "Catalog") -> list[Part]:
        """The fixed-side units. Each names its mate for the other end."""
        return [
            unit for unit in support_units(catalog) if unit.side == "fixed" and unit.suits(self)
        ]


class Support(Part):
    """A bearing unit for one end of a ball screw, and the machining of the shaft end that it takes.

    `mate` is the unit of the same housing for the other end. It suits screws whose nominal
    diameter is from `screw_min_mm` to `screw_max_mm`.
    """

    NEIGHBOURS: ClassVar[tuple[str, ...]] = ("bore_mm",)

    side: Literal["fixed", "supported"]
    mate: Code | None = None
    bore_mm: Positive
    bearing: str | None = None
    locknut_thread: str | None = None
    snap_ring: str | None = None

    length_mm: Positive | None = None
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

    @property
    def principle(self) -> str:
        return f"{self.side}-support"

    def suits(self, screw: Screw) -> bool:
        if self.vendor != screw.vendor or self.screw_min_mm is None or self.screw_max_mm is None:
            return False
        return self.screw_min_mm <= screw.diameter_mm <= self.screw_max_mm

    def other_end(self, catalog: "Catalog") -> "Support | None":
        mate = catalog.part(self.vendor, self.mate) if self.mate else None
        return mate if isinstance(mate, Support) else None

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening":
        """It must take the bolts, and the shaft end, that are already there."""
        on_shaft = (
            ("locknut_thread", "journal_length_mm") if self.side == "fixed" else ("snap_ring",)
        )
        from catalogs.replacing.fit import equal_in

        return equal_in(("bolt_hole_mm", *on_shaft), original, self)

    def goes_with(self, catalog: "Catalog") -> list[Part]:
        mate = self.other_end(catalog)
        return [*([mate] if mate else []), *filter(self.suits, catalog.rows(Screw))]


# The letters hold the foot's height or the flange's thickness, which set the bolts' length.
_UNIT = ("length_mm", "bearing", "other_dimensions", "shaft_end_dimensions")
_SHAFT = ("bearing", "screw_min_mm", "screw_max_mm", *RATINGS)


class BlockSupport(Support):
    """A unit that stands on the machine's base."""

    TABLE: ClassVar[str] = "supports"
    MOUNTING: ClassVar[tuple[str, ...]] = (
        "bore_mm",
        "centre_height_mm",
        "hole_span_across_mm",
        "hole_span_along_mm",
    )
    SUMMARY: ClassVar[tuple[str, ...]] = ("side", *MOUNTING, "width_mm", "height_mm", *_SHAFT)
    ALSO_MATTERS: ClassVar[tuple[str, ...]] = ("width_mm", "height_mm", *_UNIT)

    width_mm: Positive | None = None
    height_mm: Positive | None = None
    centre_height_mm: Positive | None = None
    centre_offset_mm: Positive | None = None
    hole_span_across_mm: Positive | None = None
    hole_span_along_mm: NonNegative | None = None


class FlangeSupport(Support):
    """A unit that sits in a bore of an end plate."""

    TABLE: ClassVar[str] = "flange_supports"
    MOUNTING: ClassVar[tuple[str, ...]] = ("bore_mm", "pilot_diameter_mm", "bolt_circle_mm")
    SUMMARY: ClassVar[tuple[str, ...]] = ("side", *MOUNTING, "flange_diameter_mm", *_SHAFT)
    ALSO_MATTERS: ClassVar[tuple[str, ...]] = ("flange_diameter_mm", "flange_flats_mm", *_UNIT)

    pilot_diameter_mm: Positive | None = None
    flange_diameter_mm: Positive | None = None
    flange_flats_mm: Positive | None = None
    bolt_circle_mm: Positive | None = None


def support_units(catalog: "Catalog") -> list[Support]:
    return [*catalog.rows(BlockSupport), *catalog.rows(FlangeSupport)]
