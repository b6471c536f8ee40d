"""`equiv`: what replaces a part, known by its name or by its measured dimensions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Self

from pydantic import computed_field, model_validator

from catalogs.codes import OrderCode
from catalogs.codes.codebook import Codebook
from catalogs.codes.converting import as_ordered
from catalogs.parts import Part
from catalogs.replacing.equivalents import (
    CALLIPER_TOLERANCE_MM,
    Equivalent,
    measured_shortlist,
    shortlist,
)
from lgbot.answers import Answer, AnyPart, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import Suggestion, UserError
from lgbot.language.kinds import LENGTH, Figures, Text
from lgbot.language.request import Arg, Request
from lgbot.orders import conversion
from lgbot.orders.conversion import Conversion
from lgbot.orders.makers import coded_name, maker
from lgbot.parts import describing, fits
from lgbot.parts.drawing import drawing
from lgbot.replacing.headline import headline, holes_are_swapped
from lgbot.replacing.letter import offer_letter
from lgbot.replacing.picking import PER_PAGE, best_of, telling, to_offer
from lgbot.views import Action, Deferred, Entries, Entry, Later, Paragraph, Section, View

_MEASURED_KEYS = ("height", "width", "holes", "rail", "pitch", "length", "thread", "tolerance")
_SIZE = LENGTH.positive()


class EquivRequest(Request):
    WORDING = "equiv"
    TAKES = "optional-model"

    vendor: Annotated[str | None, Arg(Text())] = None
    height_mm: Annotated[float | None, Arg(_SIZE)] = None
    width_mm: Annotated[float | None, Arg(_SIZE)] = None
    holes_mm: Annotated[tuple[float, ...] | None, Arg(Figures(LENGTH.within(0), 2, "57x45"))] = None
    rail_width_mm: Annotated[float | None, Arg(_SIZE, "rail")] = None
    rail_pitch_mm: Annotated[float | None, Arg(_SIZE, "pitch")] = None
    length_mm: Annotated[float | None, Arg(_SIZE)] = None
    block_thread: Annotated[str | None, Arg(Text(), "thread")] = None
    tolerance_mm: Annotated[float, Arg(LENGTH.within(0, 2))] = CALLIPER_TOLERANCE_MM

    @model_validator(mode="after")
    def _named_or_measured(self) -> Self:
        measured = self.given(*_MEASURED_KEYS)
        if self.words and measured:
            key = measured[0]
            raise UserError("bad-input", "equiv.name-or-measure", argument=key, key=key)
        if not self.words and len(self.given("height", "width", "holes", "rail")) < 2:
            example = [Suggestion(text, text) for text in COMMAND.examples[::2]]
            raise UserError("bad-input", "equiv.needs-more", suggestions=example)
        return self

    def measurements(self) -> dict[str, float | str]:
        columns = ("height_mm", "width_mm", "rail_width_mm", "rail_pitch_mm", "length_mm")
        found = {column: value for column in columns if (value := getattr(self, column))}
        if self.holes_mm:
            found["hole_span_across_mm"], found["hole_span_along_mm"] = self.holes_mm
        if self.block_thread:
            found["block_thread"] = "M" + self.block_thread.upper().removeprefix("M").split("X")[0]
        return found


class EquivalentAnswer(fits.FitAnswer):
    successor: bool
    code: str | None
    """The nearest whole order code, when the original was given as one."""
    not_carried: list[dict[str, str | None]]
    cautions: list[str]


class EquivAnswer(Answer):
    original: AnyPart | None
    code: str | None
    found: ViewOnly[Sequence[Equivalent]]
    order: ViewOnly[OrderCode | None]
    conversions: ViewOnly[Mapping[Part, Conversion]]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def equivalents(self) -> list[EquivalentAnswer]:
        return [_row(each, self.conversions.get(each.part)) for each in self.found]


def run(request: EquivRequest, context: Context) -> EquivAnswer:
    vendor = context.vendor(request.vendor) if request.vendor else None
    original, order = None, None
    conversions: Mapping[Part, Conversion] = {}
    found: Sequence[Equivalent]
    if request.words:
        match = context.match(request.words)
        original, order = maker(match, match.parts[0].MOUNTING, context), match.code
        found = shortlist(context.catalog, original, vendor)
        _warn_about_original(original, found, context)
        if order:
            found, conversions = _converted(found, original, order, context)
    else:
        measured = request.measurements()
        found = measured_shortlist(context.catalog, measured, request.tolerance_mm, vendor)
    fits.warn_about([each.fit for each in best_of(found)], context, order, list(telling(found)))
    return EquivAnswer(
        original=original,
        code=order.text if order else None,
        found=found,
        order=order,
        conversions=conversions,
    )


def _converted(
    found: Sequence[Equivalent], original: Part, order: OrderCode, context: Context
) -> tuple[list[Equivalent], dict[Part, Conversion]]:
    """The equivalents on the rail that the code names, and the nearest code for each."""
    book = context.catalog.derived(Codebook)
    judged = [replace(each, fit=as_ordered(book, each.fit, order)) for each in found]
    judged.sort(key=lambda each: (not each.successor, not each.fit.drops_in))
    converter = conversion.Converter(context)
    conversions = {each.part: converter.convert(each.fit, order) for each in judged}
    conversion.warn_about(original, order, [conversions[e.part] for e in best_of(judged)], context)
    return judged, conversions


def _row(equivalent: Equivalent, converted: Conversion | None) -> EquivalentAnswer:
    fields = fits.fit_fields(equivalent.fit) | conversion.json_fields(converted)
    return EquivalentAnswer(**fields, successor=equivalent.successor)


def _warn_about_original(original: Part, found: Sequence[Equivalent], context: Context) -> None:
    if found and found[0].successor:
        context.warn("parts.discontinued", model=original.model)
    else:
        describing.warn_of_status(original, context)
    context.cite(original, original.MOUNTING)
    lost = [column for column in original.MOUNTING if getattr(original, column) is None]
    if lost:
        key = "equiv.all" if len(lost) == len(original.MOUNTING) else "equiv"
        labels = [context.words.label(column, original.TABLE) for column in lost]
        context.warn(f"{key}.missing-dimensions", model=original.model, columns=labels)


def view(request: EquivRequest, answer: EquivAnswer, context: Context) -> View:
    words, original = context.words, answer.original
    best = best_of(answer.found)
    others = len(answer.found) - len(best)
    actions = list(_actions(request, answer, context))
    drawn = [part for part in (original, *(each.part for each in best[:1])) if part]
    body: list[Section] = (
        [Entries([_entry(each, answer, context) for each in best])] if best else []
    )
    opening = [headline(original, answer.found, words)]
    if original and answer.order:
        if best and (yours := conversion.summary(original, answer.order, context)):
            body.append(Paragraph(yours))
        if best and (code := answer.conversions[best[0].part].code) and code.values:
            opening.append(words("equiv.code.headline", code=code.text))
    return View(
        words.sentences(opening),
        body,
        actions=actions,
        inputs=[] if original or request.given("tolerance") else [_tolerance(context)],
        details=Later(lambda: [_others(best, answer, context)]) if others else [],
        details_label=words("equiv.more", count=others),
        figures=drawing(drawn, words) if best else None,
        customer_text=offer_letter(to_offer(best), context, answer.order, convert=True),
    )


def _others(best: Sequence[Equivalent], answer: EquivAnswer, context: Context) -> Entries:
    rest = [each for each in answer.found if not any(each is shown for shown in best)]
    later = Deferred(rest, lambda each: _entry(each, answer, context))
    return Entries(later, context.words("equiv.others"), PER_PAGE)


def _actions(request: EquivRequest, answer: EquivAnswer, context: Context) -> Iterator[Action]:
    words, original = context.words, answer.original
    if original and answer.order:
        typed = coded_name(original, answer.order, context)
        yield Action(words("equiv.code.explain"), f"code {typed}")
    if original:
        yield describing.spec_button(original, context)
    if original and not answer.found:
        for other in context.catalog.named(original.model):
            if other is not original and other.OFFERED:
                yield Action(describing.title(other), context.again(context.name(other)))
    if request.holes_mm and answer.found and holes_are_swapped(answer.found[0].fit):
        across, along = request.holes_mm
        yield Action(words("equiv.swap"), context.again(holes=f"{along:g}x{across:g}"))


def _tolerance(context: Context) -> tuple[str, str]:
    return context.words("equiv.keys.tolerance"), context.words.show(CALLIPER_TOLERANCE_MM, "mm")


def _entry(equivalent: Equivalent, answer: EquivAnswer, context: Context) -> Entry:
    words, fit, original = context.words, equivalent.fit, answer.original
    converted = answer.conversions.get(equivalent.part)
    name = coded_name(equivalent.part, converted.code if converted else None, context)
    grade = fits.grade(fit, words)
    if equivalent.successor:
        grade = words.join([words("equiv.successor"), grade])
    action = Action(words("parts.buttons.spec"), f"spec {name}")
    if original:
        typed = coded_name(original, answer.order, context)
        action = Action(words("parts.buttons.compare"), f"compare {typed} {name}")
    lines = fits.fit_lines(fit, words)
    return Entry(
        words("common.labelled", label=describing.title(equivalent.part), value=grade),
        converted.around(lines, words) if converted else lines,
        action,
        "ok" if fit.drops_in and not (fit.weaker or fit.unrated) else "marginal",
    )


COMMAND = Command(
    EquivRequest,
    run,
    view,
    examples=(
        "equiv SBG25FL",
        "equiv SBG25FL vendor=pmi",
        "equiv height=36 width=70 holes=57x45 rail=23 pitch=60",
        "equiv MSA25A2SSFC+R1000-20/20N",
    ),
)
