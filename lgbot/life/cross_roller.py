"""`life` for a cross roller guide, rated from the number of its rollers."""

from typing import cast

from calc.cross_rollers import cage_rating
from catalogs.tables.cross_rollers import CrossRoller
from lgbot.context import Context
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.rated import as_block, assess
from lgbot.slides.reply import life_command
from lgbot.slides.request import AXIS, NOT_FOR_CROSS_ROLLERS, SlideRequest


class CrossRollerRequest(SlideRequest):
    WORDING = "slides.cross"
    WITHOUT = (*AXIS, *NOT_FOR_CROSS_ROLLERS)


def run(request: CrossRollerRequest, context: Context) -> SlideAnswer:
    part = cast("CrossRoller", context.part(request.words))
    outcome = Outcome(part, request, context)
    roller = part.roller_dynamic_load_n, part.roller_static_load_n
    rating = cage_rating(part.roller_count, *roller, outcome.working)
    assess(outcome, as_block(part, "rating_basis_km", **rating._asdict()))
    outcome.limit("stroke", request.stroke_mm, part.stroke_mm, "mm")
    outcome.assume("one-cage")
    return outcome.answer()


COMMAND = life_command(CrossRollerRequest, run, "life SCVR3-100X14Z load=200N fw=1.2")
