"""`spec`: a part's figures, from every vendor that makes it."""

from collections.abc import Iterator
from typing import Annotated, Literal

from catalogs.codes import OrderCode
from catalogs.parts import Part
from catalogs.replacing.bolts import rail_variants
from catalogs.tables.blocks import Block, RailVariant
from lgbot.answers import Answer, AnyPart, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.language.cleaning import fold
from lgbot.language.kinds import Text, unreadable
from lgbot.language.request import Arg, Request
from lgbot.parts import describing
from lgbot.parts.drawing import drawing
from lgbot.parts.fits import warn_of_assumed_basis
from lgbot.views import Action, Facts, Later, Section, View
from lgbot.wording import Words, names_in_any_language
from lgbot.wording.numbers import unit_of


class SpecRequest(Request):
    WORDING = "spec"
    TAKES = "model"

    figure: Annotated[str | None, Arg(Text())] = None


class SpecAnswer(Answer):
    parts: list[AnyPart]
    match: Literal["exact", "corrected"]
    rail_variants: list[RailVariant]
    goes_with: list[str]
    code: ViewOnly[OrderCode | None] = None


def run(request: SpecRequest, context: Context) -> SpecAnswer:
    match = context.match(request.words)
    catalog = context.catalog
    for part in match.parts:
        describing.warn_of_status(part, context)
        context.cite(part)
    warn_of_assumed_basis(match.parts, context)
    code = match.code if match.code and match.code.values else None
    if code:
        context.notes.append(context.words("spec.plain-part", code=code.text))
    blocks = [part for part in match.parts if isinstance(part, Block)]
    return SpecAnswer(
        parts=list(match.parts),
        match="corrected" if match.corrected else "exact",
        rail_variants=[variant for block in blocks for variant in rail_variants(block, catalog)],
        code=code,
        goes_with=[other.model for part in match.parts for other in part.goes_with(catalog)],
    )


def view(request: SpecRequest, answer: SpecAnswer, context: Context) -> View:
    words, parts = context.words, answer.parts
    summary = describing.summary_columns(parts)
    body = [describing.side_by_side(parts, summary, words)]
    if _has_companions(answer):
        from lgbot.parts.companions import by_kind

        body += [section for part in parts for section in by_kind(part, context.catalog, words)]
    return View(
        _headline(request, parts, words),
        body,
        actions=list(_actions(parts, answer.code, context)),
        details=Later(lambda: _details(answer, summary, context)),
        figures=drawing(parts, words),
    )


def _has_companions(answer: SpecAnswer) -> bool:
    return bool(answer.goes_with) or answer.parts[0].family == "curved-rail"


def _details(answer: SpecAnswer, shown: list[str], context: Context) -> Iterator[Section]:
    words, parts = context.words, answer.parts
    yield describing.side_by_side(parts, describing.other_columns(parts, shown), words)
    if _has_companions(answer):
        from lgbot.parts.companions import details

        for part in parts:
            yield from details(part, context.catalog, words)
    if answer.rail_variants:
        yield _variants(answer.rail_variants, context)


def _headline(request: SpecRequest, parts: list[Part], words: Words) -> str:
    name = describing.title(parts[0])
    if len(parts) > 1:
        name = words("spec.name-line", vendors=[p.vendor for p in parts], model=parts[0].model)
    if request.figure is None:
        return words("common.labelled", label=name, value=describing.kind(parts[0], words))
    facts = []
    for column in _columns_called(request.figure, parts[0]):
        values = [describing.figure(part, column, words) for part in parts]
        if len(set(values)) > 1:
            values = [f"{value} ({part.vendor})" for value, part in zip(values, parts, strict=True)]
        label = words.label(column, parts[0].TABLE)
        facts.append(words("fit.same", label=label, new=list(dict.fromkeys(values))))
    return words("common.labelled", label=name, value=words.clauses(facts))


def _columns_called(text: str, part: Part) -> list[str]:
    """The columns that a comma-separated list names, by key or by label."""
    columns = describing.other_columns([part], ()) + list(part.SUMMARY)
    known = {
        fold(name): column
        for column in reversed(type(part).model_fields)
        for name in (
            *names_in_any_language(f"columns.{column}"),
            column.removesuffix(f"_{unit_of(column)}"),
            column,
        )
        if Words("en").has(f"columns.{column}")
    }
    try:
        return [known[fold(name)] for name in text.split(",")]
    except KeyError:
        options = list(dict.fromkeys(columns))
        raise unreadable("errors.not-a-choice", "figure", text, options=options) from None


def _variants(variants: list[RailVariant], context: Context) -> Section:
    words = context.words
    rows = [
        (f"{row.vendor} {row.variant}", words(f"fit.drilled-{row.bolting}", bolt=row.rail_bolt))
        for row in variants
    ]
    return Facts(rows, words("spec.rail-variants"))


def _actions(parts: list[Part], code: OrderCode | None, context: Context) -> Iterator[Action]:
    words = context.words
    name = context.name(parts[0]) if len(parts) == 1 else parts[0].model
    if code:
        from lgbot.orders.makers import coded_name

        typed = coded_name(parts[0], code, context) if len(parts) == 1 else code.text
        yield Action(words("equiv.code.explain"), f"code {typed}")
    if parts[0].MOUNTING:
        yield Action(words("parts.buttons.equiv"), f"equiv {name}")
    if len(parts) > 1:
        yield Action(
            words("parts.buttons.compare"), f"compare {' '.join(map(context.name, parts))}"
        )
    if parts[0].OFFERED:
        yield Action(words("parts.buttons.care"), f"care {name}")


COMMAND = Command(
    SpecRequest,
    run,
    view,
    examples=("spec MSA25A", "spec HGH20CA", "spec MSA30LA figure=block-mass"),
)
