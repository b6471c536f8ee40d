"""`life` for a roller on a V rail or a flat rail, by its maker's formula."""

from collections.abc import Iterator

from calc.working import Working
from catalogs.tables.rollers import FormulaRated
from lgbot import describing
from lgbot.answers import ViewOnly
from lgbot.command import Command
from lgbot.context import Context
from lgbot.rollers.assessment import Assessment, assess
from lgbot.rollers.report import RollerAnswer, reply
from lgbot.rollers.request import RollerRequest
from lgbot.rollers.sizes import larger_that_passes
from lgbot.views import View
from lgbot.wording import Words

_INPUTS = ("formula_dynamic_load_n", "formula_static_load_n", "size_factor")


class LifeAnswer(RollerAnswer):
    equivalent_load_n: float
    service_factor: float
    speed_rpm: float | None
    own_row_life_km: float | None
    own_row_static_safety: float | None
    roller: ViewOnly[FormulaRated]
    found: ViewOnly[Assessment]


def run(request: RollerRequest, context: Context) -> LifeAnswer:
    roller, working, catalog = context.part(request.words), Working(), context.catalog
    assert isinstance(roller, FormulaRated)
    found = assess(request, roller, catalog, working)
    life_h = request.hours(found.result.life_km, working)
    _warn(request, roller, found, context)
    own = found.by_own_row
    return LifeAnswer(
        part=roller,
        life_km=found.result.life_km,
        life_h=life_h,
        static_safety=found.result.static_safety,
        verdict=found.judgement.verdict,
        checks=found.judgement.as_json(),
        larger=larger_that_passes(roller, lambda r: assess(request, r, catalog).judgement, context),
        steps=working.steps,
        equivalent_load_n=found.result.equivalent_load_n,
        service_factor=found.service_factor,
        speed_rpm=found.speed_rpm,
        own_row_life_km=own and own.life_km,
        own_row_static_safety=own and own.static_safety,
        judgement=found.judgement,
        roller=roller,
        found=found,
    )


def _warn(
    request: RollerRequest, roller: FormulaRated, found: Assessment, context: Context
) -> None:
    describing.warn_of_status(roller, context)
    request.warn_of_motion(context)
    if found.result.static_safety < found.method.min_static_safety:
        context.warn("rollers.overloaded", least=found.method.min_static_safety)
    if "axial-on-flat" in found.judgement.doubts:
        context.warn("rollers.axial-on-flat")
    if own := found.by_own_row:
        figures = {"life": own.life_km, "safety": own.static_safety}
        context.warn("rollers.lower-row-ratings", model=roller.model, **figures)
    limit_n = roller.hanging_limit_n
    if limit_n and request.radial_n > limit_n and not request.hanging:
        context.warn("rollers.above-hanging-limit", limit=limit_n)
    context.cite(roller, _INPUTS)
    context.cite(found.method)


def view(request: RollerRequest, answer: LifeAnswer, context: Context) -> View:
    words, found = context.words, answer.found
    life = words.show(answer.life_km, "km")
    if answer.life_h:
        life = words("guides.km-and-hours", km=answer.life_km, h=answer.life_h)
    figures = words("guides.life-and-safety", life=life, safety=answer.static_safety)
    result = words("guides.result", name=describing.title(answer.part), figures=figures)
    passed = "guides.verdicts.ok" if request.life else "guides.verdicts.safe"
    headline = words.sentences([result, found.judgement.in_words(passed, words)])
    defaults = [] if request.f else [(words("rollers.keys.f"), words.show(found.service_factor))]
    facts, notes = list(_facts(answer, words)), list(_notes(request, answer, words))
    return reply(request, answer, context, headline, facts, notes, defaults)


def _facts(answer: LifeAnswer, words: Words) -> Iterator[tuple[str, str]]:
    roller, method = answer.roller, answer.found.method
    asked = words("guides.asks", who=method.vendor, least=method.min_static_safety)
    yield words("guides.facts.safety"), words.clauses([words.show(answer.static_safety), asked])
    load = words("rollers.load", load=answer.equivalent_load_n, f=answer.service_factor)
    yield words("steps.equivalent_load"), load
    if answer.speed_rpm:
        speed = words("rollers.speed", speed=answer.speed_rpm, limit=roller.max_speed_rpm)
        yield words("steps.roller_speed"), speed
    dynamic, static, size = (getattr(roller, column) for column in _INPUTS)
    yield words("rollers.inputs"), words("rollers.ratings", Cw=dynamic, C0w=static, Kr=size)


def _notes(request: RollerRequest, answer: LifeAnswer, words: Words) -> Iterator[str]:
    yield words("rollers.notes.one-roller")
    if factors := answer.found.factor_range:
        shock = words(f"rollers.shocks.{factors.shock}")
        yield words("rollers.notes.f", shock=shock, least=factors.f_min, most=factors.f_max)
    if request.runs_nonstop:
        yield words("guides.notes.nonstop")
    if answer.roller.family == "heavy-roller":
        yield words("rollers.notes.concentric")


COMMAND = Command(
    RollerRequest,
    run,
    view,
    examples=(
        "life VR20B radial=1.5kN axial=300N f=1.25",
        "life KGB62.1R radial=8kN speed=2m/s hanging=yes life=5000km",
    ),
)
