"""Writing an order code from its fields."""

import re
from collections.abc import Iterable, Mapping

from catalogs.tables.order_codes import CodeScheme, FieldName, Form, kind_of

ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
MAX_RAILS = len(ROMAN)
# The two ranges don't overlap, so a lone number after a model is a count or a length, never both.
MAX_BLOCKS = 24
MIN_LENGTH_MM = 25
MAX_LENGTH_MM = 99_999
LENGTH_OF: dict[FieldName, FieldName] = {"ends": "length", "y_ends": "y_length"}


def number_text(value: float) -> str:
    """A length as a code has it: to a hundredth of a millimetre, with no trailing zeros."""
    return f"{value:.2f}".rstrip("0").rstrip(".")


def ends_text(ends_mm: Iterable[float]) -> str:
    return "/".join(map(number_text, ends_mm))


def end_distances(text: str) -> tuple[float, ...]:
    return tuple(map(float, text.split("/")))


def rail_stem(rail: str) -> str:
    """A rail's name without the letter for its drilling: MSA25 for MSA25R."""
    return re.sub(r"(?<=\d)\D+$", "", rail)


def field_text(scheme: CodeScheme, field: FieldName, value: str) -> str:
    """One field as it is written. A single rail, like a standard option, has no mark."""
    if kind_of(field) != "rails" or not value:
        return value
    if value == "1":
        return ""
    return ROMAN[int(value) - 1] if scheme.roman_rails else value


def write(scheme: CodeScheme, form: Form, name: str, values: Mapping[FieldName, str]) -> str:
    """The code for a model or a rail's stem, with those of the form's fields that are given."""
    tail = ""
    for slot in scheme.slots(form):
        if (value := values.get(slot.field)) and (text := field_text(scheme, slot.field, value)):
            before = {"+/": "/" if "+" in tail else "+", "(": " ("}.get(slot.before, slot.before)
            tail += before + text + slot.after
    return name + tail
