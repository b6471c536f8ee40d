"""What goes with a roller or carriage: rails, racks, pinions, fittings, and which fits which."""

import math
from typing import TYPE_CHECKING, ClassVar, Literal, Self

from catalogs.parts import Part
from catalogs.rows import Code, Positive, Row
from catalogs.varying import varying

if TYPE_CHECKING:
    from catalogs.catalog import Catalog
    from catalogs.replacing.fit import Fastening


class PairedPart(Part):
    """A part whose companions are in `pairings`."""

    def goes_with(self, catalog: "Catalog") -> list[Part]:
        from catalogs.companions import companions

        return [companion.part for companion in companions(catalog, self)]


class LetteredPart(PairedPart):
    """A part whose mounting is mostly in `other_dimensions`, under its catalog's letters."""

    MOUNTING: ClassVar[tuple[str, ...]] = ("size",)
    DECIDING: ClassVar[tuple[str, ...]] = ()
    """The columns that, with the letters, must be equal for a drop-in, where they are given."""

    kind: str

    @property
    def principle(self) -> str:
        return f"{self.family} {self.kind}"

    @property
    def needed(self) -> tuple[str, ...]:
        """Those of `DECIDING` that must be known, too."""
        return ()

    def deciding(self, original: Self) -> tuple[str, ...]:
        return self.DECIDING

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening":
        from catalogs.replacing.lettered import lettered_fastening

        return lettered_fastening(original, self, self.deciding(original), self.needed)


_RAIL = ("length_mm", "material", "hardness_min_hrc", "other_dimensions")
_RACK = ("length_mm", "module_mm", "tooth_grade", "tooth_pitch_mm", *_RAIL[1:])
_FITTING = ("size", "other_dimensions")
_SUMMARIES = {
    "v-rail": _RAIL,
    "flat-rail": _RAIL,
    "c-rail": ("rail_width_mm", "rail_pitch_mm", "max_length_mm", "rail_bolt", "other_dimensions"),
    "v-rail-rack": _RACK,
    "flat-rail-rack": _RACK,
    "rack": _RACK,
    "pinion": ("module_mm", "teeth", "pitch_diameter_mm", "tooth_grade", "other_dimensions"),
    "flange": _FITTING,
    "eccentric-flange": _FITTING,
    "lubricator-cover": _FITTING,
}


class Track(LetteredPart):
    """A rail, rack, pinion or fitting. It has no life of its own: the rollers on it do.

    A rail has the family of its rollers. Anything else is an `accessory`.
    """

    TABLE: ClassVar[str] = "tracks"
    SUMMARY: ClassVar[tuple[str, ...]] = varying("kind", _SUMMARIES)
    DECIDING: ClassVar[tuple[str, ...]] = (
        "length_mm",
        "rail_width_mm",
        "rail_height_mm",
        "rail_pitch_mm",
        "rail_end_mm",
        "rail_bolt",
        "rail_hole_mm",
        "rail_counterbore_mm",
        "tooth_pitch_mm",
        "teeth",
        "pitch_diameter_mm",
    )
    ALSO_MATTERS: ClassVar[tuple[str, ...]] = (
        "max_length_mm",
        "tooth_grade",
        "material",
        "hardness_min_hrc",
    )

    kind: Literal[
        "v-rail",
        "flat-rail",
        "c-rail",
        "v-rail-rack",
        "flat-rail-rack",
        "rack",
        "pinion",
        "flange",
        "eccentric-flange",
        "lubricator-cover",
    ]
    length_mm: Positive | None = None
    max_length_mm: Positive | None = None
    rail_width_mm: Positive | None = None
    rail_height_mm: Positive | None = None
    rail_pitch_mm: Positive | None = None
    rail_end_mm: Positive | None = None
    rail_bolt: Code | None = None
    rail_hole_mm: Positive | None = None
    rail_counterbore_mm: Positive | None = None
    rail_counterbore_depth_mm: Positive | None = None

    module_mm: Positive | None = None
    tooth_pitch_mm: Positive | None = None
    teeth: int | None = None
    pitch_diameter_mm: Positive | None = None
    tooth_grade: str | None = None
    pitch_error_mm: Positive | None = None
    pitch_error_length_mm: Positive | None = None

    material: str | None = None
    hardness_min_hrc: Positive | None = None
    hardness_max_hrc: Positive | None = None
    mass_kg: Positive | None = None
    rail_mass_kg_m: Positive | None = None

    def deciding(self, original: Self) -> tuple[str, ...]:
        """Coarser teeth bolt on, but they position worse, so they are no drop-in."""
        coarser = (self.pitch_error_mm or math.inf) > (original.pitch_error_mm or math.inf)
        return (*self.DECIDING, "pitch_error_mm") if coarser else self.DECIDING

    @property
    def needed(self) -> tuple[str, ...]:
        return ("rail_pitch_mm",) if self.kind.endswith(("rail", "rack")) else ()


class Pairing(Row):
    """Two parts of one vendor that work together. A pair is listed once, and read both ways."""

    TABLE: ClassVar[str] = "pairings"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "model", "goes_with")
    INDEXES: ClassVar[tuple[tuple[str, ...], ...]] = (("vendor", "goes_with"),)

    model: Code
    goes_with: Code
    assembly_dimensions: str | None = None
    """The pair's dimensions in mm, under the catalog's own letters: `G=105 E=55`."""
