"""How each series' order code is put together, and the codes that no other table lists."""

import re
from functools import cache
from typing import ClassVar, Literal, NamedTuple, Self, cast, get_args

from pydantic import model_validator

from catalogs.rows import Words
from catalogs.scope import SCOPE, Scoped

Form = Literal["set", "block", "rail"]
"""What a code orders: blocks on their rail (or a nut on its shaft), a block alone, a rail alone."""

FieldName = Literal[
    "blocks",
    "seals",
    "preload",
    "special_block",
    "end_caps",
    "lubricator",
    "rail_type",
    "length",
    "ends",
    "accuracy",
    "material",
    "special_rail",
    "cover",
    "rails",
    "y_rail_type",
    "y_length",
    "y_rails",
    "y_ends",
]
"""A field that starts with `y_` is that of a cross block's second rail."""

_FIRST_RAILS: dict[FieldName, FieldName] = {
    "y_rail_type": "rail_type",
    "y_length": "length",
    "y_rails": "rails",
    "y_ends": "ends",
}
_SLOT = re.compile(r"([^a-z]*)([a-z_]+)([^a-z]*)")


class Slot(NamedTuple):
    """A field's place in a code, with the signs written before and after it."""

    before: str
    field: FieldName
    after: str
    kind: FieldName


@cache
def kind_of(field: FieldName) -> FieldName:
    return _FIRST_RAILS.get(field, field)


@cache
def _slots(words: tuple[str, ...]) -> tuple[Slot, ...]:
    found = [(m[1], cast(FieldName, m[2]), m[3]) for word in words if (m := _SLOT.fullmatch(word))]
    return tuple(Slot(before, field, after, kind_of(field)) for before, field, after in found)


class CodeScheme(Scoped):
    """The fields that follow a name, in order. Codes are both read and written from this.

    A form lists its fields, each with the signs that go round it: `-blocks -preload -length`.
    `+/` stands for a plus sign, or for a slash if a plus has been written. A field in brackets
    has no known place in the code, and is stated beside it. A form that is empty isn't sold.
    """

    TABLE: ClassVar[str] = "code_schemes"
    KEY: ClassVar[tuple[str, ...]] = SCOPE

    name_pattern: str | None = None
    """A regular expression that splits the name. Its groups are columns, or `CodeOption` fields."""
    set_form: Words = ()
    block_form: Words = ()
    rail_form: Words = ()
    roman_rails: bool = False
    follows: str | None = None
    """The brand whose scheme this is, where the vendor's own diagram is lost."""
    inferred: Words = ()
    """The forms, and the fields, whose layout the catalog doesn't show."""

    @model_validator(mode="after")
    def _is_readable(self) -> Self:
        for form in get_args(Form):
            for word in getattr(self, f"{form}_form"):
                match = _SLOT.fullmatch(word)
                if not match or match[2] not in get_args(FieldName):
                    raise ValueError(f"{form}_form: {word} is not a field of an order code")
        for word in self.inferred:
            if word not in (*get_args(Form), *get_args(FieldName)):
                raise ValueError(f"inferred: {word} is neither a form nor a field")
        try:
            re.compile(self.name_pattern or "")
        except re.error as error:
            raise ValueError(f"name_pattern: {error}") from None
        return self

    def slots(self, form: Form) -> tuple[Slot, ...]:
        return _slots(getattr(self, f"{form}_form"))


class CodeOption(Scoped):
    """What one code means, in a field of an order code or a group of a `name_pattern`.

    `standard` is written when nothing else is asked for. A code that is not `offered` is still
    understood, since customers send it. `kind` matches options across vendors: for a rail type it
    is the side that it is bolted from, for a fitting its `GuideExtra` kind, and for an accuracy
    class its level.
    """

    TABLE: ClassVar[str] = "code_options"
    KEY: ClassVar[tuple[str, ...]] = (*SCOPE, "field", "code")

    field: str
    code: str = ""
    standard: bool = False
    offered: bool = True
    kind: str | None = None
    meaning: str
    meaning_zh: str | None = None
