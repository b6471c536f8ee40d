"""What stands in the way of an order, and what its buyer should confirm, in words."""

from collections.abc import Iterator, Sequence
from typing import Any

from catalogs.codes import OrderCode
from catalogs.codes.building import name_in
from catalogs.codes.checking import Finding
from catalogs.codes.codebook import NUMBERS, Codebook
from catalogs.codes.writing import field_text
from catalogs.parts import Part
from catalogs.tables.order_codes import CodeScheme, FieldName, Form, kind_of
from lgbot.context import Context
from lgbot.orders.meanings import label, mark
from lgbot.wording import Words

# The notes on an option's other figures, such as its drag, are no part of its code.
_CITED = (
    "code",
    "meaning",
    "preload",
    "sizes",
    "variant",
    "clearance_min_um",
    "height_upper_mm",
    "height_lower_mm",
    "added_length_mm",
)


def subject(part: Part, order: OrderCode) -> str:
    """The name of what is ordered: the model, or its rail."""
    return name_in(part, order.form)


def worded(
    finding: Finding, part: Part, order: OrderCode, words: Words
) -> tuple[str, dict[str, Any]]:
    """A finding's wording key, and the values for it."""
    none_made = finding.kind == "not-made" and not finding.instead
    return f"code.findings.{'none-made' if none_made else finding.kind}", {
        "vendor": part.vendor,
        "model": subject(part, order),
        "field": label(part, finding.field, words).lower() if finding.field else "",
        "value": mark(finding.value, words),
        "instead": [mark(code, words) for code in finding.instead],
        "limit": finding.limit_mm,
    }


def warn_of_findings(
    findings: Sequence[Finding], part: Part, order: OrderCode, context: Context
) -> None:
    book = context.catalog.derived(Codebook)
    for finding in findings:
        choice = finding.field and book.choice(part, finding.field, finding.value)
        if finding.kind == "doubtful" and choice and choice.row.note:
            context.cite(choice.row, _CITED)
        else:
            key, values = worded(finding, part, order, context.words)
            context.warn(key, **values)


def cite_options(part: Part, order: OrderCode, context: Context) -> None:
    book = context.catalog.derived(Codebook)
    if scheme := book.own_scheme(part):
        context.cite(scheme)
    for field in order.values:
        choice = None if kind_of(field) in NUMBERS else book.meant(part, order, field)
        if choice and choice.row.note and (choice.covers(part) or not choice.offered):
            context.cite(choice.row, _CITED)


def warn_of_layout(part: Part, order: OrderCode, context: Context) -> None:
    for key, values in layout_doubts(part, order, context):
        context.warn(key, **values)


def layout_doubts(
    part: Part, order: OrderCode, context: Context
) -> Iterator[tuple[str, dict[str, Any]]]:
    """Where a code that we wrote doesn't rest on the vendor's own diagram, as wording."""
    scheme = context.catalog.derived(Codebook).own_scheme(part)
    if scheme is None or not order.values:
        return
    fields = (field for field in unplaced_fields(scheme, order.form) if field in order.values)
    unplaced = [text for f in fields if (text := field_text(scheme, f, order.values[f]))]
    values = {"vendor": part.vendor, "series": part.series, "brand": scheme.follows}
    if scheme.follows:
        yield "code.borrowed-scheme", values
        if unplaced and "/" in order.text:
            yield "code.unconfirmed-place", {**values, "codes": unplaced}
    elif order.form in scheme.inferred:
        yield "code.inferred-form", values
    elif unplaced:
        yield "code.unplaced", {**values, "codes": unplaced}


def unplaced_fields(scheme: CodeScheme, form: Form) -> list[FieldName]:
    """The fields whose place in a code the catalog doesn't show."""
    slots = scheme.slots(form)
    return [slot.field for slot in slots if slot.field in scheme.inferred or slot.before == "("]
