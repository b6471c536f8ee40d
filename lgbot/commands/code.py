"""`code`: what an order code says, or the code for the options that are asked for."""

from collections.abc import Iterator, Sequence
from functools import partial

from catalogs.codes import Decoded, OrderCode, decode
from catalogs.codes.codebook import Codebook
from catalogs.codes.converting import form_for
from catalogs.naming import names
from catalogs.parts import Part
from catalogs.tables.order_codes import FieldName, Form
from lgbot.answers import Answer, AnyPart, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.orders import findings, meanings
from lgbot.orders.makers import coded_name, least_at_fault
from lgbot.orders.making import Order, built, explained
from lgbot.orders.request import KEYS, CodeRequest
from lgbot.parts import describing
from lgbot.views import Action, Facts, Paragraph, Section, View

_NEEDED: tuple[FieldName, ...] = ("blocks", "length", "preload", "accuracy")
_FOR_A_BLOCK = ("blocks", "preload", "seals")


class FieldAnswer(Answer):
    name: str
    text: str
    meaning: str


class CodeAnswer(Answer):
    code: str
    form: Form
    part: AnyPart | None
    """None for a rail alone, which has `rail` and `fits` instead."""
    rail: str | None
    fits: list[str]
    blocks: int | None
    rail_length_mm: float | None
    preload: str | None
    accuracy: str | None
    fields: list[FieldAnswer]
    unread: list[str]
    offered: dict[str, list[str]]
    """The codes that are made, for each field that has a list."""
    order: ViewOnly[Order]


def run(request: CodeRequest, context: Context) -> CodeAnswer:
    book = context.catalog.derived(Codebook)
    typed = _read(request, context)
    order = _best_order(request, typed, context)
    part, code = order.part, order.code
    if request.typed:
        _warn_of_changes(typed.code, order, context)
        findings.warn_of_layout(part, code, context)
    findings.warn_of_findings(order.findings, part, code, context)
    findings.cite_options(part, code, context)
    is_rail = code.form == "rail"
    if not is_rail:
        describing.warn_of_status(part, context)
    rail = getattr(part, "rail", None)
    on_rail = book.rails.get(findings.subject(part, code), ()) if is_rail else ()
    return CodeAnswer(
        code=code.text,
        form=code.form,
        part=None if is_rail else part,
        rail=rail,
        fits=[block.model for block in on_rail if block.vendor == part.vendor],
        blocks=code.blocks,
        rail_length_mm=code.rail_length_mm,
        preload=code.preload,
        accuracy=code.accuracy,
        fields=[
            FieldAnswer(**field._asdict())
            for field in meanings.fields_of(book, part, code, context.words)
        ],
        unread=list(typed.code.unread),
        offered={
            field: [choice.code for choice in book.offered(part, field)]
            for field in _listed_fields(book, part, code.form)
        },
        order=order,
    )


def _read(request: CodeRequest, context: Context) -> Decoded:
    """The code, the rail or the bare model that was typed."""
    words = request.words
    vendor = context.catalog.vendor_called(words[0]) if len(words) > 1 else None
    text = " ".join(words[1:] if vendor else words)
    decoded = decode(context.catalog, text, vendor)
    if decoded is None:
        match = context.match(words)
        return Decoded(match.parts, match.code or OrderCode(match.parts[0].model))
    model = decoded.rail or decoded.parts[0].model
    if not (first := (decoded.parts or decoded.rail_blocks)[0]).OFFERED:
        context.warn("names.other-brand", vendor=first.vendor)
    if decoded.corrected:
        context.warn("names.corrected", typed=text, model=model)
    if decoded.code.unread:
        context.warn("code.unread", text=decoded.code.unread, model=model)
    if decoded.rail and (request.given(*_FOR_A_BLOCK) or request.only == "block"):
        models = dict.fromkeys(b.model for b in decoded.rail_blocks if b.status == "current")
        options = [Suggestion(model, context.again(model)) for model in models]
        raise UserError("ambiguous", "code.which-block", suggestions=options, rail=decoded.rail)
    return decoded


def _best_order(request: CodeRequest, typed: Decoded, context: Context) -> Order:
    """Of the vendors that share a name, one whose catalog has what is asked for."""
    parts = typed.parts or _one_block_a_vendor(typed.rail_blocks)
    make = partial(built, request) if request.typed else explained
    orders, refusals = {}, {}
    for part in parts:
        try:
            orders[part] = make(part, typed.code, context)
        except UserError as refusal:
            refusals[part] = refusal
    if not orders:
        raise refusals[names.choose(context.catalog, parts)]
    faults = {p: (0, len(orders[p].findings)) if p in orders else (1, 0) for p in parts}
    return orders[least_at_fault(faults, typed.rail or parts[0].model, context)]


def _one_block_a_vendor(blocks: Sequence[Part]) -> list[Part]:
    """A rail's options are listed by block: take one that is sold, and sold apart."""
    first: dict[str, Part] = {}
    for block in sorted(
        blocks, key=lambda b: (b.status != "current", not getattr(b, "interchangeable", None))
    ):
        first.setdefault(block.vendor, block)
    return list(first.values())


def _warn_of_changes(typed: OrderCode, order: Order, context: Context) -> None:
    words = context.words
    changes = [
        words(
            "fit.change",
            label=meanings.label(order.part, field, words),
            old=meanings.mark(old, words),
            new=meanings.mark(order.code.values[field], words),
        )
        for field, old in typed.values.items()
        if order.code.values.get(field, old) != old
    ]
    if changes:
        context.warn("code.changed", changes=words.clauses(changes))


def _listed_fields(book: Codebook, part: Part, form: Form) -> list[FieldName]:
    return [f for f in book.places(part, form) if f in KEYS and book.offered(part, f)]


def view(request: CodeRequest, answer: CodeAnswer, context: Context) -> View:
    words, order = context.words, answer.order
    rows = [(meanings.mark(field.text, words), field.meaning) for field in answer.fields]
    body: list[Section] = [Facts(rows)]
    if answer.fits:
        body.append(Paragraph(words("code.fits", models=answer.fits)))
    options = list(_options(order, context))
    bare = not order.code.values
    if chosen := meanings.assumed(order.part, order.code, order.assumed, words):
        body.append(Paragraph(chosen))
    if unstated := _unstated(order, context):
        body.append(Paragraph(words("code.unstated", keys=[f"`{key}=`" for key in unstated])))
    return View(
        _headline(order, context),
        [*body, *options] if bare else body,
        actions=list(_actions(order, context)),
        notes=[] if request.typed else list(_scheme_notes(order, context)),
        details=[] if bare else options,
        details_label=words("code.buttons.options"),
    )


def _headline(order: Order, context: Context) -> str:
    words, part, code = context.words, order.part, order.code
    name = f"{part.vendor} {findings.subject(part, code)}"
    kind = describing.kind(part, words)
    values = {"code": code.text, "name": name, "kind": kind, "blocks": code.blocks or 1}
    if code.form == "block" and code.values:
        return words("code.headlines.block", **values)
    if code.rail_length_mm is None:
        return words(f"code.headlines.{'rail' if code.form == 'rail' else 'name'}", **values)
    if code.form == "rail":
        key = "cut-rail"
    elif code.blocks is None:
        key = "cut"
    else:
        key = "screw" if part.family == "ball-screw" else "set"
    return words(f"code.headlines.{key}", length=code.values["length"], **values)


def _unstated(order: Order, context: Context) -> list[str]:
    """The keys that would complete a code that says too little to order by."""
    book, part = context.catalog.derived(Codebook), order.part
    if part.status != "current" or order.code.unread:
        return []
    places = book.places(part, order.code.form)
    lacking = [field for field in _NEEDED if field in places and field not in order.code.values]
    return [context.words(f"code.keys.{KEYS[field]}").lower() for field in lacking]


def _options(order: Order, context: Context) -> Iterator[Section]:
    book, words, part = context.catalog.derived(Codebook), context.words, order.part
    for field in _listed_fields(book, part, order.code.form):
        rows = []
        for choice in book.offered(part, field):
            text = meanings.described(choice.sold_as(order.code.form), words)
            text = words("code.in-sets", meaning=text) if choice.set_only else text
            text = describing.doubted(text, choice.is_doubtful, words)
            rows.append((meanings.mark(choice.code, words), text))
        label = meanings.label(part, field, words)
        yield Facts(rows, words("code.option-title", label=label, key=KEYS[field]))


def _scheme_notes(order: Order, context: Context) -> Iterator[str]:
    scheme = context.catalog.derived(Codebook).own_scheme(order.part)
    if scheme and scheme.follows and order.code.values:
        yield context.words("code.read-as", vendor=scheme.vendor, brand=scheme.follows)


def _actions(order: Order, context: Context) -> Iterator[Action]:
    words, part, code = context.words, order.part, order.code
    if code.form == "rail":
        return
    whole = coded_name(part, code, context)
    if part.MOUNTING:
        yield Action(words("parts.buttons.equiv"), f"equiv {whole}")
    apart = form_for(context.catalog.derived(Codebook), part, "block") == "block"
    if apart and part.status == "current" and code.rail_length_mm:
        for form in ("block", "rail"):
            yield Action(words(f"code.buttons.{form}"), f"code {whole} only={form}")
    yield describing.spec_button(part, context)


COMMAND = Command(
    CodeRequest,
    run,
    view,
    examples=(
        "code MSA35LA2SSFC+R2520-20/20PII",
        "code SBI20SL blocks=2 length=1500 preload=K1 accuracy=N",
        "code jiuda HGW25CC preload=ZA accuracy=H seals=ZZ",
        "code MSA25R length=1000",
    ),
)
