"""`life` for a roller slider with load limits only: from its loads, or for a whole axis."""

from collections.abc import Sequence
from typing import Self, cast

from pydantic import model_validator

from calc.guide_duty import NO_LOAD_N, moments_taken
from calc.layout import Layout
from calc.rigid_table import PhaseLoads, block_loads
from catalogs.tables.rollers import LimitedRoller
from lgbot.answers import Answer
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.guides.disclosure import warn_of_unplaced_mass
from lgbot.life import roller_limits
from lgbot.life.roller_limits import NO_LIFE, LoadCase, hold_to_limits
from lgbot.slides.outcome import Outcome, SlideAnswer
from lgbot.slides.reply import life_command
from lgbot.slides.roller_loads import RollerLoads, doubt


class SliderRequest(RollerLoads):
    WITHOUT = (*NO_LIFE, "touching")

    @model_validator(mode="after")
    def _motion_counts(self) -> Self:
        """With no life to find, speed and stroke serve only to place the loads."""
        self.require_with("speed", "accel")
        if self.moving != "rail":
            self.require_with("stroke", "accel")
        return self


class PhaseAnswer(Answer):
    phase: str
    radial_n: float
    lateral_n: float


class SliderAnswer(Answer):
    """`max_load_n` is the largest radial load."""

    x_mm: float
    y_mm: float
    mean_load_n: None = None
    max_load_n: float
    life_km: None = None
    phases: list[PhaseAnswer]


def run(request: SliderRequest, context: Context) -> SlideAnswer:
    if not request.is_axis:
        return roller_limits.run(request, context)
    slider = cast("LimitedRoller", context.part(request.words))
    outcome, words = Outcome(slider, request, context), context.words
    table, layout = request.table(outcome.working), request.layout
    phases = block_loads(layout, table, outcome.working)
    if moments_taken(phases):
        raise UserError("missing-data", "slides.no-moment-rating", model=slider.model)
    loads = [
        (number, each.phase.name, load)
        for each in phases
        for number, stations in enumerate(each.blocks, 1)
        for load in stations
    ]
    cases = [
        LoadCase(abs(load.radial_n), abs(load.lateral_n), outcome.working.about(block=n, phase=p))
        for n, p, load in loads
    ]
    number, phase, _ = loads[hold_to_limits(outcome, slider, cases)]
    outcome.deciding_blocks, outcome.blocks = [number], _sliders(layout, phases)
    outcome.fact("worst", words("slides.worst", block=number, phase=words(f"steps.phase.{phase}")))
    if not outcome.load_factor:
        context.warn("slides.cautions.unloaded")
    else:
        warn_of_unplaced_mass(request, context)
    if (pull_n := max(-load.radial_n for _, _, load in loads)) > NO_LOAD_N:
        context.warn("rollers.pulled-off", load=pull_n)
        doubt(outcome, "pulled-off")
    outcome.note_if_steady()
    return outcome.answer()


def _sliders(layout: Layout, phases: Sequence[PhaseLoads]) -> list[SliderAnswer]:
    sliders = []
    for index, (x_mm, y_mm) in enumerate(layout.positions_mm()):
        rows = []
        for each in phases:
            radial_n, lateral_n, *_ = max(each.blocks[index], key=lambda load: abs(load.radial_n))
            rows.append(PhaseAnswer(phase=each.phase.name, radial_n=radial_n, lateral_n=lateral_n))
        largest_n = max(abs(row.radial_n) for row in rows)
        sliders.append(SliderAnswer(x_mm=x_mm, y_mm=y_mm, max_load_n=largest_n, phases=rows))
    return sliders


COMMAND = life_command(
    SliderRequest, run, "life BL275 mass=4t@100,0,500 block-span=1200 rail-span=900"
)
