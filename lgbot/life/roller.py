"""`life` for a roller on a V rail or a flat rail, by its maker's formula."""

from dataclasses import replace
from typing import Annotated, Self, cast, get_args

from pydantic import model_validator

from calc.checks import Check
from calc.rollers import RollerLife, RollerRating, roller_life, top_speed_m_s
from catalogs.tables.rollers import FormulaRated, RollerMethod, RollerServiceFactor, RollerShock
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.guides import phrases
from lgbot.language.kinds import YES_OR_NO, Choice
from lgbot.language.request import Arg
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.reply import life_command
from lgbot.slides.request import AXIS, RATED_LIFE
from lgbot.slides.roller_loads import RollerLoads, doubt, hold_load

_INPUTS = ("formula_dynamic_load_n", "formula_static_load_n", "size_factor")
# A row's ratings are rounded. Within this share of the formula's result, they say the same.
_AGREES = 0.95


class RollerRequest(RollerLoads):
    WITHOUT = (*AXIS, *RATED_LIFE, "temp")

    impact: Annotated[RollerShock, Arg(Choice("rollers.shocks", get_args(RollerShock)))] = "yes"
    hanging: Annotated[str | None, Arg(YES_OR_NO)] = None

    @model_validator(mode="after")
    def _every_key_counts(self) -> Self:
        self.refuse_together("f", "impact")
        if self.hours(1) is None:
            self.require_with("stroke", "cycles")
        return self


class RollerAnswer(SlideAnswer):
    own_row_life_km: float | None
    """This and the next are by the ratings in the roller's own row, where those give less."""
    own_row_static_safety: float | None


def run(request: RollerRequest, context: Context) -> RollerAnswer:
    roller = cast("FormulaRated", context.part(request.words))
    outcome, method = Outcome(roller, request, context), _method(request, roller, context)
    rating, f = _rating(roller, method), _service_factor(request, outcome, method)
    result = roller_life(rating, request.radial, request.axial_n, f, outcome.working)
    outcome.life_km, outcome.static_safety = result.life_km, result.static_safety
    outcome.max_load_n, outcome.factors = result.equivalent_load_n, {"f": f}
    _describe(outcome, roller, method)

    # A lower `fs` than the maker's minimum is no licence to go below it.
    least = max(request.fs or 0, method.min_static_safety)
    outcome.check(Check("static-safety", result.static_safety, "at-least", least, ""))
    if result.static_safety < method.min_static_safety:
        context.warn("rollers.overloaded", least=method.min_static_safety)
    _hold_to_limits(request, outcome, roller, rating)
    own = _by_own_row(request, roller, rating, f, result)
    if own:
        figures = {"life": own.life_km, "safety": own.static_safety}
        context.warn("rollers.lower-row-ratings", model=roller.model, **figures)
        if own.static_safety < least or own.life_km < (request.life_target_km() or 0):
            doubt(outcome, "own-row")
    return RollerAnswer(
        **dict(outcome.answer()),
        own_row_life_km=own and own.life_km,
        own_row_static_safety=own and own.static_safety,
    )


def _method(request: RollerRequest, roller: FormulaRated, context: Context) -> RollerMethod:
    """The roller's method, provided that it can use all that was typed."""
    model, name = roller.model, roller.roller_method
    method = context.catalog.first(RollerMethod, vendor=roller.vendor, roller_method=name)
    if method is None:
        raise UserError("missing-data", "rollers.no-method", model=model)
    if request.axial_n and method.axial_factor is None:
        raise UserError("bad-input", "rollers.radial-only", argument="axial", model=model)
    if request.hanging and roller.hanging_limit_n is None:
        raise UserError("bad-input", "rollers.no-hanging-limit", argument="hanging", model=model)
    return method


def _rating(roller: FormulaRated, method: RollerMethod) -> RollerRating:
    return RollerRating(
        roller.formula_dynamic_load_n,
        roller.formula_static_load_n,
        roller.size_factor,
        method.formula_basis_km,
        method.exponent,
        method.static_factor,
        method.axial_factor,
    )


def _service_factor(request: RollerRequest, outcome: Outcome, method: RollerMethod) -> float:
    """`f` as typed, or the top of the maker's range for the shocks."""
    if request.f:
        return request.f
    words, where = outcome.context.words, method.model_dump(include={"vendor", "roller_method"})
    band = outcome.context.catalog.first(RollerServiceFactor, **where, shock=request.impact)
    if band is None:
        raise UserError("missing-data", "rollers.no-method", model=outcome.part.model)
    shock = words(f"rollers.shocks.{band.shock}")
    note = words("rollers.notes.f", shock=shock, least=band.f_min, most=band.f_max)
    outcome.assumptions.append(note)
    return band.f_max


def _describe(outcome: Outcome, roller: FormulaRated, method: RollerMethod) -> None:
    context, words = outcome.context, outcome.context.words
    asked = words("guides.asks", who=method.vendor, least=method.min_static_safety)
    outcome.fact("safety", words.clauses([phrases.safety(outcome.static_safety, words), asked]))
    outcome.fact("equivalent", words.show(outcome.max_load_n, "n"))
    outcome.fact("f", words.show(outcome.factors["f"]))
    dynamic, static, size = (getattr(roller, column) for column in _INPUTS)
    outcome.fact("ratings", words("rollers.ratings", Cw=dynamic, C0w=static, Kr=size))
    outcome.assumptions.append(words("rollers.notes.one-roller"))
    if roller.family == "heavy-roller":
        outcome.assumptions.append(words("rollers.notes.concentric"))
    context.cite(roller, _INPUTS)
    context.cite(method)


def _hold_to_limits(
    request: RollerRequest, outcome: Outcome, roller: FormulaRated, rating: RollerRating
) -> None:
    if request.top_speed_m_s and roller.max_speed_rpm:
        most_m_s = top_speed_m_s(rating, roller.max_speed_rpm, outcome.working)
        outcome.limit("speed", request.top_speed_m_s, most_m_s, "m/s")
    if limit_n := roller.hanging_limit_n:
        if request.hanging == "yes":
            hold_load(outcome, "hanging", request.radial, limit_n)
        elif request.hanging is None and request.radial > limit_n:
            outcome.context.warn("rollers.above-hanging-limit", limit=limit_n)
    if request.axial_n and roller.kind == "flat-roller":
        outcome.context.warn("rollers.axial-on-flat")
        doubt(outcome, "axial-on-flat")


def _by_own_row(
    request: RollerRequest, roller: FormulaRated, rating: RollerRating, f: float, result: RollerLife
) -> RollerLife | None:
    if not (roller.dynamic_load_n and roller.static_load_n and roller.rating_basis_km):
        return None
    printed = replace(
        rating,
        dynamic_load_n=roller.dynamic_load_n,
        static_load_n=roller.static_load_n,
        size_factor=1,
        basis_km=roller.rating_basis_km,
    )
    own = roller_life(printed, request.radial, request.axial_n, f)
    share = min(own.life_km / result.life_km, own.static_safety / result.static_safety)
    return own if share < _AGREES else None


COMMAND = life_command(
    RollerRequest,
    run,
    "life VR20B radial=1.5kN axial=300N f=1.25",
    "life KGB62.1R radial=8kN speed=2m/s hanging=yes life=5000km",
)
