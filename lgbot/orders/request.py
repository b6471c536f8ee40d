"""The arguments of `code`, and the fields that they ask for."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from catalogs.codes.choices import FITTINGS, Choice, squeezed
from catalogs.codes.codebook import Codebook
from catalogs.codes.writing import (
    MAX_BLOCKS,
    MAX_LENGTH_MM,
    MAX_RAILS,
    MIN_LENGTH_MM,
    number_text,
)
from catalogs.parts import Part
from catalogs.tables.order_codes import FieldName
from lgbot.errors import Suggestion, UserError
from lgbot.language import kinds
from lgbot.language.cleaning import fold
from lgbot.language.request import Arg, Request
from lgbot.wording import Words, names_in_any_language

KEYS: dict[FieldName, str] = {
    "blocks": "blocks",
    "length": "length",
    "y_length": "cross-length",
    "rails": "rails",
    "ends": "ends",
    "preload": "preload",
    "accuracy": "accuracy",
    "seals": "seals",
    "rail_type": "rail",
    **dict.fromkeys(FITTINGS, "with"),
}
"""The key that sets each field."""

_LENGTH = kinds.LENGTH.within(MIN_LENGTH_MM, MAX_LENGTH_MM)
_END = kinds.LENGTH.positive(999)
_CODE = kinds.Text()
_CLASS_FIELDS: tuple[FieldName, ...] = ("preload", "accuracy", "seals", "rail_type")


class Ends(kinds.Kind[tuple[float, ...]]):
    """The first end distance, or both: `20` or `20/40`."""

    def read(self, text: str, key: str) -> tuple[float, ...]:
        pieces = re.split("[/,]", text)
        if len(pieces) > 2 or not all(pieces):
            raise kinds.unreadable("errors.figure-count", key, text, count=2, form="20/40")
        return tuple(_END.read_several(pieces, key))

    def show(self, value: tuple[float, ...], words: Words) -> str:
        return "/".join(map(words.show, value)) + " mm"


class CodeRequest(Request):
    WORDING = "code"
    TAKES = "model"

    blocks: Annotated[int | None, Arg(kinds.Count(1, MAX_BLOCKS))] = None
    length_mm: Annotated[float | None, Arg(_LENGTH)] = None
    preload: Annotated[str | None, Arg(_CODE)] = None
    accuracy: Annotated[str | None, Arg(_CODE)] = None
    seals: Annotated[str | None, Arg(_CODE)] = None
    rail_type: Annotated[str | None, Arg(_CODE, "rail")] = None
    ends_mm: Annotated[tuple[float, ...] | None, Arg(Ends())] = None
    rails: Annotated[int | None, Arg(kinds.Count(1, MAX_RAILS))] = None
    fittings: Annotated[tuple[str, ...], Arg(_CODE, "with", len(FITTINGS))] = ()
    cross_length_mm: Annotated[float | None, Arg(_LENGTH)] = None
    only: Annotated[str | None, Arg(kinds.Choice("code.choices.only", ("block", "rail")))] = None

    def asked(self, book: Codebook, part: Part) -> dict[FieldName, str]:
        """The fields that the keys set on this part, but for the ends, which depend on the rest."""
        numbers: dict[FieldName, float | None] = {
            "blocks": self.blocks,
            "length": self.length_mm,
            "y_length": self.cross_length_mm,
            "rails": self.rails,
        }
        found = {field: number_text(value) for field, value in numbers.items() if value}
        for field in _CLASS_FIELDS:
            if text := getattr(self, field):
                found[field] = _code_for(book, part, field, text)
        for text in self.fittings:
            field, code = _fitting(book, part, text)
            if found.setdefault(field, code) != code:
                values: dict[str, Any] = {"first": found[field], "second": code}
                raise UserError("bad-input", "code.one-fitting", argument="with", **values)
        return found


def _code_for(book: Codebook, part: Part, field: FieldName, text: str) -> str:
    """The code that `text` is or names. One that is not made is refused when it is checked."""
    offered = book.offered(part, field)
    for code in filter(None, (squeezed(text), squeezed(text).replace("O", "0"))):
        if book.choice(part, field, code) or book.stand_in(part, field, code):
            return code
    for choice in offered:
        if fold(text) in map(fold, _names(choice)):
            return choice.code
    if offered:
        return squeezed(text) or text
    values: dict[str, Any] = {"key": KEYS[field], "vendor": part.vendor, "model": part.model}
    raise UserError("bad-input", "code.no-options", argument=KEYS[field], **values)


def _names(choice: Choice) -> Iterator[str]:
    """What an option may be called instead: `light`, `precision`, `tapped`, `none`."""
    row = choice.row
    for name in filter(None, (getattr(row, "name", None), getattr(row, "name_zh", None))):
        yield from (name, name.removesuffix(" preload").removesuffix("预压"))
    if level := getattr(row, "level", None):
        yield from (level, *names_in_any_language(f"care.accuracy.levels.{level}"))
    if kind := getattr(row, "bolting", None) or getattr(row, "kind", None):
        yield from (kind, *names_in_any_language(f"code.extras.{kind}"))
    if choice.standard:
        yield from names_in_any_language("code.standard")
    if not choice.code:
        yield from names_in_any_language("code.no-mark")


def _fitting(book: Codebook, part: Part, text: str) -> tuple[FieldName, str]:
    offered = [(field, choice) for field in FITTINGS for choice in book.offered(part, field)]
    for field, choice in offered:
        if squeezed(text) == choice.code or fold(text) in map(fold, _names(choice)):
            return field, choice.code
    for field in FITTINGS:
        if book.stand_in(part, field, squeezed(text)):
            return field, squeezed(text)
    codes = [choice.code for _, choice in offered]
    raise UserError(
        "bad-input",
        "code.unknown-fitting" if codes else "code.no-options",
        suggestions=[Suggestion(f"with={code}") for code in codes],
        argument="with",
        key="with",
        value=text,
        vendor=part.vendor,
        model=part.model,
        instead=codes,
    )
