"""What would help an axis that fails or is marginal. Each change is tried, not guessed."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from catalogs.catalog import Catalog
from catalogs.tables.blocks import Block
from lgbot.guides.assessment import Assessment
from lgbot.guides.assessor import Assessor, Unassessable
from lgbot.guides.preload import PreloadAsked
from lgbot.guides.request import GuideAxis

_MOST_ADVICE = 4
_WIDER = (1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3)
_WORTH_SAYING = 1.05
_RANKS = {"ok": 0, "marginal": 1, "fail": 2}


class Remedy(NamedTuple):
    """`change` names its wording under `guides.remedies`; `keys` are set, or dropped if None."""

    change: str
    keys: Mapping[str, float | None]
    result: Assessment


def remedies(
    request: GuideAxis, found: Assessment, catalog: Catalog, *, other_blocks: bool
) -> list[Remedy]:
    """The changes that improve the verdict; failing any, those that at least add reserve."""
    if found.verdict == "ok":
        return []
    trials = _Trials(request, found, catalog)
    ladders = [trials.wider_blocks(), trials.wider_rails()]
    ladders += [trials.more_blocks(), trials.no_preload()]
    if other_blocks:
        ladders = [trials.longer_blocks(), trials.larger_blocks(), *ladders]
    tried = [remedy for ladder in ladders if (remedy := _least_that_cures(ladder))]
    better = [r for r in tried if _RANKS[r.result.verdict] < _RANKS[found.verdict]]
    if better or found.verdict == "marginal":
        return sorted(better, key=lambda r: _RANKS[r.result.verdict])[:_MOST_ADVICE]
    helpful = [r for r in tried if r.result.reserve > found.reserve * _WORTH_SAYING]
    return sorted(helpful, key=lambda r: -r.result.reserve)[:_MOST_ADVICE]


def _least_that_cures(ladder: Iterable[Remedy]) -> Remedy | None:
    """The first rung with the best verdict, or where all fail, the strongest."""
    rungs = []
    for remedy in ladder:
        if not remedy.result.overlaps:
            rungs.append(remedy)
            if remedy.result.verdict == "ok":
                return remedy
    passing = (rung for rung in rungs if rung.result.verdict != "fail")
    return next(passing, None) or max(rungs, key=lambda rung: rung.result.reserve, default=None)


def _wider_spans_mm(span_mm: float) -> Iterable[int]:
    return dict.fromkeys(10 * math.ceil(span_mm * factor / 10 - 1e-9) for factor in _WIDER)


class _Trials:
    """Each method yields ever larger changes of one kind."""

    def __init__(self, request: GuideAxis, found: Assessment, catalog: Catalog) -> None:
        self.request, self.found, self.catalog = request, found, catalog
        self._assessor = Assessor(request, catalog)

    def wider_blocks(self) -> Iterator[Remedy]:
        layout, length_mm = self.found.layout, self.found.block.length_mm
        if layout and (span_mm := layout.block_span_mm or length_mm):
            change = "block-span" if layout.blocks > 1 else "second-block"
            count = {} if layout.blocks > 1 else {"blocks": 2}
            for wider_mm in _wider_spans_mm(span_mm):
                fields = {"block_span_mm": wider_mm, "touching": "no", **count}
                keys = {"block-span": wider_mm, "touching": None, **count}
                yield Remedy(change, keys, self._with(fields))

    def wider_rails(self) -> Iterator[Remedy]:
        layout, width_mm = self.found.layout, self.found.block.width_mm
        if layout and (span_mm := layout.rail_span_mm or (width_mm and 2 * width_mm)):
            change = "rail-span" if layout.rails > 1 else "second-rail"
            count = {} if layout.rails > 1 else {"rails": 2}
            for wider_mm in _wider_spans_mm(span_mm):
                fields = {"rail_span_mm": wider_mm, **count}
                yield Remedy(change, {"rail-span": wider_mm, **count}, self._with(fields))

    def more_blocks(self) -> Iterator[Remedy]:
        count = self.request.blocks + 1
        if self.found.layout and count in (3, 4):
            yield Remedy("blocks", {"blocks": count}, self._with({"blocks": count}))

    def no_preload(self) -> Iterator[Remedy]:
        if self.found.rule.preload_n:
            yield Remedy("preload", {"preload": 0}, self._with({"preload": PreloadAsked("force")}))

    def longer_blocks(self) -> Iterator[Remedy]:
        block = self.found.block
        longer = [
            other
            for other in self._siblings()
            if (other.size, other.height_mm) == (block.size, block.height_mm)
            and (other.length_mm or 0) > (block.length_mm or math.inf)
        ]
        return self._swaps("longer", sorted(longer, key=lambda b: (b.length_mm, self._unlike(b))))

    def larger_blocks(self) -> Iterator[Remedy]:
        """In each larger size, the like block and then those of other lengths."""
        size = self.found.block.size or math.inf
        nearest: dict[tuple[object, ...], Block] = {}
        for other in sorted(self._siblings(), key=lambda b: (b.size or 0, self._unlike(b))):
            if (other.size or 0) > size:
                nearest.setdefault((other.size, other.length_class), other)
        return self._swaps("larger", nearest.values())

    def _siblings(self) -> list[Block]:
        block = self.found.block
        rows = self.catalog.rows(
            type(block), vendor=block.vendor, series=block.series, status="current"
        )
        return [b for b in rows if b.style == block.style and b.dynamic_load_n and b.static_load_n]

    def _unlike(self, other: Block) -> tuple[bool, int]:
        """How far a block's length class and the letters of its name are from this one's."""
        block = self.found.block
        letters = [set(enumerate(filter(str.isalpha, b.model))) for b in (block, other)]
        return other.length_class != block.length_class, len(letters[0] ^ letters[1])

    def _swaps(self, change: str, blocks: Iterable[Block]) -> Iterator[Remedy]:
        for block in blocks:
            try:
                yield Remedy(change, {}, self._assessor.assess(block))
            except Unassessable:
                continue

    def _with(self, fields: Mapping[str, object]) -> Assessment:
        changed = self.request.model_copy(update=fields)
        return Assessor(changed, self.catalog, applied=self._assessor.applied).assess(
            self.found.block
        )
