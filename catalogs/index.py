"""A table's rows by the values of their columns, for searches whose time mustn't grow with it.

A set of rows is an integer with a bit for each row, so sets combine with `&`, `|` and `~`.
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from typing import Any, Generic, TypeVar

from catalogs.catalog import Catalog
from catalogs.rows import Row

R = TypeVar("R", bound=Row)
_SET_BIT = re.compile("1")


class Index(Generic[R]):
    """Get it with `catalog.remembered(Index)(table)`. A column is indexed on first use."""

    def __init__(self, catalog: Catalog, /, table: type[R]) -> None:
        self._catalog, self._table = catalog, table
        self._sets: dict[str, dict[Any, int]] = {}
        self._figures: dict[str, list[float]] = {}

    def equal(self, column: str, *values: object) -> int:
        """The rows that have any of `values`."""
        by_value = self._by_value(column)
        return union(by_value.get(value, 0) for value in values)

    def near(self, column: str, figure: float, margin: float) -> int:
        if column not in self._figures:
            known = (value for value in self._by_value(column) if value is not None)
            self._figures[column] = sorted(known)
        figures = self._figures[column]
        first, last = bisect_left(figures, figure - margin), bisect_right(figures, figure + margin)
        return self.equal(column, *figures[first:last])

    def rows(self, chosen: int) -> Iterator[R]:
        bits = f"{chosen:b}"
        row, table, last = self._catalog.row, self._table, len(bits) - 1
        return (row(table, last - bit.start()) for bit in _SET_BIT.finditer(bits))

    def _by_value(self, column: str) -> dict[Any, int]:
        if column not in self._sets:
            by_value: dict[Any, int] = defaultdict(int)
            for number, value in self._catalog.column(self._table, column):
                by_value[value] |= 1 << number
            self._sets[column] = by_value
        return self._sets[column]


def union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)
