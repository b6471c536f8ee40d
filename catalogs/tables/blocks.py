"""Profile-rail blocks, the variants of their rails, and the makers' successor lists."""

from typing import TYPE_CHECKING, ClassVar, Literal, Self

from pydantic import model_validator

from catalogs.parts import Part
from catalogs.rows import Code, NonNegative, Positive, Row

if TYPE_CHECKING:
    from catalogs.catalog import Catalog
    from catalogs.replacing.fit import Fastening

CAUTIOUS_BASIS_KM = 50.0


class Block(Part):
    """A profile-rail block on its standard rail."""

    TABLE: ClassVar[str] = "blocks"
    INDEXES: ClassVar[tuple[tuple[str, ...], ...]] = (("height_mm",), ("rail",))
    SUMMARY: ClassVar[tuple[str, ...]] = (
        "height_mm",
        "width_mm",
        "length_mm",
        "hole_span_across_mm",
        "hole_span_along_mm",
        "block_thread",
        "bolting",
        "rail_width_mm",
        "rail_height_mm",
        "rail_pitch_mm",
        "rail_bolt",
        "dynamic_load_n",
        "static_load_n",
        "roll_moment_nm",
        "pitch_moment_nm",
        "yaw_moment_nm",
        "block_mass_kg",
    )
    MOUNTING: ClassVar[tuple[str, ...]] = (
        "height_mm",
        "width_mm",
        "hole_span_across_mm",
        "hole_span_along_mm",
        "rail_width_mm",
        "rail_pitch_mm",
    )
    ALSO_MATTERS: ClassVar[tuple[str, ...]] = (
        "length_mm",
        "rail_height_mm",
        "thread_depth_mm",
        "element",
    )
    NEIGHBOURS: ClassVar[tuple[str, ...]] = ("size", "rail_width_mm")

    rating_basis_assumed: bool = False
    style: Literal["flange", "square", "cross"] | None = None
    block_type: str | None = None
    length_class: Literal["short", "standard", "long", "extra-long"] | None = None
    interchangeable: bool | None = None

    height_mm: Positive | None = None
    width_mm: Positive | None = None
    length_mm: Positive | None = None
    body_length_mm: Positive | None = None
    side_offset_mm: Positive | None = None
    clearance_mm: Positive | None = None
    flange_thickness_mm: Positive | None = None

    hole_span_across_mm: NonNegative | None = None
    hole_span_along_mm: NonNegative | None = None
    hole_count: int | None = None
    bolting: Literal["above", "below", "both"] | None = None
    block_thread: Code | None = None
    thread_depth_mm: Positive | None = None
    through_bolt: Code | None = None
    through_hole_mm: Positive | None = None
    grease_nipple: str | None = None

    rail: Code | None = None
    rail_width_mm: Positive | None = None
    rail_height_mm: Positive | None = None
    rail_pitch_mm: Positive | None = None
    rail_end_mm: Positive | None = None
    rail_hole_span_mm: NonNegative | None = None
    rail_bolt: Code | None = None
    rail_bolt_length_mm: Positive | None = None
    rail_hole_mm: Positive | None = None
    rail_counterbore_mm: Positive | None = None
    rail_counterbore_depth_mm: Positive | None = None

    roll_moment_nm: Positive | None = None
    pitch_moment_nm: Positive | None = None
    yaw_moment_nm: Positive | None = None
    double_pitch_moment_nm: Positive | None = None
    double_yaw_moment_nm: Positive | None = None
    block_mass_kg: Positive | None = None
    rail_mass_kg_m: Positive | None = None

    @model_validator(mode="before")
    @classmethod
    def _fill_what_the_row_implies(cls, cells: object) -> object:
        if not isinstance(cells, dict):
            return cells
        implied: dict[str, object] = {}
        if cells.get("rating_basis_km") is None:
            implied |= {"rating_basis_km": CAUTIOUS_BASIS_KM, "rating_basis_assumed": True}
        if cells.get("element") is None:
            implied["element"] = "roller" if cells.get("family") == "roller-rail" else "ball"
        return cells | implied

    @property
    def principle(self) -> str:
        if self.family == "curved-rail":
            return self.family
        return "cross-rail" if self.style == "cross" else "profile-rail"

    @property
    def life_calculation(self) -> str | None:
        return "rail"

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening":
        from catalogs.replacing.bolts import block_fastening

        return block_fastening(original, self, catalog)


class RailVariant(Row):
    """Another drilling of a block's standard rail: other bolts, two rows, or tapped from below."""

    TABLE: ClassVar[str] = "rail_variants"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "rail", "variant")

    rail: Code
    variant: Code
    bolting: Literal["above", "below"]
    rail_bolt: Code | None = None
    thread_depth_mm: Positive | None = None
    rail_height_mm: Positive | None = None
    rail_pitch_mm: Positive | None = None
    rail_hole_span_mm: NonNegative | None = None
    rail_hole_mm: Positive | None = None
    rail_counterbore_mm: Positive | None = None
    rail_counterbore_depth_mm: Positive | None = None
    rail_mass_kg_m: Positive | None = None


class Successor(Row):
    """The maker's own replacement for a discontinued part."""

    TABLE: ClassVar[str] = "successors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "model", "successor")

    model: Code
    successor: Code

    @property
    def covers_a_series(self) -> bool:
        """True for a row such as SBS-SV, whose sizes the catalog doesn't list."""
        return not any(char.isdigit() for char in self.model)
