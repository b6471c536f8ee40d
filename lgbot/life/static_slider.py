"""`life` for a slider with static ratings alone: a static check, and no life."""

from typing import cast

from calc.checks import Check
from calc.sliders import equivalent_load_n, plain_safety
from catalogs.tables.carriages import Carriage
from lgbot.context import Context
from lgbot.slides.carriages import capacity_of, describe_load, loaded_carriages
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.reply import life_command
from lgbot.slides.request import RATED_LIFE, SlideRequest


class StaticRequest(SlideRequest):
    WORDING = "slides.static"
    DIRECT = ("fy", "fz")
    WITHOUT = (*RATED_LIFE, "f", "life", "cycles", "touching")


def run(request: StaticRequest, context: Context) -> SlideAnswer:
    part = cast("Carriage", context.part(request.words))
    outcome = Outcome(part, request, context)
    context.warn("slides.cautions.static-only", vendor=part.vendor, model=part.model)
    worst_of_each = [each.worst for each in loaded_carriages(outcome, part)]
    worst = max(worst_of_each, key=lambda stretch: stretch.factor)
    outcome.deciding_blocks = [worst_of_each.index(worst) + 1]
    outcome.load_factor = worst.factor
    outcome.max_load_n = equivalent_load_n(worst.load, capacity_of(part), worst.working)
    outcome.static_safety = plain_safety(part.max_fy_n, outcome.max_load_n, worst.working)
    least = max(request.fs or 1, 1)
    outcome.check(Check("static-safety", outcome.static_safety, "at-least", least, ""))
    describe_load(outcome, part, worst)
    outcome.assume("static-axes")
    if worst.load.fy_n and worst.load.fz_n:
        outcome.assume("shares-add", vendor=part.vendor)
    if not request.fs:
        outcome.assume("no-least-safety", vendor=part.vendor)
    return outcome.answer()


COMMAND = life_command(StaticRequest, run, "life SE30 fy=200N fz=50N fs=2")
