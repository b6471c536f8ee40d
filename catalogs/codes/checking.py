"""Whether a vendor makes what an order code asks for."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from catalogs.codes.choices import FITTINGS
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.codes.order import OrderCode
from catalogs.codes.writing import LENGTH_OF, end_distances
from catalogs.parts import Part
from catalogs.tables.blocks import Block
from catalogs.tables.order_codes import FieldName, kind_of

FindingKind = Literal[
    "not-made",
    "not-with-seals",
    "too-long",
    "too-short",
    "sets-only",
    "class-in-sets-only",
    "apart-unknown",
    "unlisted",
    "doubtful",
    "jointed",
    "ends-off-pitch",
    "end-too-short",
]
_IMPOSSIBLE = ("not-made", "not-with-seals", "too-long", "too-short")
_NOT_TO_ORDER = ("sets-only", "class-in-sets-only", "ends-off-pitch", "end-too-short")
_LENGTHS = frozenset(LENGTH_OF.values())
_SLACK_MM = 0.051


@dataclass(frozen=True, slots=True)
class Finding:
    """Something about one field that stops an order, or that its buyer should know."""

    kind: FindingKind
    field: FieldName | None = None
    value: str = ""
    instead: tuple[str, ...] = ()
    """The codes that are made."""
    limit_mm: float | None = None

    @property
    def is_impossible(self) -> bool:
        """No such part is made."""
        return self.kind in _IMPOSSIBLE

    @property
    def stops_order(self) -> bool:
        """It can't be ordered so, though an old label may say it."""
        return self.is_impossible or self.kind in _NOT_TO_ORDER


def check(book: Codebook, part: Part, order: OrderCode) -> list[Finding]:
    """All findings on a code. There are none for a part that has no scheme of its own."""
    if not book.own_scheme(part):
        return []
    return [*check_options(book, part, order), *check_numbers(book, part, order)]


def check_options(book: Codebook, part: Part, order: OrderCode) -> Iterator[Finding]:
    """The findings that hold whatever the code's counts and lengths."""
    yield from _check_supply(part, order)
    for field, value in order.values.items():
        if kind_of(field) not in NUMBERS:
            yield from _check_code(book, part, order, field, value)


def check_numbers(book: Codebook, part: Part, order: OrderCode) -> Iterator[Finding]:
    yield from Limits(book, part).findings(order)


class Limits:
    """What bounds the lengths and end distances in one part's codes."""

    def __init__(self, book: Codebook, part: Part) -> None:
        self._rail = book.rail(part)
        self._beyond_longest: FindingKind = "jointed" if hasattr(part, "rail") else "too-long"
        self._each_mm = (
            part.length_mm if isinstance(part, Block) else getattr(part, "nut_length_mm", None)
        )

    def findings(self, order: OrderCode) -> list[Finding]:
        found: list[Finding] = []
        for field in order.values:
            if field in _LENGTHS:
                found += self._on_length(order, field)
            elif field in LENGTH_OF:
                found += self._on_ends(order, field)
        return found

    def _on_length(self, order: OrderCode, field: FieldName) -> Iterator[Finding]:
        value, longest = order.values[field], self._rail.max_length_mm
        length = float(value)
        if longest and length > longest:
            yield Finding(self._beyond_longest, field, value, limit_mm=longest)
        if self._each_mm and order.form == "set" and field == "length":
            needed = self._each_mm * (order.blocks or 1)
            if length < needed:
                yield Finding("too-short", field, value, limit_mm=needed)

    def _on_ends(self, order: OrderCode, field: FieldName) -> Iterator[Finding]:
        value, rail = order.values[field], self._rail
        ends = end_distances(value)
        length = float(order.values[LENGTH_OF[field]])
        if rail.pitch_mm and not fits_pitch(length, ends, rail.pitch_mm):
            yield Finding("ends-off-pitch", field, value, limit_mm=rail.pitch_mm)
        if rail.min_end_mm and min(ends) < rail.min_end_mm:
            yield Finding("end-too-short", field, value, limit_mm=rail.min_end_mm)


def fits_pitch(length_mm: float, ends_mm: tuple[float, ...], pitch_mm: float) -> bool:
    """Whether a whole number of pitches lies between the two end holes."""
    between = length_mm - sum(ends_mm)
    return between >= 0 and abs(between - round(between / pitch_mm) * pitch_mm) < _SLACK_MM


def _check_supply(part: Part, order: OrderCode) -> Iterator[Finding]:
    if order.form != "set" and isinstance(part, Block) and not part.interchangeable:
        yield Finding("apart-unknown" if part.interchangeable is None else "sets-only")


def _check_code(
    book: Codebook, part: Part, order: OrderCode, field: FieldName, value: str
) -> Iterator[Finding]:
    offered = book.offered(part, field)
    choice = book.choice(part, field, value)
    if not choice:
        if offered or (field in FITTINGS and book.lists(part, field)):
            yield Finding("not-made", field, value, tuple(other.code for other in offered))
        elif value and part.status != "discontinued":
            yield Finding("unlisted", field, value)
        return
    if choice.set_only and order.form != "set":
        apart = tuple(other.code for other in offered if not other.set_only)
        yield Finding("class-in-sets-only", field, value, apart)
    if choice.is_doubtful:
        yield Finding("doubtful", field, value)
    with_seals = getattr(choice.row, "with_seals", ())
    if with_seals and "seals" in order.values and order.values["seals"] not in with_seals:
        yield Finding("not-with-seals", field, value, with_seals)
