"""Two forms of rule that many tables share: figures in rising order, and a figure implied."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from catalogs.checks import Finding
from catalogs.rows import Row


def out_of_order(
    rows: Iterable[Row], chains: Sequence[Sequence[str]], code: str = "out-of-order"
) -> Iterator[Finding]:
    """In each chain of columns, no known figure may exceed the next."""
    for row in rows:
        for chain in chains:
            known = [(column, value) for column in chain if (value := getattr(row, column))]
            for (column, value), (other, limit) in pairwise(known):
                if value > limit:
                    yield Finding(code, row, column, value=value, other=other, limit=limit)


def unless_implied(
    code: str, row: Row, column: str, implied: float, tolerance: float = 1e-9
) -> Iterator[Finding]:
    """A finding if the column is known and isn't what the row's other figures imply."""
    value = getattr(row, column)
    if value is not None and not math.isclose(value, implied, rel_tol=tolerance):
        yield Finding(code, row, column, value=value, implied=implied)
