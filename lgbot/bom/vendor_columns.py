"""Each vendor's columns of a parts list: its part and code, how it fits, and what differs."""

from collections.abc import Hashable, Sequence

from catalogs.codes import OrderCode
from catalogs.codes.codebook import Codebook
from catalogs.replacing.equivalents import Equivalent
from catalogs.tables.order_codes import FieldName
from lgbot.bom.offering import Offers, Wanted
from lgbot.bom.sheets import Cell
from lgbot.context import Context
from lgbot.orders.conversion import Conversion
from lgbot.orders.findings import layout_doubts, unplaced_fields
from lgbot.parts import fits

VENDOR_COLUMNS = ("offer", "code", "fit", "differences")


class VendorColumns:
    """Puts each fit into words once, since codes of one model mostly share it."""

    def __init__(
        self, context: Context, offers: Offers, vendors: Sequence[str], with_codes: bool
    ) -> None:
        self._context, self._offers, self._with_codes = context, offers, with_codes
        self._width = len(VENDOR_COLUMNS) - (not with_codes)
        self._starts = {vendor: index * self._width for index, vendor in enumerate(vendors)}
        # `Offers` gives the same object to all rows that differ only in their numbers.
        self._described: dict[int, _Described] = {}
        self._fits: dict[Hashable, tuple[str, list[str]]] = {}

    def cells(self, wanted: Wanted) -> list[Cell]:
        cells: list[Cell] = [None] * (self._width * len(self._starts))
        for equivalent, converted in self._offers.of(wanted):
            offer = self._described.get(id(equivalent)) or self._describe(equivalent)
            code = converted and converted.code
            start = self._starts[offer.part.vendor]
            end = start + self._width
            cells[start], cells[end - 2] = offer.part.model, offer.grade
            stands_as_typed = code is not None and code is wanted.code
            cells[end - 1] = offer.differences(None if stands_as_typed else converted)
            if code and self._with_codes:
                cells[start + 1] = code.text
        return cells

    def _describe(self, equivalent: Equivalent) -> "_Described":
        fit = equivalent.fit
        key = id(fit.original), id(fit.candidate), fit.fastening
        if key not in self._fits:
            self._fits[key] = _fit_in_words(equivalent, self._context.aside())
        described = _Described(equivalent, *self._fits[key], self._context)
        return self._described.setdefault(id(equivalent), described)


class _Described:
    """One equivalent in words, for the rows that share it."""

    def __init__(
        self, equivalent: Equivalent, grade: str, lines: list[str], context: Context
    ) -> None:
        self._equivalent = equivalent  # While it is held, no other object can have its id.
        self.part, self.grade = equivalent.part, grade
        self._lines, self._context = lines, context
        self._unconverted = context.words.clauses(lines) or None
        self._differences: dict[Hashable, str | None] = {}
        self._unplaced: list[FieldName] | None = None
        self._doubts: dict[Hashable, tuple[str, ...]] = {}

    def differences(self, converted: Conversion | None) -> str | None:
        if converted is None:
            return self._unconverted
        doubts = self._layout_doubts(converted.code) if converted.code else None
        key = doubts, *converted.lines, *converted.losses, *converted.cautions
        if key not in self._differences:
            words = self._context.words
            remarks = map(_as_clause, converted.remarks(words))
            clauses = [*self._lines, *remarks, *(doubts or ())]
            self._differences[key] = words.clauses(clauses) or None
        return self._differences[key]

    def _layout_doubts(self, code: OrderCode) -> tuple[str, ...]:
        if self._unplaced is None:
            scheme = self._context.catalog.derived(Codebook).own_scheme(self.part)
            self._unplaced = unplaced_fields(scheme, code.form) if scheme else []
        # Of the numbers in a code, the doubts quote only those that have no known place.
        key = tuple(map(code.values.get, self._unplaced))
        if key not in self._doubts:
            words, doubts = self._context.words, layout_doubts(self.part, code, self._context)
            self._doubts[key] = tuple(_as_clause(words(name, **values)) for name, values in doubts)
        return self._doubts[key]


def _fit_in_words(offer: Equivalent, context: Context) -> tuple[str, list[str]]:
    """The grade and the differences."""
    words, fit, part = context.words, offer.fit, offer.part
    if part is fit.original:
        shared = part.family.endswith("-rail") and len(context.catalog.named(part.model)) > 1
        return words("bom.itself"), [_as_clause(words("bom.shared-name"))] if shared else []
    fits.warn_about([fit], context)
    cautions = [each.message for each in context.warnings if each.code != "check-bolts"]
    grade = [words("equiv.successor")] * offer.successor + [fits.grade(fit, words)]
    return words.join(grade), list(map(_as_clause, [*fits.fit_lines(fit, words), *cautions]))


def _as_clause(line: str) -> str:
    """A line of a reply as one of several in a cell, where nothing is marked as code."""
    return line.rstrip(".。").replace("`", "")
