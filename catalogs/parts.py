"""What every orderable part has, whatever its family."""

from typing import TYPE_CHECKING, ClassVar, Literal, Self

from catalogs.rows import Code, Positive, Row, Words

if TYPE_CHECKING:
    from catalogs.catalog import Catalog
    from catalogs.replacing.fit import Fastening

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
    SUMMARY: ClassVar[tuple[str, ...]] = ("dynamic_load_n", "static_load_n")
    """The few columns that `spec` and `find` show first."""
    MOUNTING: ClassVar[tuple[str, ...]] = ()
    """The columns that must be known and equal for a drop-in. With none, nothing drops in."""
    ALSO_MATTERS: ClassVar[tuple[str, ...]] = ()
    """Other columns whose difference a buyer must hear of. Ratings always are."""
    CAPACITIES: ClassVar[tuple[str, ...]] = ()
    """Limits beside the two ratings. A part that is lower in any of them is weaker."""
    NEIGHBOURS: ClassVar[tuple[str, ...]] = ("size",)
    """A part is weighed as an equivalent when it equals the original in any of these."""

    model: Code
    aliases: Words = ()
    family: Family
    series: Code
    size: Positive | None = None
    status: Status = "current"
    element: Element | None = None
    dynamic_load_n: Positive | None = None
    static_load_n: Positive | None = None
    rating_basis_km: Positive | None = None
    other_dimensions: str | None = None

    def __hash__(self) -> int:
        """Parts key most caches, and pydantic would hash every column."""
        return hash((self.vendor, self.model))

    @property
    def principle(self) -> str:
        """How it works. Only parts of one table and principle can replace each other."""
        return self.family

    @property
    def life_calculation(self) -> str | None:
        """The name of the life method that suits it, or None where life has no meaning."""
        return None

    @classmethod
    def offered_table(cls) -> type["Part"]:
        """The table in which this kind of part's equivalents are."""
        return cls

    def fastening(self, original: Self, catalog: "Catalog") -> "Fastening | None":
        """How it bolts on in place of `original`, where equal `MOUNTING` doesn't settle that."""
        return None

    def goes_with(self, catalog: "Catalog") -> list["Part"]:
        """The rails, supports and accessories that the catalog pairs it with."""
        return []
