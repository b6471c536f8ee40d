"""`life` for a cross roller slide table, from its load and moments or from what it carries."""

from typing import cast

from calc.guards import CalcError
from calc.guide_duty import LoadRule, MomentRatings, equivalent_load_n
from calc.rigid_table import BlockLoad
from catalogs.ratings import MOMENT_RATINGS, RATINGS
from catalogs.tables.cross_rollers import CrossRollerTable
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.rated import as_block, assess
from lgbot.slides.reply import life_command
from lgbot.slides.request import LAYOUT, MOMENTS, NOT_FOR_CROSS_ROLLERS, SlideRequest


class TableRequest(SlideRequest):
    WORDING = "slides.table"
    DIRECT = ("load", *MOMENTS)
    WITHOUT = (*LAYOUT, *NOT_FOR_CROSS_ROLLERS)

    rails: int = 1
    blocks: int = 1


def run(request: TableRequest, context: Context) -> SlideAnswer:
    part = cast("CrossRollerTable", context.part(request.words, RATINGS))
    outcome = Outcome(part, request, context)
    load_n = _with_moments(outcome, part) if request.given(*MOMENTS) else None
    found = assess(outcome, as_block(part, *RATINGS, *MOMENT_RATINGS, "rating_basis_km"), load_n)
    outcome.limit("stroke", request.stroke_mm, part.stroke_mm, "mm")
    if load_n is not None or found.loading.moments:
        outcome.assume("table-moments", vendor=part.vendor)
    if request.is_axis:
        context.warn("slides.cautions.overhang", shift=(request.stroke_mm or part.stroke_mm) / 4)
    return outcome.answer()


def _with_moments(outcome: Outcome, part: CrossRollerTable) -> float:
    request = outcome.request
    load = BlockLoad(request.load_n or 0, 0, request.mx_nm, request.my_nm, request.mz_nm)
    outcome.context.cite(part, MOMENT_RATINGS)
    try:
        ratings = MomentRatings(
            part.static_load_n or 0, *(getattr(part, c) for c in MOMENT_RATINGS)
        )
        return equivalent_load_n(load, LoadRule(moments=ratings), outcome.working)
    except CalcError:
        raise UserError("missing-data", "slides.no-rating", model=part.model) from None


COMMAND = life_command(TableRequest, run, "life SCVRT2-65 load=60N my=0.4Nm stroke=30")
