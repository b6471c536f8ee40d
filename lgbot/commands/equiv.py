"""`equiv`: what replaces a part, known by its name or by its measured dimensions."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Self

from pydantic import computed_field, model_validator

from catalogs.codes import OrderCode
from catalogs.codes.codebook import Codebook
from catalogs.codes.converting import as_ordered
from catalogs.equivalents import Equivalent, equivalents, matching_measurements
from catalogs.parts import Part
from lgbot import conversion, customer, describing, fits
from lgbot.answers import Answer, AnyPart, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.conversion import Conversion
from lgbot.drawing import drawing
from lgbot.errors import Suggestion, UserError
from lgbot.language.kinds import LENGTH, Figures, Text
from lgbot.language.request import Arg, Request
from lgbot.orders.makers import coded_name, maker
from lgbot.views import Action, Deferred, Entries, Entry, Paragraph, Section, View

CALLIPER_TOLERANCE_MM = 0.5
_MEASURED_KEYS = ("height", "width", "holes", "rail", "pitch", "length", "thread", "tolerance")
_PER_PAGE = 6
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
    found: ViewOnly[list[Equivalent]]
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
    if request.words:
        match = context.match(request.words)
        original, order = maker(match, match.parts[0].MOUNTING, context), match.code
        found = equivalents(context.catalog, original, vendor)
        _warn_about_original(original, context)
        if order:
            found, conversions = _converted(found, original, order, context)
    else:
        measured = request.measurements()
        found = matching_measurements(context.catalog, measured, request.tolerance_mm, vendor)
    fits.warn_about([equivalent.fit for equivalent in _best(found)], context, order)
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
    conversion.warn_about(original, order, [conversions[e.part] for e in _best(judged)], context)
    return judged, conversions


def _row(equivalent: Equivalent, converted: Conversion | None) -> EquivalentAnswer:
    fields = fits.fit_fields(equivalent.fit) | conversion.json_fields(converted)
    return EquivalentAnswer(**fields, successor=equivalent.successor)


def _warn_about_original(original: Part, context: Context) -> None:
    describing.warn_of_status(original, context)
    context.cite(original, original.MOUNTING)
    if lost := [column for column in original.MOUNTING if getattr(original, column) is None]:
        labels = [context.words.label(column, original.TABLE) for column in lost]
        context.warn("equiv.missing-dimensions", model=original.model, columns=labels)


def _best(found: Sequence[Equivalent]) -> list[Equivalent]:
    """The successors, and the best of each vendor that has none, as far as one page holds."""
    best: dict[str, Equivalent] = {}
    for equivalent in found:
        best.setdefault(equivalent.part.vendor, equivalent)
    return [each for each in found if each.successor or best[each.part.vendor] is each][:_PER_PAGE]


def view(request: EquivRequest, answer: EquivAnswer, context: Context) -> View:
    words, original = context.words, answer.original
    best = _best(answer.found)
    rest = [each for each in answer.found if not any(each is shown for shown in best)]
    later = Deferred(rest, lambda each: _entry(each, answer, context))
    actions = (
        [Action(words("parts.buttons.spec"), f"spec {context.name(original)}")] if original else []
    )
    drawn = [part for part in (original, *(each.part for each in best[:1])) if part]
    body: list[Section] = (
        [Entries([_entry(each, answer, context) for each in best])] if best else []
    )
    headline = [_headline(answer, context)]
    if original and answer.order:
        typed = coded_name(original, answer.order, context)
        actions.insert(0, Action(words("equiv.code.explain"), f"code {typed}"))
        if best and (yours := conversion.summary(original, answer.order, context)):
            body.append(Paragraph(yours))
        if best and (code := answer.conversions[best[0].part].code) and code.values:
            headline.append(words("equiv.code.headline", code=code.text))
    return View(
        words.sentences(headline),
        body,
        actions=actions,
        inputs=[] if original or request.given("tolerance") else [_tolerance(context)],
        details=[Entries(later, words("equiv.others"), _PER_PAGE)] if rest else [],
        details_label=words("equiv.more", count=len(rest)),
        figures=drawing(drawn, words) if best else None,
        customer_text=customer.replacement_letter(
            [each.fit for each in best], context, answer.conversions
        ),
    )


def _tolerance(context: Context) -> tuple[str, str]:
    return context.words("equiv.keys.tolerance"), context.words.show(CALLIPER_TOLERANCE_MM, "mm")


def _headline(answer: EquivAnswer, context: Context) -> str:
    words, original = context.words, answer.original
    if not answer.found:
        if original is None:
            return words("equiv.none-measured")
        judged = original.MOUNTING and all(
            getattr(original, c) is not None for c in original.MOUNTING
        )
        return words("equiv.none" if judged else "equiv.cannot-judge", original=original.model)
    first = answer.found[0]
    values = {"best": describing.title(first.part), "grade": fits.grade(first.fit, words)}
    if original is None:
        agrees = all(difference.original is None for difference in first.fit.obstacles)
        stage = "" if first.fit.drops_in else "-so-far" if agrees else "-near"
        return words(f"equiv.measured{stage}", **values)
    key = "equiv.best" if first.fit.drops_in else "equiv.nearest"
    return words("equiv.succeeded" if first.successor else key, original=original.model, **values)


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
    lines = [*fits.fit_lines(fit, words), fits.bolts_to_check(fit, words)]
    return Entry(
        words("common.labelled", label=describing.title(equivalent.part), value=grade),
        list(filter(None, converted.around(lines, words) if converted else lines)),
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
