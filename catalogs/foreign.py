"""Other brands' names, recognised by their form where no dimensions are on file."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from catalogs.catalog import Catalog
from catalogs.spelling import key_of
from catalogs.tables.references import ForeignSeries

_SERIES_LETTERS = re.compile(r"[A-Z]+")
_ANY_SIZE = re.compile(r"\d{1,6}(?![\d.])")
_TYPE_LETTERS = re.compile(r"[A-Z]{1,4}?(?=UU|SS|ZZ|DD|KK|[^A-Z]|$)")


@dataclass(frozen=True)
class ForeignName:
    """`complete` is False for a series and size that lacks the letters of its block type."""

    brands: tuple[str, ...]
    model: str
    family: str | None
    complete: bool = True


def series_by_letters(catalog: Catalog) -> Mapping[str, list[ForeignSeries]]:
    found = defaultdict(list)
    for row in catalog.rows(ForeignSeries):
        found[leading_letters(row.series)].append(row)
    return dict(found)


def leading_letters(name: str) -> str:
    letters = _SERIES_LETTERS.match(key_of(name))
    return letters[0] if letters else ""


def foreign_name(catalog: Catalog, typed: str, brand: str | None = None) -> ForeignName | None:
    """The other brand's model that `typed` begins with. What follows it is options."""
    # A separator after the size ends it: SR15-340 is size 15.
    key = key_of(re.sub(r"(?<=\d)[\s/-]+(?=\d)", "+", typed))
    rows = catalog.derived(series_by_letters).get(leading_letters(key), [])
    found = [
        (row, name) for row in rows if brand in (None, row.vendor) and (name := _model(row, key))
    ]
    if not found:
        return None
    row, (complete, model) = max(found, key=lambda each: (each[1][0], len(each[1][1])))
    brands = tuple(dict.fromkeys(each.vendor for each, name in found if name[1] == model))
    return ForeignName(brands, model, row.family, complete)


def _model(row: ForeignSeries, key: str) -> tuple[bool, str] | None:
    series = key_of(row.series)
    size = _ANY_SIZE.match(key, len(series)) if key.startswith(series) else None
    if not size or (row.sizes and size[0] not in row.sizes):
        return None
    stem, rest = key[: size.end()], key[size.end() :]
    if listed := [letters for letters in row.types if rest.startswith(letters)]:
        return True, stem + max(listed, key=len)
    if row.types and (letters := _TYPE_LETTERS.match(rest)):
        return True, stem + letters[0]
    return not row.types, stem
