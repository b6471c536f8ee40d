"""The columns that are added to a parts list."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from catalogs.codes import OrderCode
from catalogs.parts import Part
from catalogs.replacing.equivalents import Equivalent
from lgbot.bom.layout import Layout
from lgbot.bom.offering import Offer, Offers, Wanted
from lgbot.bom.recognising import Line, Recogniser
from lgbot.bom.sheets import Cell, Sheet
from lgbot.orders.findings import layout_doubts
from lgbot.parts import fits
from lgbot.parts.describing import title

_COLUMNS = ("part", "status", "quantity", "length", "remark")
_PROSE = ("remark", "differences")
_VENDOR_COLUMNS = ("offer", "code", "fit", "differences")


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
        self._columns = [name for name in _VENDOR_COLUMNS if with_codes or name != "code"]
        self._cells = cache(self._vendor_cells)
        self._doubts: dict[tuple[object, ...], list[str]] = {}
        self._described: dict[tuple[object, ...], tuple[str, list[str]]] = {}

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

    def _vendor_cells(self, wanted: Wanted) -> list[Cell]:
        offers = {each.equivalent.part.vendor: each for each in self._offers.of(wanted)}
        found = [self._offer(offers[v], wanted.code) if v in offers else {} for v in self._vendors]
        return [cells.get(column) for cells in found for column in self._columns]

    def _offer(self, offer: Offer, typed: OrderCode | None) -> dict[str, Cell]:
        words, converted = self._context.words, offer.conversion
        grade, lines = self._fit(offer.equivalent)
        cells: dict[str, Cell] = {"offer": offer.equivalent.part.model, "fit": grade}
        if converted:
            lines = [*lines, *map(_as_clause, converted.remarks(words))]
        if converted and converted.code:
            cells["code"] = converted.code.text
            if converted.code is not typed:
                lines += self._layout_doubts(converted.part, converted.code)
        return cells | {"differences": words.clauses(lines) or None}

    def _layout_doubts(self, part: Part, code: OrderCode) -> list[str]:
        options = (item for item in code.values.items() if item[0] != "length")
        key = (part.vendor, part.model, code.form, *options)
        if key not in self._doubts:
            words, doubts = self._context.words, layout_doubts(part, code, self._context)
            self._doubts[key] = [_as_clause(words(name, **values)) for name, values in doubts]
        return self._doubts[key]

    def _fit(self, offer: Equivalent) -> tuple[str, list[str]]:
        """The grade and the differences. Codes of one model mostly share them."""
        context, fit = self._context, offer.fit
        words = context.words
        if offer.part is fit.original:
            part = offer.part
            shared = part.family.endswith("-rail") and len(context.catalog.named(part.model)) > 1
            return words("bom.itself"), [_as_clause(words("bom.shared-name"))] if shared else []
        key = (title(fit.original), title(fit.candidate), fit.fastening)
        if key not in self._described:
            context = context.aside()
            fits.warn_about([fit], context)
            lines = fits.fit_lines(fit, words)
            cautions = [each.message for each in context.warnings if each.code != "check-bolts"]
            grade = [words("equiv.successor")] * offer.successor + [fits.grade(fit, words)]
            self._described[key] = words.join(grade), list(map(_as_clause, [*lines, *cautions]))
        return self._described[key]


def _as_clause(line: str) -> str:
    """A line of a reply as one of several in a cell, where nothing is marked as code."""
    return line.rstrip(".。").replace("`", "")
