"""From a typed code and the keys of `code` to one order, or to the reason why there is none."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calc.guards import CalcError
from calc.rail import HoleCutError
from catalogs.codes import OrderCode
from catalogs.codes.building import build, name_in
from catalogs.codes.checking import Finding, check
from catalogs.codes.codebook import Codebook
from catalogs.codes.writing import LENGTH_OF, ends_text, write
from catalogs.parts import Part
from catalogs.tables.order_codes import CodeScheme, FieldName, Form, kind_of
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.orders.ends import ends_for
from lgbot.orders.findings import worded
from lgbot.orders.request import KEYS, CodeRequest


@dataclass(frozen=True)
class Order:
    part: Part
    code: OrderCode
    findings: list[Finding]
    assumed: tuple[FieldName, ...] = ()
    """The fields that nobody asked for, filled with the plainest choice."""


def explained(part: Part, typed: OrderCode, context: Context) -> Order:
    """A code as it was typed. It is refused only if no such part is made."""
    order = Order(part, typed, check(context.catalog.derived(Codebook), part, typed))
    for finding in order.findings:
        if finding.is_impossible:
            raise _refusal(finding, order, context, by_key=False)
    return order


def built(request: CodeRequest, part: Part, typed: OrderCode, context: Context) -> Order:
    """The typed code with the keys' changes, and completed."""
    book = context.catalog.derived(Codebook)
    scheme = _scheme(book, part, request)
    asked = request.asked(book, part)
    values = {**typed.values, **asked}
    form = _form(request, scheme, typed, values)
    places = book.places(part, form)
    _check_places(request, part, form, places, asked)
    if "length" in places and "length" not in values:
        raise UserError("bad-input", "code.needs-length", argument="length")
    # Ends belong to their length, so a new length needs new ones.
    stale = {ends for ends, length in LENGTH_OF.items() if length in asked}
    values = {field: values[field] for field in places if field in values and field not in stale}
    if request.ends_mm and (ends := _ends(context, part, values["length"], request.ends_mm)):
        values["ends"] = ends
    code = build(book, part, scheme, form, _with_layout(values, places, part, context))
    assumed = tuple(field for field in code.values if field not in values)
    order = Order(part, code, check(book, part, code), assumed)
    for finding in order.findings:
        if finding.stops_order:
            raise _refusal(finding, order, context, by_key=True)
    return order


def _with_layout(
    stated: Mapping[FieldName, str], places: list[FieldName], part: Part, context: Context
) -> dict[FieldName, str]:
    """Add equal ends, and make a cross block's second rail like its first."""
    values = dict(stated)
    for field in places:
        if field in values:
            continue
        if field in LENGTH_OF:
            if ends := _ends(context, part, values[LENGTH_OF[field]]):
                values[field] = ends
        elif kind_of(field) in values:
            values[field] = values[kind_of(field)]
    return values


def _scheme(book: Codebook, part: Part, request: CodeRequest) -> CodeScheme:
    scheme = book.own_scheme(part)
    values: dict[str, Any] = _about(part) | {"key": request.typed[0].key}
    if not part.OFFERED or part.status != "current":
        others = [Suggestion(f"equiv {part.model}", f"equiv {part.vendor} {part.model}")]
        reason = part.status if part.OFFERED else "other-brand"
        raise UserError("bad-input", f"code.not-sold.{reason}", suggestions=others, **values)
    if scheme is None or not scheme.set_form:
        raise UserError("bad-input", "code.name-only", argument=request.typed[0].key, **values)
    return scheme


def _about(part: Part) -> dict[str, Any]:
    return {"vendor": part.vendor, "model": part.model, "series": part.series}


def _form(
    request: CodeRequest, scheme: CodeScheme, typed: OrderCode, values: Mapping[FieldName, str]
) -> Form:
    if request.only == "rail" or (typed.form == "rail" and not request.only):
        return "rail"
    as_set = {"length", "blocks", "rails", "rail_type"} & set(values) or request.ends_mm
    return "block" if request.only or (scheme.block_form and not as_set) else "set"


def _check_places(
    request: CodeRequest,
    part: Part,
    form: Form,
    places: list[FieldName],
    asked: Mapping[FieldName, str],
) -> None:
    values = _about(part)
    if not places:
        raise UserError("bad-input", "code.no-such-form", argument="only", **values)
    wanted: list[FieldName] = [*asked, "ends"] if request.ends_mm else [*asked]
    for field in wanted:
        if field not in places:
            key = KEYS[field]
            raise UserError("bad-input", f"code.no-place.{form}", argument=key, key=key, **values)


def _ends(context: Context, part: Part, length: str, given: tuple[float, ...] = ()) -> str | None:
    length_mm = float(length)
    if len(given) == 2:
        return ends_text(given)
    try:
        return ends_for(context.catalog.derived(Codebook).rail(part), length_mm, *given)
    except HoleCutError as cut:
        lengths = (cut.shorter_mm, cut.longer_mm)
        options = [Suggestion(f"length={nearest:g}") for nearest in lengths]
        raise UserError(
            "bad-input", "code.cuts-a-hole", suggestions=options, argument="length", mm=length_mm
        ) from None
    except CalcError:
        raise UserError("bad-input", "code.no-layout", argument="ends", mm=length_mm) from None


def _refusal(finding: Finding, order: Order, context: Context, by_key: bool) -> UserError:
    """The error, with the command again for each option that is made."""
    part, code, field = order.part, order.code, finding.field
    scheme = context.catalog.derived(Codebook).own_scheme(part)
    changed = "seals" if finding.kind == "not-with-seals" else field
    options = []
    for other in finding.instead:
        if by_key and changed in KEYS:
            options.append(Suggestion(f"{KEYS[changed]}={other or 'none'}"))
        elif scheme and changed:
            text = write(
                scheme, code.form, name_in(part, code.form), {**code.values, changed: other}
            )
            options.append(Suggestion(text, f"code {part.vendor} {text}"))
    key, values = worded(finding, part, code, context.words)
    argument = KEYS.get(changed) if changed else "only"
    return UserError("bad-input", key, suggestions=options, argument=argument, **values)
