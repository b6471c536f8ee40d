"""Rows that hold for a range of one vendor's parts, such as "HG, sizes 25 to 35, long blocks"."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, TypeVar

from catalogs.parts import Part
from catalogs.rows import Numbers, Row, Words

if TYPE_CHECKING:
    from catalogs.catalog import Catalog

SCOPE = ("vendor", "families", "series", "sizes", "length_classes", "models")


class Scoped(Row):
    """A row about several parts. Each list narrows the range, and an empty one doesn't."""

    families: Words = ()
    series: Words = ()
    sizes: Numbers = ()
    length_classes: Words = ()
    models: Words = ()
    """Model names, in which `*` stands for any text."""

    def covers(self, part: Part) -> bool:
        length_class = getattr(part, "length_class", None)
        return (
            part.vendor == self.vendor
            and (not self.series or part.series in self.series)
            and (not self.sizes or part.size in self.sizes)
            and (not self.families or part.family in self.families)
            and (not self.length_classes or length_class in self.length_classes)
            and (not self.models or any(fnmatchcase(part.model, name) for name in self.models))
        )


ScopedT = TypeVar("ScopedT", bound=Scoped)


def covering(rows: Iterable[ScopedT], *parts: Part) -> list[ScopedT]:
    """The rows that hold for any of `parts`, in their own order."""
    return [row for row in rows if any(row.covers(part) for part in parts)]


def rows_for(catalog: "Catalog", table: type[ScopedT], *parts: Part) -> list[ScopedT]:
    """The rows of `table` that hold for any of `parts`, which are all of one vendor."""
    return covering(catalog.rows(table, vendor=parts[0].vendor), *parts)
