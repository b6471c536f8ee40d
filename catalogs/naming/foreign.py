"""Other brands' names, recognised by their form where no dimensions are on file."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from string import ascii_uppercase, digits

from catalogs.catalog import Catalog
from catalogs.codes.order import OrderCode, order_code
from catalogs.naming.spelling import key_of
from catalogs.tables.blocks import Block
from catalogs.tables.order_codes import FieldName, Form
from catalogs.tables.references import ANY_TYPE, GENERIC, ForeignSeries, ReferenceBlock

_SERIES_LETTERS = re.compile(r"[A-Z]+")
_ANY_SIZE = re.compile(r"\d{1,6}(?![\d.])")
# Rexroth's R1651 214 20: two more digits for the type, then five for the size and options.
_ARTICLE = re.compile(r"\d\d(?:\+?\d{3}\+?\d\d)?(?!\d)")
# A block's type ends where its seals, lubricator or preload begin.
_TYPE_LETTERS = re.compile(r"[A-Z]{1,4}?(?=UU|SS|ZZ|DD|KK|QZ|Z[0OABF]|[^A-Z]|$)")
# A separator ends a number, or the letters after one: SR15-340 is size 15, KWVE25-B-G3 type B.
_BREAK = re.compile(r"(?<=\d)[\s/-]+(?=\d)|(?<=\d-[a-z])-", re.IGNORECASE)
_PROSE = re.compile(r"(?<=[\dA-Z])\s+(?=[a-z]{3}|[A-Z][a-z]{2}|[A-Z]{5})")
_OPTIONS = re.compile(r"(\d{0,2})((?:QZ|UU|SS|ZZ|DD|KK)[A-Z\d]*)(?:\+(\d{2,5})L([A-Z]*))?")
_NO_TYPE = re.compile(r"[A-Z]?|MM|CM|PCS?")


@dataclass(frozen=True)
class ForeignName:
    """`complete` is False for a series and size that lacks the letters of its block type.

    `certain` is False where, with no brand to say so, it could be a relay, a chip or a hose.
    """

    brands: tuple[str, ...]
    model: str
    family: str | None
    complete: bool = True
    certain: bool = True


def series_by_letters(catalog: Catalog) -> Mapping[str, list[ForeignSeries]]:
    found = defaultdict(list)
    for row in catalog.rows(ForeignSeries):
        found[leading_letters(row.series)].append(row)
    return dict(found)


def leading_letters(name: str) -> str:
    letters = _SERIES_LETTERS.match(key_of(name))
    return letters[0] if letters else ""


def _series_of(catalog: Catalog, name: str) -> list[ForeignSeries]:
    return catalog.derived(series_by_letters).get(leading_letters(name), [])


def is_shared(catalog: Catalog, name: str) -> bool:
    """Whether other goods have names that begin with the same letters."""
    return any(row.shared for row in _series_of(catalog, name))


def is_listed(catalog: Catalog, typed: str) -> bool:
    """Whether `typed` is just a series, a size and one of its listed types, however spaced."""
    ending = key_of(typed).lstrip(ascii_uppercase).lstrip(digits)
    return any(ending in row.types for row in _series_of(catalog, typed))


def with_options(catalog: Catalog, typed: str) -> tuple[str, OrderCode] | None:
    """The model and the rest of a code in THK's form: SHS20LV 2 QZSSC1 +1000L P."""
    name, key = foreign_name(catalog, typed), key_of(typed)
    if name is None or " " in typed or not key.startswith(name.model):
        return None
    if not (rest := _OPTIONS.fullmatch(key, len(name.model))):
        return None
    blocks, seals, length, classes = rest.groups("")
    values: dict[FieldName, str] = {"blocks": blocks, "length": length}
    said = {field: value for field, value in values.items() if value}
    form: Form = "set" if length else "block"
    unread = tuple(filter(None, (seals, classes)))
    return name.model, order_code(typed.upper(), form, said, unread)


def makes_series(catalog: Catalog, brand: str, name: str) -> bool:
    """Whether the brand is known to have names that begin as `name` does."""
    letters = leading_letters(name)
    return any(row.vendor == brand for row in _series_of(catalog, name)) or any(
        letters in (leading_letters(block.model), leading_letters(block.rail or ""), block.series)
        for block in catalog.rows(ReferenceBlock, vendor=brand)
    )


def foreign_name(catalog: Catalog, typed: str, brand: str | None = None) -> ForeignName | None:
    """The other brand's model that `typed` begins with. What follows it is options."""
    key = key_of(_BREAK.sub("+", _PROSE.split(typed)[0]))
    key = key_of(typed) if is_listed(catalog, typed) else key
    found = [
        name
        for row in _series_of(catalog, key)
        if (brand is None or row.vendor in (brand, GENERIC)) and (name := _name(catalog, row, key))
    ]
    if not found:
        return None
    best = max(found, key=lambda name: (name.complete, len(name.model)))
    brands = dict.fromkeys(name.brands[0] for name in found if name.model == best.model)
    if brand:
        return replace(best, brands=(brand,), certain=True)
    return replace(best, brands=tuple(brands))


def _name(catalog: Catalog, row: ForeignSeries, key: str) -> ForeignName | None:
    series = key_of(row.series)
    number = _ARTICLE if series[-1].isdigit() else _ANY_SIZE
    size = number.match(key, len(series)) if key.startswith(series) else None
    if not size or not _has_size(catalog, row, size[0]):
        return None
    letters = _type_letters(row, key[size.end() :])
    any_type = ANY_TYPE in row.types and not _NO_TYPE.fullmatch(letters)
    return ForeignName(
        brands=(row.vendor,),
        model=series + size[0].replace("+", "") + letters,
        family=row.family,
        complete=bool(letters) or not row.types,
        certain=not row.shared or letters.startswith(row.types) or any_type,
    )


def _has_size(catalog: Catalog, row: ForeignSeries, size: str) -> bool:
    if row.sizes:
        return size.lstrip("0") in row.sizes
    # MR105 is a ball bearing, since no rail has that size.
    on_a_rail = row.shared and row.family.endswith("-rail")
    return not on_a_rail or bool(catalog.rows(Block, size=float(size)))


def _type_letters(row: ForeignSeries, rest: str) -> str:
    letters = _TYPE_LETTERS.match(rest) if row.types else None
    listed = [each for each in row.types if rest.startswith(each)]
    return max([letters[0] if letters else "", *listed], key=len)
