"""Lists of columns that depend on the kind of row, for tables that hold several kinds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import cast

Columns = tuple[str, ...]


@dataclass(frozen=True)
class _Varying:
    column: str
    by_value: Mapping[str, Columns]

    def __get__(self, row: object, table: type) -> Columns:
        if row is None:
            return tuple(dict.fromkeys(name for each in self.by_value.values() for name in each))
        return self.by_value[getattr(row, self.column)]


def varying(column: str, by_value: Mapping[str, Columns]) -> Columns:
    """A class attribute that a row reads by its value of `column`, and the class as the union."""
    return cast("Columns", _Varying(column, by_value))
