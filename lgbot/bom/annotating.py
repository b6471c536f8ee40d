"""The columns that are added to a parts list."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catalogs.equivalents import Equivalent
from catalogs.parts import Part
from lgbot import fits
from lgbot.bom.layout import Layout
from lgbot.bom.recognising import Line, Recogniser
from lgbot.bom.sheets import Cell, Sheet

_COLUMNS = ("part", "status", "quantity", "length", "remark")
_VENDOR_COLUMNS = ("offer", "fit", "differences")


@dataclass(frozen=True)
class ReadSheet:
    sheet: Sheet
    layout: Layout
    lines: dict[int, Line]
    """By the index of their row."""


@dataclass(frozen=True)
class AnnotatedRow:
    cells: Sequence[Cell]
    is_header: bool = False
    is_doubtful: bool = False


class Annotator:
    def __init__(self, recogniser: Recogniser) -> None:
        self._recogniser = recogniser
        self._context = recogniser.context
        chosen = recogniser.vendor
        self._vendors = [chosen] if chosen else self._context.catalog.vendors
        self._cells: dict[tuple[str, str], list[Cell]] = {}

    def rows(self, read: ReadSheet) -> Iterator[AnnotatedRow]:
        """Every row of the sheet with our columns after it, under a header even if it had none."""
        width = max(map(len, read.sheet.rows), default=0)
        if read.lines and read.layout.header is None:
            yield AnnotatedRow([*[None] * width, *self._headings()], is_header=True)
        for index, row in enumerate(read.sheet.rows):
            padded = [*row, *[None] * (width - len(row))]
            if index == read.layout.header:
                yield AnnotatedRow([*padded, *self._headings()], is_header=True)
            elif line := read.lines.get(index):
                doubtful = line.status in ("ambiguous", "unknown")
                yield AnnotatedRow([*padded, *self._added(line)], is_doubtful=doubtful)
            else:
                yield AnnotatedRow(row)

    def _headings(self) -> list[str]:
        words = self._context.words
        each_vendor = (
            words(f"bom.columns.{column}", vendor=vendor)
            for vendor in self._vendors
            for column in _VENDOR_COLUMNS
        )
        return [*(words(f"bom.columns.{column}") for column in _COLUMNS), *each_vendor]

    def _added(self, line: Line) -> list[Cell]:
        status = self._context.words(f"bom.status.{line.status}")
        name = f"{line.vendor} {line.model}" if line.model else None
        cells: list[Cell] = [name, status, line.quantity, line.length_mm, line.remark]
        return cells + self._offers(line.part) if line.part else cells

    def _offers(self, part: Part) -> list[Cell]:
        key = part.vendor, part.model
        if key not in self._cells:
            offers = {each.part.vendor: each for each in self._recogniser.offers(part)}
            self._cells[key] = [
                cell for vendor in self._vendors for cell in self._offer(offers.get(vendor), part)
            ]
        return self._cells[key]

    def _offer(self, offer: Equivalent | None, original: Part) -> list[Cell]:
        if offer is None:
            return [None] * len(_VENDOR_COLUMNS)
        context = self._context.aside()
        words, fit = context.words, offer.fit
        if offer.part is original:
            return [original.model, words("bom.itself"), None]
        fits.warn_about([fit], context)
        lines = [*fits.fit_lines(fit, words), fits.bolts_to_check(fit, words)]
        cautions = [each.message for each in context.warnings if each.code != "check-bolts"]
        grade = [words("equiv.successor")] * offer.successor + [fits.grade(fit, words)]
        return [
            offer.part.model,
            words.join(grade),
            words.clauses([*filter(None, lines), *cautions]),
        ]
