"""Building a whole order code: the fields asked for, and the plainest choice for the rest."""

from collections.abc import Mapping

from catalogs.codes.choices import Choice
from catalogs.codes.codebook import Codebook
from catalogs.codes.order import OrderCode, order_code
from catalogs.codes.writing import rail_stem, write
from catalogs.parts import Part
from catalogs.tables.order_codes import CodeScheme, FieldName, Form

_CLASSES = ("preload", "accuracy")


def build(
    book: Codebook, part: Part, scheme: CodeScheme, form: Form, wanted: Mapping[FieldName, str]
) -> OrderCode:
    """The code, made or not: `check` says which. Fields that the form lacks drop out."""
    values: dict[FieldName, str] = {}
    for slot in scheme.slots(form):
        if slot.kind == "rail_type" and "length" not in wanted:
            continue
        if slot.field in wanted:
            values[slot.field] = wanted[slot.field]
        elif slot.field == "blocks":
            values["blocks"] = "1"
        elif choice := plainest(book, part, slot.field):
            values[slot.field] = choice.code
    return completed(part, scheme, form, values)


def completed(
    part: Part, scheme: CodeScheme, form: Form, fields: Mapping[FieldName, str]
) -> OrderCode:
    """The code with just these fields, in the form's order."""
    values = {slot.field: fields[slot.field] for slot in scheme.slots(form) if slot.field in fields}
    return order_code(write(scheme, form, name_in(part, form), values), form, values)


def name_in(part: Part, form: Form) -> str:
    """What a code of this form starts with."""
    return rail_stem(getattr(part, "rail", None) or part.model) if form == "rail" else part.model


def plainest(book: Codebook, part: Part, field: FieldName) -> Choice | None:
    """The standard option; for a class, the coarsest, or the lightest that has no play."""
    offered = book.offered(part, field)
    if standard := next((choice for choice in offered if choice.standard), None):
        return standard
    if field in (*_CLASSES, "seals"):
        return min(offered, key=has_play, default=None)
    return None


def has_play(choice: Choice) -> bool:
    return (getattr(choice.row, "clearance_min_um", None) or 0) > 0
