"""Other brands' parts and the trade's generic ones: recognised and compared, never offered."""

from typing import ClassVar

from catalogs.parts import Family, Part
from catalogs.rows import Code, Row, Words
from catalogs.tables.blocks import Block
from catalogs.tables.bushings import Bushing
from catalogs.tables.screws import Screw

GENERIC = "Generic"
"""The vendor of trade names such as LM8UU, which many firms make."""
ANY_TYPE = "*"


class ReferenceBlock(Block):
    TABLE: ClassVar[str] = "reference_blocks"
    OFFERED: ClassVar[bool] = False

    @classmethod
    def offered_table(cls) -> type[Part]:
        return Block


class ReferenceBushing(Bushing):
    TABLE: ClassVar[str] = "reference_bushings"
    OFFERED: ClassVar[bool] = False

    @classmethod
    def offered_table(cls) -> type[Part]:
        return Bushing


class ReferenceScrew(Screw):
    TABLE: ClassVar[str] = "reference_screws"
    OFFERED: ClassVar[bool] = False

    @classmethod
    def offered_table(cls) -> type[Part]:
        return Screw


class ForeignSeries(Row):
    """How another brand's names are formed: `series`, one of `sizes`, then one of `types`.

    It lets a name be recognised where no dimensions are on file. With no `sizes`, any digits do.
    `types` is empty where a name ends with its size, and `*` where the letters are not on file.
    `shared` marks letters that also begin other goods' names, as SSR does a relay's.
    """

    TABLE: ClassVar[str] = "foreign_series"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "series")
    OFFERED: ClassVar[bool] = False

    series: Code
    family: Family
    sizes: Words = ()
    types: Words = ()
    shared: bool = False


class GeneralSupplier(Row):
    """A brand that also sells other goods, so that its name alone doesn't make a part a guide."""

    TABLE: ClassVar[str] = "general_suppliers"
    KEY: ClassVar[tuple[str, ...]] = ("vendor",)
    OFFERED: ClassVar[bool] = False
