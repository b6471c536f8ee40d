"""`equiv`: what replaces a part, known by its name or by its measured dimensions."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import model_validator

from catalogs.equivalents import Equivalent, equivalents, matching_measurements
from catalogs.parts import Part
from lgbot import describing, fits
from lgbot.answers import Answer, AnyPart, ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.drawing import drawing
from lgbot.errors import Suggestion, UserError
from lgbot.language.kinds import LENGTH, Figures, Text
from lgbot.language.request import Arg, Request
from lgbot.views import Action, Entries, Entry, View

CALLIPER_TOLERANCE_MM = 0.5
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


class EquivAnswer(Answer):
    original: AnyPart | None
    equivalents: list[EquivalentAnswer]
    found: ViewOnly[list[Equivalent]]


def run(request: EquivRequest, context: Context) -> EquivAnswer:
    vendor = context.vendor(request.vendor) if request.vendor else None
    original = None
    if request.words:
        match = context.match(request.words)
        original = context.choose(match, needs=match.parts[0].MOUNTING)
        found = equivalents(context.catalog, original, vendor)
        _warn_about_original(original, context)
    else:
        measured = request.measurements()
        found = matching_measurements(context.catalog, measured, request.tolerance_mm, vendor)
    fits.warn_about([equivalent.fit for equivalent in _best(found)], context)
    rows = [EquivalentAnswer(**fits.fit_fields(e.fit), successor=e.successor) for e in found]
    return EquivAnswer(original=original, equivalents=rows, found=found)


def _warn_about_original(original: Part, context: Context) -> None:
    describing.warn_of_status(original, context)
    context.cite(original, original.MOUNTING)
    if lost := [column for column in original.MOUNTING if getattr(original, column) is None]:
        labels = [context.words.label(column, original.TABLE) for column in lost]
        context.warn("equiv.missing-dimensions", model=original.model, columns=labels)


def _best(found: Sequence[Equivalent]) -> list[Equivalent]:
    """The successors, and the best of each vendor that has none."""
    best: dict[str, Equivalent] = {}
    for equivalent in found:
        best.setdefault(equivalent.part.vendor, equivalent)
    return [each for each in found if each.successor or best[each.part.vendor] is each]


def view(request: EquivRequest, answer: EquivAnswer, context: Context) -> View:
    words, original = context.words, answer.original
    best = _best(answer.found)
    rest = [each for each in answer.found if not any(each is shown for shown in best)]
    others = Entries([_entry(each, original, context) for each in rest], words("equiv.others"), 6)
    actions = (
        [Action(words("parts.buttons.spec"), f"spec {context.name(original)}")] if original else []
    )
    drawn = [part for part in (original, *(each.part for each in best[:1])) if part]
    return View(
        _headline(answer, context),
        [Entries([_entry(each, original, context) for each in best])] if best else [],
        actions=actions,
        inputs=[] if original or request.given("tolerance") else [_tolerance(context)],
        details=[others] if rest else [],
        details_label=words("equiv.more", count=len(rest)),
        figures=drawing(drawn, words) if best else None,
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


def _entry(equivalent: Equivalent, original: Part | None, context: Context) -> Entry:
    words, fit, name = context.words, equivalent.fit, context.name(equivalent.part)
    grade = fits.grade(fit, words)
    if equivalent.successor:
        grade = words.join([words("equiv.successor"), grade])
    action = Action(words("parts.buttons.spec"), f"spec {name}")
    if original:
        action = Action(words("parts.buttons.compare"), f"compare {context.name(original)} {name}")
    return Entry(
        words("common.labelled", label=describing.title(equivalent.part), value=grade),
        list(filter(None, [*fits.fit_lines(fit, words), fits.bolts_to_check(fit, words)])),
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
    ),
)
