"""What goes with a roller or carriage: rails, racks, pinions, fittings, and which fits which."""

from typing import ClassVar

from catalogs.parts import Part
from catalogs.rows import Positive, Row


class Track(Part):
    """A rail, rack, pinion or fitting. It has no life of its own: the rollers on it do.

    A rail has the family of its rollers. Anything else is an `accessory`.
    """

    TABLE: ClassVar[str] = "tracks"

    kind: str
    """What it is, as an identifier: `v-rail`, `flat-rail`, `rack`, `pinion`, `flange` and so on."""

    length_mm: Positive | None = None
    max_length_mm: Positive | None = None
    rail_width_mm: Positive | None = None
    rail_height_mm: Positive | None = None
    rail_pitch_mm: Positive | None = None
    rail_end_mm: Positive | None = None
    rail_bolt: str | None = None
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


class Pairing(Row):
    """Two parts of one vendor that work together. A pair is listed once, and read both ways."""

    TABLE: ClassVar[str] = "pairings"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "model", "goes_with")
    INDEXES: ClassVar[tuple[tuple[str, ...], ...]] = (("vendor", "goes_with"),)

    model: str
    goes_with: str
    assembly_dimensions: str | None = None
    """The pair's dimensions in mm, under the catalog's own letters: `G=105 E=55`."""
