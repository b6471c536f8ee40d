"""Arguments that narrow the catalog down, for every command that searches it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, get_args

from catalogs.catalog import Between, Catalog
from catalogs.parts import Element, Family, Part
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.cleaning import fold
from lgbot.language.kinds import FORCE, LENGTH, NUMBER, Choice, Figures, Range, Text
from lgbot.language.request import Arg, Request

FAMILY = Choice("values.family", get_args(Family))
_STYLES = (
    *("flange", "square", "cross"),
    *("plain", "round-flange", "square-flange", "oval-flange", "housed"),
    *("foot-mounted", "flange-mounted"),
)
SIZE = Range(LENGTH.within(0))
RATING = Range(FORCE.within(0), least_if_single=True)


@dataclass(frozen=True, init=False)
class On:
    """Marks an argument as a filter on the first of these columns that a table has."""

    columns: tuple[str, ...]

    def __init__(self, *columns: str) -> None:
        object.__setattr__(self, "columns", columns)


class Filters(Request):
    """The filters that suit a rail block. A subclass adds more, as fields marked `On`."""

    WORDING = "find"

    vendor: Annotated[str | None, Arg(Text())] = None
    family: Annotated[str | None, Arg(FAMILY), On("family")] = None
    series: Annotated[str | None, Arg(Text())] = None
    size: Annotated[Between | None, Arg(Range(NUMBER.within(0))), On("size")] = None
    element: Annotated[
        str | None, Arg(Choice("values.element", get_args(Element))), On("element")
    ] = None
    style: Annotated[str | None, Arg(Choice("values.style", _STYLES)), On("style")] = None
    bolting: Annotated[
        str | None, Arg(Choice("values.bolting", ("above", "below", "both"))), On("bolting")
    ] = None
    height: Annotated[Between | None, Arg(SIZE), On("height_mm")] = None
    width: Annotated[Between | None, Arg(SIZE), On("width_mm")] = None
    length: Annotated[Between | None, Arg(SIZE), On("length_mm", "nut_length_mm")] = None
    holes: Annotated[tuple[float, ...] | None, Arg(Figures(LENGTH.within(0), 2, "57x45"))] = None
    rail: Annotated[Between | None, Arg(SIZE), On("rail_width_mm")] = None
    rail_pitch: Annotated[Between | None, Arg(SIZE), On("rail_pitch_mm")] = None
    dynamic_rating: Annotated[Between | None, Arg(RATING, "C"), On("dynamic_load_n")] = None
    static_rating: Annotated[Between | None, Arg(RATING, "C0"), On("static_load_n")] = None

    def matching(self, table: type[Part], context: Context) -> list[Part]:
        """The table's parts that pass every filter. An unknown figure passes none."""
        where = self.conditions(table, context)
        parts = context.catalog.rows(table, **where) if where is not None else ()
        if self.series is None:
            return list(parts)
        wanted = self._series(context)
        return [part for part in parts if wanted.intersection(_series_names(part))]

    def conditions(self, table: type[Part], context: Context) -> dict[str, object] | None:
        """The filters by column, or None if the table lacks a column that one of them needs."""
        where: dict[str, object] = {"vendor": context.vendor(self.vendor)} if self.vendor else {}
        for columns, wanted in self._filters():
            column = next((name for name in columns if name in table.model_fields), None)
            if column is None:
                return None
            where[column] = wanted
        return where

    def _filters(self) -> Iterator[tuple[tuple[str, ...], object]]:
        for name, field in type(self).model_fields.items():
            for mark in field.metadata:
                if isinstance(mark, On) and getattr(self, name) is not None:
                    yield mark.columns, getattr(self, name)
        if self.holes:
            yield ("hole_span_across_mm",), self.holes[0]
            yield ("hole_span_along_mm",), self.holes[1]

    def _series(self, context: Context) -> set[str]:
        names = (self.series or "").split(",")
        known = context.catalog.derived(_known_series)
        for name in names:
            if fold(name) not in known:
                listed = sorted(set(known.values()))
                raise UserError(
                    "bad-input", "find.unknown-series", argument="series", name=name, known=listed
                )
        return set(map(fold, names))


def _series_names(part: Part) -> tuple[str, str]:
    """Its series, and the letters before its size: HGH25CA is both HG and HGH."""
    model = fold(part.model)
    letters = next((model[:i] for i, char in enumerate(model) if char.isdigit()), model)
    return fold(part.series), letters


def _known_series(catalog: Catalog) -> dict[str, str]:
    parts = (part for table in catalog.part_tables() for part in catalog.rows(table))
    return {name: part.series for part in parts for name in _series_names(part)}
