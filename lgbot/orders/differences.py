"""The fields in which order codes differ. Classes are compared by their figures, not letters."""

from collections.abc import Sequence
from typing import NamedTuple

from catalogs.codes import OrderCode
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.parts import Part
from catalogs.tables.order_codes import FieldName, kind_of
from lgbot.context import Context
from lgbot.orders import meanings
from lgbot.views import Table
from lgbot.wording import Words


class FieldDifference(NamedTuple):
    """One field across the codes. A value is None where a code doesn't state it."""

    field: str
    values: list[str | None]
    meanings: list[str | None]


def differences(
    parts: Sequence[Part], codes: Sequence[OrderCode], context: Context
) -> list[FieldDifference]:
    book = context.catalog.derived(Codebook)
    found = []
    for field in dict.fromkeys(field for code in codes for field in code.values):
        values = [_value(code, field) for code in codes]
        said = [
            _said(book, part, code, field, context.words) if field in code.values else value
            for part, code, value in zip(parts, codes, values, strict=True)
        ]
        if len(set(said)) > 1:
            found.append(FieldDifference(field, values, said))
    unread = [" ".join(code.unread) or None for code in codes]
    if len(set(unread)) > 1:
        found.append(FieldDifference("unread", unread, unread))
    return found


def table(
    found: Sequence[FieldDifference], parts: Sequence[Part], titles: Sequence[str], words: Words
) -> Table:
    rows = [
        [
            meanings.label(parts[0], each.field, words),
            *(_cell(*pair, words) for pair in zip(each.values, each.meanings, strict=True)),
        ]
        for each in found
    ]
    return Table(["", *titles], rows, words("compare.codes.title"))


def _value(code: OrderCode, field: FieldName) -> str | None:
    """A code that marks no matched rails is for one."""
    return code.values.get(field, "1" if kind_of(field) == "rails" else None)


def _said(book: Codebook, part: Part, code: OrderCode, field: FieldName, words: Words) -> str:
    value = code.values[field]
    if kind_of(field) in NUMBERS:
        return meanings.short(field, value, words)
    choice = book.meant(part, code, field)
    # Where a catalog gives no figures, only the letters can be compared.
    if choice is None or getattr(choice.row, "consists_of", None) == ():
        return value
    return meanings.figures(choice, words)


def _cell(value: str | None, meaning: str | None, words: Words) -> str:
    if value is None or meaning is None:
        return words("compare.codes.not-stated")
    if value and meaning.removesuffix(" mm") == value:
        return meaning
    return words("common.labelled", label=meanings.mark(value, words), value=meaning)
