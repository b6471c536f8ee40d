"""Vendors' other names, and the oddities in their figures that `catalog check` accepts."""

from typing import ClassVar

from catalogs.rows import Row, Words


class Vendor(Row):
    """Optional: a vendor exists as soon as a part names it.

    Where vendors share a model name and nothing else decides, the highest `precedence` is taken.
    """

    TABLE: ClassVar[str] = "vendors"
    KEY: ClassVar[tuple[str, ...]] = ("vendor",)

    aliases: Words = ()
    precedence: int = 0


class Oddity(Row):
    """Figures that break a rule of `catalog check`, and are as the catalog prints them."""

    TABLE: ClassVar[str] = "oddities"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "rule", "models")

    rule: str
    models: Words
    reason: str
