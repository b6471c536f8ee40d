"""`life` for a roller whose catalog has load limits and no life formula."""

from collections.abc import Sequence
from typing import NamedTuple, cast

from calc.rollers import share_of_limits
from calc.working import Working
from catalogs.tables.rollers import LimitedRoller
from lgbot.context import Context
from lgbot.parts import describing
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.reply import life_command
from lgbot.slides.request import AXIS, RATED_LIFE
from lgbot.slides.roller_loads import RollerLoads, doubt, hold_load

NO_LIFE = (*RATED_LIFE, "f", "fs", "life", "cycles", "temp")


class LimitsRequest(RollerLoads):
    WITHOUT = (*NO_LIFE, *AXIS, "stroke", "speed")


class LoadCase(NamedTuple):
    """Two loads that act together, as magnitudes, and where their working goes."""

    radial_n: float
    axial_n: float
    working: Working


def hold_to_limits(outcome: Outcome, roller: LimitedRoller, cases: Sequence[LoadCase]) -> int:
    """Check each direction's largest load, and return the index of the worst case.

    Each limit is for its direction alone, and the catalog has no rule for both at once.
    """
    context, limits_n = outcome.context, (roller.radial_limit_n, roller.axial_limit_n)
    shares = [share_of_limits(c.radial_n, c.axial_n, *limits_n) for c in cases]
    index = shares.index(max(shares))
    radial_n, axial_n, working = cases[index]
    outcome.load_factor = share_of_limits(radial_n, axial_n, *limits_n, working)
    hold_load(outcome, "radial", max(case.radial_n for case in cases), roller.radial_limit_n)
    hold_load(outcome, "axial", max(case.axial_n for case in cases), roller.axial_limit_n)
    rating = describing.figure(roller, "dynamic_load_n", context.words)
    context.warn("rollers.no-life-formula", vendor=roller.vendor, rating=rating)
    if outcome.load_factor > 1 and all(check.ok for check in outcome.checks):
        context.warn("rollers.combined-loads", vendor=roller.vendor)
        doubt(outcome, "together")
    outcome.assumptions.append(context.words("rollers.notes.limits"))
    context.cite(roller, ("radial_limit_n", "axial_limit_n"))
    return index


def run(request: RollerLoads, context: Context) -> SlideAnswer:
    roller = cast("LimitedRoller", context.part(request.words))
    outcome = Outcome(roller, request, context)
    hold_to_limits(outcome, roller, [LoadCase(request.radial, request.axial_n, outcome.working)])
    return outcome.answer()


COMMAND = life_command(LimitsRequest, run, "life RKU65 radial=8kN axial=2kN")
