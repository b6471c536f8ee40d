"""What every orderable part has, whatever its family."""

from typing import ClassVar, Literal

from catalogs.rows import Positive, Row, Words

Family = Literal[
    "ball-rail",
    "roller-rail",
    "miniature-rail",
    "curved-rail",
    "track-roller",
    "v-guide",
    "heavy-roller",
    "bushing",
    "shaft-support",
    "cross-roller",
    "ball-screw",
    "support-unit",
    "accessory",
]
Status = Literal["current", "discontinued", "planned"]
Element = Literal["ball", "roller"]


class Part(Row):
    """A part that can be asked for by name. A subclass adds its table's columns."""

    KEY: ClassVar[tuple[str, ...]] = ("vendor", "model")

    model: str
    aliases: Words = ()
    family: Family
    series: str
    size: Positive | None = None
    status: Status = "current"
    element: Element | None = None
    dynamic_load_n: Positive | None = None
    static_load_n: Positive | None = None
    rating_basis_km: Positive | None = None
    other_dimensions: str | None = None
