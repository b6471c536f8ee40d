"""`life` for a heavy roller, by its load factor."""

from typing import cast

from calc.checks import Check
from calc.load_factor import load_factor_life_km, roller_load_factor
from calc.sliders import plain_safety
from catalogs.tables.carriages import HeavyRoller
from lgbot.context import Context
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.reply import life_command
from lgbot.slides.request import AXIS, RATED_LIFE, SlideRequest
from lgbot.slides.track_rollers import check_load_factor, check_temperature, service_factor


class HeavyRollerRequest(SlideRequest):
    DIRECT = ("radial",)
    WITHOUT = (*AXIS, *RATED_LIFE)


def size_roller(outcome: Outcome, part: HeavyRoller, load_n: float) -> None:
    """The life of one roller under `load_n`, whether it is bare or in a housing."""
    words, working, rating_n = outcome.context.words, outcome.working, part.roller_dynamic_load_n
    factor, f = roller_load_factor(load_n, rating_n, working), service_factor(outcome)
    outcome.life_km = load_factor_life_km(factor, f, part.roller_basis_km, working)
    outcome.max_load_n = load_n
    check_load_factor(outcome, factor)
    check_temperature(outcome, part)
    outcome.context.cite(part, ["roller_dynamic_load_n"])
    if not load_n:
        outcome.context.warn("slides.cautions.unloaded")
    outcome.fact("roller", outcome.share(load_n, rating_n))
    outcome.fact("f", words.show(f))


def run(request: HeavyRollerRequest, context: Context) -> SlideAnswer:
    part = cast("HeavyRoller", context.part(request.words))
    outcome, load_n = Outcome(part, request, context), request.radial_n or 0
    size_roller(outcome, part, load_n)
    if part.static_load_n:
        outcome.static_safety = plain_safety(part.static_load_n, load_n, outcome.working)
    outcome.check(Check("static-safety", outcome.static_safety, "at-least", request.fs, ""))
    rows = context.catalog.rows(HeavyRoller, vendor=part.vendor, series=part.series, size=part.size)
    housing = next((row for row in rows if row.eccentric_load_n), None)
    if housing and load_n > (housing.eccentric_load_n or 0):
        limits = {"concentric": housing.dynamic_load_n, "eccentric": housing.eccentric_load_n}
        context.warn("slides.cautions.housing-takes-less", vendor=part.vendor, **limits)
    return outcome.answer()


COMMAND = life_command(HeavyRollerRequest, run, "life SB-HV62-RC62 radial=3kN f=1.2")
