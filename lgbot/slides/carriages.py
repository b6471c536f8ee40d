"""The loads on each carriage: as typed, or phase by phase from an axis's masses and forces."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.guards import CalcError
from calc.guide_duty import NO_LOAD_N
from calc.load_factor import Capacity, CarriageLoad, load_factor, on_makers_axes
from calc.motion import Phase
from calc.rigid_table import block_loads
from calc.working import Working
from catalogs.tables.carriages import Carriage
from lgbot.errors import UserError
from lgbot.guides.cautions import of_fit
from lgbot.guides.disclosure import warn_of_side_load, warn_of_unplaced_mass
from lgbot.slides.outcome import Outcome
from lgbot.slides.rated import as_block
from lgbot.slides.track_rollers import check_temperature


class Stretch(NamedTuple):
    """A part of the travel with one load. A typed load has no phase: it lasts throughout."""

    phase: Phase | None
    load: CarriageLoad
    factor: float
    working: Working


class Loaded(NamedTuple):
    position_mm: tuple[float, float]
    stretches: Sequence[Stretch]

    @property
    def worst(self) -> Stretch:
        return max(self.stretches, key=lambda stretch: stretch.factor)


def capacity_of(part: Carriage) -> Capacity:
    return Capacity(part.max_fy_n, part.max_fz_n, part.max_mx_nm, part.max_my_nm, part.max_mz_nm)


def loaded_carriages(outcome: Outcome, part: Carriage) -> list[Loaded]:
    """Each carriage with its loads. Also holds the motion to the part's limits."""
    request = outcome.request
    try:
        if request.is_axis:
            carriages = _on_an_axis(outcome, part)
        else:
            load = request.carriage_load
            stretch = Stretch(None, load, load_factor(load, capacity_of(part)), outcome.working)
            carriages = [Loaded((0, 0), [stretch])]
    except CalcError as fault:
        if fault.argument not in CarriageLoad._fields:
            raise
        raise UserError("missing-data", "slides.no-moment-rating", model=part.model) from None
    loads = [stretch.load for each in carriages for stretch in each.stretches]
    used = [name for name in CarriageLoad._fields if any(getattr(load, name) for load in loads)]
    outcome.context.cite(part, ["dynamic_load_n", *(f"max_{name}" for name in used)])
    if not any(each.worst.factor for each in carriages):
        outcome.context.warn("slides.cautions.unloaded")
    ramp_m_s2 = max(request.accel_m_s2 or 0, request.decel_m_s2 or 0) or None
    outcome.limit("speed", request.top_speed_m_s, part.max_speed_m_s, "m/s")
    outcome.limit("acceleration", ramp_m_s2, part.max_accel_m_s2, "m/s²")
    check_temperature(outcome, part)
    return carriages


def describe_load(outcome: Outcome, part: Carriage, stretch: Stretch) -> None:
    """Each load that is present, beside its capacity."""
    for name, value, most in zip(
        CarriageLoad._fields, stretch.load, capacity_of(part), strict=True
    ):
        if most and abs(value) > NO_LOAD_N:
            key, unit = name.split("_")
            outcome.facts.append((key.capitalize(), outcome.share(abs(value), most, unit)))


def _on_an_axis(outcome: Outcome, part: Carriage) -> list[Loaded]:
    request, working, context = outcome.request, outcome.working, outcome.context
    table, layout = request.table(working), request.layout
    phases, capacity = block_loads(layout, table, working), capacity_of(part)
    carriages = []
    for index, position_mm in enumerate(layout.positions_mm()):
        stretches = []
        for phase, _, blocks in phases:
            loads = [on_makers_axes(load, part.normal_axis) for load in blocks[index]]
            factor, load = max((load_factor(load, capacity), load) for load in loads)
            scoped = working.about(block=index + 1, phase=phase.name)
            stretches.append(Stretch(phase, load, factor, scoped))
        carriages.append(Loaded(position_mm, stretches))

    for caution in of_fit(as_block(part, "length_mm", "width_mm"), layout, None):
        outcome.caution(caution)
    context.warn("slides.cautions.axes-inferred", vendor=part.vendor, axis=part.normal_axis)
    warn_of_side_load(request, phases, context)
    warn_of_unplaced_mass(request, context)
    if table.moving_rail:
        outcome.assume("worst-point")
    outcome.note_if_steady()
    return carriages
