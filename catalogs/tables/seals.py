"""What keeps dirt out of a guide: the seal codes of blocks, and the extras for block and rail."""

from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator

from catalogs.rows import NonNegative, Positive, Words
from catalogs.scope import SCOPE, Scoped

SealPart = Literal[
    "end-seal",
    "double-end-seal",
    "low-friction-end-seal",
    "bottom-seal",
    "inner-seal",
    "scraper",
    "high-dust",
    "ultra-dust",
    "lubricator",
]
"""`high-dust` and `ultra-dust` say that the seals listed with them are of that heavier kind."""

SealParts = Annotated[
    tuple[SealPart, ...],
    BeforeValidator(lambda cell: cell.split() if isinstance(cell, str) else cell),
]


class SealOption(Scoped):
    """One seal code of a block. An empty `code` is what an order with no seal code gets.

    `standard` marks the option that the dimension table's length is for, and `added_length_mm`
    is over that length. `overall_length_mm` includes screw heads and seal lips.
    """

    TABLE: ClassVar[str] = "seal_options"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "code")

    code: str = ""
    aliases: Words = ()
    standard: bool = False
    consists_of: SealParts = ()
    added_length_mm: NonNegative | None = None
    overall_length_mm: Positive | None = None
    drag_n: Positive | None = None
    drag_per: Literal["block", "seal", "lubricator"] | None = None


class GuideExtra(Scoped):
    """A lubricator, bellows, cap or strip that is ordered apart from the seal code.

    `code` is its mark in the guide's order code, and `item` its own part number.
    """

    TABLE: ClassVar[str] = "guide_extras"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "kind", "code")

    kind: Literal[
        "lubricator",
        "bellows",
        "cap",
        "copper-cap",
        "steel-cap",
        "stainless-cap",
        "cover-strip",
        "snap-on-strip",
        "metal-end-caps",
    ]
    code: str = ""
    item: str | None = None
    with_seals: Words = ()
    added_length_mm: Positive | None = None
    block_length_mm: Positive | None = None
    added_rail_height_mm: Positive | None = None
    extension_ratio: Positive | None = None
    diameter_mm: Positive | None = None
    thickness_mm: Positive | None = None
    max_temperature_c: float | None = None
    other_dimensions: str | None = None
    block_screw: str | None = None
    rail_screw: str | None = None
