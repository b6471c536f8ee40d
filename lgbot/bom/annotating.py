"""The columns that are added to a parts list."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from lgbot.bom.layout import Layout
from lgbot.bom.offering import Offers
from lgbot.bom.recognising import Line, Recogniser
from lgbot.bom.sheets import Cell, Sheet
from lgbot.bom.vendor_columns import VENDOR_COLUMNS, VendorColumns

_COLUMNS = ("part", "status", "quantity", "length", "remark")
_PROSE = ("remark", "differences")
_REMEMBERED_ROWS = 2048


@dataclass(frozen=True)
class ReadSheet:
    sheet: Sheet
    layout: Layout
    lines: dict[int, Line]
    """By the index of their row."""


class HeaderHints(NamedTuple):
    rows_below: int
    prose: Sequence[int]
    """The columns that hold sentences."""


class AnnotatedRow(NamedTuple):
    cells: Sequence[Cell]
    header: HeaderHints | None = None
    is_doubtful: bool = False


class Annotator:
    """With `with_codes`, each vendor gets a column for its order code."""

    def __init__(self, recogniser: Recogniser, offers: Offers, with_codes: bool) -> None:
        self._context = recogniser.context
        self._offers = offers
        chosen = recogniser.vendor
        self._vendors = [chosen] if chosen else self._context.catalog.vendors
        self._columns = [name for name in VENDOR_COLUMNS if with_codes or name != "code"]
        columns = VendorColumns(self._context, offers, self._vendors, with_codes)
        self._cells = lru_cache(_REMEMBERED_ROWS)(columns.cells)

    def rows(self, read: ReadSheet) -> Iterator[AnnotatedRow]:
        """Every row of the sheet with our columns after it, under a header even if it had none."""
        width = max(map(len, read.sheet.rows), default=0)
        if read.lines and read.layout.header is None:
            yield self._header([None] * width, len(read.sheet.rows))
        for index, row in enumerate(self._context.door.paced(read.sheet.rows)):
            padded = [*row, *[None] * (width - len(row))]
            if index == read.layout.header:
                yield self._header(padded, len(read.sheet.rows) - index - 1)
            elif line := read.lines.get(index):
                doubtful = line.status in ("ambiguous", "unknown")
                yield AnnotatedRow([*padded, *self._added(line)], is_doubtful=doubtful)
            else:
                yield AnnotatedRow(row)

    def _header(self, own: Sequence[Cell], rows_below: int) -> AnnotatedRow:
        added = [(column, "") for column in _COLUMNS]
        added += [(column, vendor) for vendor in self._vendors for column in self._columns]
        headings = [self._context.words(f"bom.columns.{c}", vendor=vendor) for c, vendor in added]
        prose = [index for index, (column, _) in enumerate(added, len(own)) if column in _PROSE]
        return AnnotatedRow([*own, *headings], HeaderHints(rows_below, prose))

    def _added(self, line: Line) -> list[Cell]:
        status = self._context.words(f"bom.status.{line.status}")
        name = f"{line.vendor} {line.model}" if line.model else None
        cells: list[Cell] = [name, status, line.quantity, line.length_mm, line.remark]
        wanted = self._offers.wanted_in(line)
        return cells + self._cells(wanted) if wanted else cells
