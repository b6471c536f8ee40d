"""The guide of an axis: which block, how long a rail, and what it asks of the screw."""

import math
from dataclasses import dataclass

from calc.drive import normal_load_n
from calc.guide_life import drive_forces
from calc.rail import length_for_stroke, length_with_ends
from catalogs.catalog import Catalog
from catalogs.rails import rail_of
from lgbot.axis.request import AxisRequest
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.guides.assessment import Assessment
from lgbot.guides.friction import guide_drag
from lgbot.guides.selection import rank
from lgbot.screws.request import burden

_SMALLEST_FULL_SIZE = 15
_OVERRUN_MM = 10


@dataclass(frozen=True)
class Guide:
    """`drag_n` is all the friction that μ times the table's net load leaves out."""

    found: Assessment
    rail_mm: float | None
    longest_rail_mm: float | None
    friction: float
    drag_n: float
    seals_known: bool
    miniature_passed_over: bool


def choose_guide(request: AxisRequest, context: Context) -> Guide:
    """The smallest clear pass whose rail comes in one piece, or else the nearest thing to that."""
    selection, catalog = rank(request, context), context.catalog
    if selection.passing:
        found = _best(request, list(selection.passing), catalog)
    elif selection.closest:
        found = selection.closest
    else:
        raise UserError("missing-data", "select.no-blocks")
    own_friction, seal_n = guide_drag(catalog, found.block)
    friction = own_friction if request.mu is None else request.mu
    seals_n = (
        (seal_n or 0) * request.rails * request.blocks if request.drag_n is None else request.drag_n
    )
    drag_n = (
        math.ceil((seals_n + _friction_from_moments_n(request, found, friction)) * 10 - 1e-6) / 10
    )
    known = seal_n is not None or request.drag_n is not None
    passed_over = not _is_miniature(found) and any(map(_is_miniature, selection.passing))
    return Guide(found, *_rail_mm(request, found, catalog), friction, drag_n, known, passed_over)


def _best(request: AxisRequest, passing: list[Assessment], catalog: Catalog) -> Assessment:
    def drawbacks(found: Assessment) -> tuple[bool, ...]:
        length, longest = _rail_mm(request, found, catalog)
        one_piece = bool(length and length <= (longest or math.inf))
        awkward = found.overlaps or found.block.style == "cross"
        return awkward, not one_piece, found.verdict != "ok", _is_miniature(found)

    faultless = next((found for found in passing if not any(drawbacks(found))), None)
    return faultless or min(passing, key=drawbacks)


def _is_miniature(found: Assessment) -> bool:
    """Such a guide stands far lower than any nut or support unit, so it is a last choice."""
    return found.block.family == "miniature-rail" or (found.block.size or 0) < _SMALLEST_FULL_SIZE


def _rail_mm(
    request: AxisRequest, found: Assessment, catalog: Catalog
) -> tuple[float | None, float | None]:
    """The rail's length, with the maker's end distances, and the longest that is made."""
    block, rail = found.block, rail_of(catalog, found.block)
    if not (block.length_mm and request.stroke_mm and found.layout):
        return None, rail.max_length_mm
    span_mm = found.layout.block_span_mm
    length = length_for_stroke(request.stroke_mm, block.length_mm, span_mm, _OVERRUN_MM)
    if rail.pitch_mm and rail.standard_end_mm:
        length = length_with_ends(length, rail.pitch_mm, rail.standard_end_mm)
    return math.ceil(length - 1e-9), rail.max_length_mm


def _friction_from_moments_n(request: AxisRequest, found: Assessment, friction: float) -> float:
    """An overhang or a preload presses the blocks harder than the table's net load does."""
    gravity = request.gravity_m_s2()
    return max(
        max(
            force.friction_n
            - friction * normal_load_n(burden(request, force.phase.direction), gravity),
            0,
        )
        for force in drive_forces(found.loading.phases, found.duties, friction)
        if force.phase.stage == "steady"
    )
