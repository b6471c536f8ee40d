"""Makes a command of a method: its reply, and the next model up where a part doesn't pass."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from catalogs.catalog import Catalog
from catalogs.parts import Part
from lgbot import customer
from lgbot.command import Command
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.guides import disclosure, phrases
from lgbot.parts import describing
from lgbot.slides.outcome import SlideAnswer
from lgbot.slides.request import SlideRequest
from lgbot.views import Action, Facts, Paragraph, Section, View
from lgbot.wording import Words

R = TypeVar("R", bound=SlideRequest)


def life_command(
    request: type[R], method: Callable[[R, Context], SlideAnswer], *examples: str
) -> Command[R, SlideAnswer]:
    def passes(asked: R, name: str, context: Context) -> bool:
        trial = asked.model_copy(update={"words": tuple(name.split())})
        try:
            return method(trial, context.aside()).verdict == "ok"
        except UserError:
            return False

    def run(asked: R, context: Context) -> SlideAnswer:
        answer = method(asked, context)
        if answer.verdict == "ok":
            return answer
        names = map(context.name, _larger(answer.part, context.catalog))
        larger = next((name for name in names if passes(asked, name, context)), None)
        return answer.model_copy(update={"larger": larger})

    return Command(request, run, _view, examples)


def _larger(part: Part, catalog: Catalog) -> list[Part]:
    """The later models of its series. Those that differ only in size come first."""

    def without_size(other: Part) -> str:
        return other.model.replace(f"{other.size or 0:g}", "")

    series = catalog.rows(type(part), vendor=part.vendor, series=part.series, status="current")
    later = series[series.index(part) + 1 :] if part in series else series
    alike = (other for other in later if other.principle == part.principle)
    return sorted(alike, key=lambda other: without_size(other) != without_size(part))


def _view(request: SlideRequest, answer: SlideAnswer, context: Context) -> View:
    words, outcome = context.words, answer.outcome
    name = describing.title(answer.part)
    figures = words("slides.figures.and").join(_figures(request, answer, words))
    figures = figures or words("slides.figures.no-load")
    result = words("guides.result", name=name, figures=figures)
    headline = words.sentences([result, _verdict(request, answer, words)])

    def letter() -> str:
        opening = words.sentences([words("guides.letter.checked"), headline])
        inputs = [*request.understood(words), *_defaults(request, words)]
        basis = customer.listed(words("guides.letter.basis"), inputs, words)
        method = customer.listed(words("slides.letter"), outcome.facts, words)
        return customer.letter(context, [opening, basis, method])

    body: list[Section] = [Facts(outcome.facts), *outcome.tables]
    actions = [describing.spec_button(answer.part, context)]
    if larger := answer.larger:
        body.insert(1, Paragraph(words("slides.stronger", model=larger)))
        actions.insert(0, Action(words("slides.check-it", model=larger), context.again(larger)))
    return View(
        headline,
        body,
        answer.verdict,
        actions,
        inputs=list(_defaults(request, words)),
        notes=answer.assumptions,
        steps=answer.steps,
        sheet_title=words("guides.titles.sheet", name=name),
        customer_text=letter,
    )


def _figures(request: SlideRequest, answer: SlideAnswer, words: Words) -> Iterator[str]:
    if answer.life_km is not None:
        yield words("slides.figures.life", life=phrases.life(request, answer.life_km, words))
    if answer.static_safety is not None:
        yield words("slides.figures.safety", value=phrases.safety(answer.static_safety, words))
    elif answer.load_factor:
        yield words("slides.figures.load-factor", value=answer.load_factor)


def _verdict(request: SlideRequest, answer: SlideAnswer, words: Words) -> str:
    if answer.verdict == "ok":
        return words("guides.verdicts.ok" if request.life else "slides.within-limits")
    reasons = (text for verdict, text in answer.outcome.reasons if verdict == answer.verdict)
    return words(f"guides.verdicts.{answer.verdict}", reasons=words.clauses(reasons))


def _defaults(request: SlideRequest, words: Words) -> Iterator[tuple[str, str]]:
    keys = ["shock"]
    if request.is_axis:
        keys += disclosure.LAYOUT_DEFAULTS
        yield from disclosure.default_mount(request, words)
    yield from request.left_out(keys, words)
