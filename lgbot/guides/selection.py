"""Every current block on one axis, the smallest adequate first."""

import math
from collections.abc import Sequence
from typing import NamedTuple, cast

from catalogs.tables.blocks import Block
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.guides.assessment import Assessment
from lgbot.guides.assessor import Assessor, Unassessable
from lgbot.guides.request import GuideAxis
from lgbot.parts.filters import Filters


class SelectRequest(Filters, GuideAxis):
    """An axis, and the filters that narrow down which blocks are tried on it."""


class Selection(NamedTuple):
    """`unrated` counts the blocks that lack a figure that the axis needs."""

    passing: Sequence[Assessment]
    failing: Sequence[Assessment]
    unrated: int

    @property
    def closest(self) -> Assessment | None:
        """The failure that comes nearest to passing, among those that can be built if any can."""
        return max(self.failing, key=lambda a: (not a.overlaps, a.reserve), default=None)

    def best_of_each_vendor(self) -> list[Assessment]:
        best: dict[str, Assessment] = {}
        for found in self.passing:
            best.setdefault(found.block.vendor, found)
        return list(best.values())

    def size_below(self, found: Assessment) -> Assessment | None:
        """The strongest failure of the next size down: in its series, else from its vendor."""
        block = found.block
        smaller = [
            other
            for other in self.failing
            if other.block.vendor == block.vendor and (other.block.size or 0) < (block.size or 0)
        ]
        rivals = [other for other in smaller if other.block.series == block.series] or smaller
        return max(rivals, key=lambda other: (other.block.size, other.reserve), default=None)


def rank(request: SelectRequest, context: Context) -> Selection:
    assessor = Assessor(request, context.catalog)
    matching = cast("list[Block]", request.matching(Block, context))
    blocks = [block for block in matching if block.status == "current"]
    assessed, refusals = [], []
    for block in blocks:
        try:
            # A block is only offered on figures that are there: both ratings, not just C.
            if block.static_load_n is None:
                raise Unassessable("missing-data", "guides.lacks.static_load_n")
            assessed.append(assessor.assess(block))
        except Unassessable as refusal:
            refusals.append(refusal.code)
    if not assessed and request.preload and "bad-input" in refusals:
        name = request.preload.name
        raise UserError("bad-input", "guides.preload-nowhere", argument="preload", name=name)
    passing = sorted((found for found in assessed if found.verdict != "fail"), key=_order)
    failing = [found for found in assessed if found.verdict == "fail"]
    return Selection(passing, failing, refusals.count("missing-data"))


def _order(found: Assessment) -> tuple[float, ...]:
    """By nominal size, with blocks that overlap last. Within a size: ordinary blocks before cross
    blocks, a clear pass, balls before rollers, the least room, and then the longest life.
    """
    block = found.block
    sizes = (block.height_mm, block.width_mm, block.length_mm)
    return (
        found.overlaps,
        block.size or math.inf,
        block.style == "cross",
        found.verdict != "ok",
        block.element == "roller",
        math.prod(size or math.inf for size in sizes),
        -(found.life_km or 0),
    )
