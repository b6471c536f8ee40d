"""The codes that a field can take, gathered from the tables that describe those options."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from catalogs.catalog import Catalog
from catalogs.codes.writing import rail_stem
from catalogs.parts import Part
from catalogs.rows import Row
from catalogs.scope import Scoped
from catalogs.tables.accuracy import AccuracyClass
from catalogs.tables.blocks import RailVariant
from catalogs.tables.methods import Preload
from catalogs.tables.order_codes import CodeOption, FieldName, Form
from catalogs.tables.screw_method import ScrewGrade
from catalogs.tables.seals import GuideExtra, SealOption

# Bellows are ordered by a number of their own, so they are no field.
_FITTINGS: dict[FieldName, tuple[str, ...]] = {
    "lubricator": ("lubricator",),
    "end_caps": ("metal-end-caps",),
    "cover": ("cap", "copper-cap", "steel-cap", "stainless-cap", "cover-strip", "snap-on-strip"),
}
FITTINGS = tuple(_FITTINGS)


def squeezed(code: str) -> str:
    """A code as it is compared: `MFDD` for `mf+dd`, and `CC` for `/CC`."""
    return re.sub(r"[^A-Z0-9]", "", code.upper())


@dataclass(frozen=True, slots=True)
class Choice:
    """One code of one field, with the row that says what it is. An empty code has no mark."""

    code: str
    row: Row
    aliases: tuple[str, ...] = ()
    standard: bool = False
    offered: bool = True
    set_only: bool = False
    """Made in matched sets, but not as a block or a rail alone."""
    row_apart: Row | None = None
    """The figures for a block or a rail alone, where the catalog gives them their own."""

    def sold_as(self, form: Form) -> "Choice":
        return replace(self, row=self.row_apart) if self.row_apart and form != "set" else self

    @property
    def series(self) -> tuple[str, ...]:
        return tuple(getattr(self.row, "series", ()))

    @property
    def is_doubtful(self) -> bool:
        """Whether the catalog leaves it in doubt that this is made at all."""
        return bool({"code", "sizes", "variant", "with_seals"} & set(self.row.doubtful))

    def answers_to(self, code: str) -> bool:
        return code == self.code or any(code == squeezed(alias) for alias in self.aliases)

    def covers(self, part: Part) -> bool:
        row = self.row
        if isinstance(row, Scoped):
            return row.covers(part)
        if isinstance(row, Preload):
            return row.is_offered_for(part)
        if row.vendor != part.vendor:
            return False
        if isinstance(row, RailVariant):
            return row.rail == getattr(part, "rail", None)
        return self.code in getattr(part, "grades", ())


def all_choices(catalog: Catalog, field: FieldName) -> tuple[Choice, ...]:
    """Every vendor's codes for a field. Classes run from the lightest, or the coarsest, up."""
    described = tuple(_described(catalog, field))
    listed = tuple(
        Choice(row.code, row, standard=row.standard, offered=row.offered)
        for row in catalog.rows(CodeOption)
        if row.field == field
    )
    # A variant with figures comes before the bare mention of it, but after the standard rail.
    return tuple(sorted((*described, *listed), key=lambda choice: not choice.standard))


def _described(catalog: Catalog, field: FieldName) -> Iterator[Choice]:
    if field == "preload":
        for preload in catalog.rows(Preload):
            code = "" if preload.preload.islower() else preload.preload
            yield Choice(code, preload, set_only=preload.interchangeable is False)
    elif field == "accuracy":
        yield from (Choice(row.accuracy, row) for row in catalog.rows(AccuracyClass))
        grades = sorted(catalog.rows(ScrewGrade), key=lambda row: -row.variation_300_um)
        yield from (Choice(row.grade, row) for row in grades)
    elif field == "seals":
        for seal in catalog.rows(SealOption):
            yield Choice(seal.code, seal, seal.aliases, seal.standard)
    elif field == "rail_type":
        for rail in catalog.rows(RailVariant):
            yield Choice(squeezed(rail.variant.removeprefix(rail_stem(rail.rail))), rail)
    elif field in _FITTINGS:
        for extra in catalog.rows(GuideExtra):
            if extra.code and extra.kind in _FITTINGS[field]:
                yield Choice(squeezed(extra.code), extra)


def one_each(choices: list[Choice]) -> tuple[Choice, ...]:
    """One choice for each code. A class with no row for parts sold apart is made in sets only."""
    apart = {c.code: c.row for c in choices if getattr(c.row, "supply", None) == "interchangeable"}
    first: dict[str, Choice] = {}
    for choice in choices:
        if choice.code in first:
            continue
        first[choice.code] = choice
        if apart:
            set_only = choice.set_only or choice.code not in apart
            first[choice.code] = replace(
                choice, set_only=set_only, row_apart=apart.get(choice.code)
            )
    return tuple(first.values())
