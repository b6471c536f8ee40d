"""Blocks on their rails, from the front and from the top, the later ones laid over the first.

All stand on one base, centred on one rail. Nothing is drawn for a figure that is unknown.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from catalogs.tables.blocks import Block
from lgbot.figures.sketch import (
    OVERLAYS,
    Circle,
    Dimension,
    Label,
    Line,
    Point,
    Polygon,
    Rectangle,
    Shape,
    Side,
    Style,
)

NUMERALS = "①②③④⑤⑥"
_DOUBT = "?"
_THREAD = re.compile(r"M(\d+(?:\.\d+)?)")

Ends = Callable[["Layer", float], tuple[Point, Point]]


@dataclass(frozen=True, slots=True)
class Layer:
    """A block whose plan is known, and its place in the overlay."""

    block: Block
    index: int
    width_mm: float
    length_mm: float
    rail_width_mm: float

    def style(self, first: Style = "outline") -> Style:
        """`first` for the part underneath, and an overlay's own style for the others."""
        return OVERLAYS[self.index - 1] if self.index else first

    def text(self, column: str, prefix: str = "") -> str | None:
        value, doubted = getattr(self.block, column), column in self.block.doubtful
        # A span of 0 is a single row of holes, which needs no dimension unless it is in doubt.
        if value is None or not (value or doubted):
            return None
        figure = value if isinstance(value, str) else f"{value:g}"
        return prefix + figure + (_DOUBT if doubted else "")


def layers_of(blocks: Sequence[Block]) -> list[Layer]:
    """The blocks whose plan is known, as many as can be told apart."""
    layers: list[Layer] = []
    for block in blocks:
        if block.width_mm and block.length_mm and block.rail_width_mm:
            plan = block.width_mm, block.length_mm, block.rail_width_mm
            layers.append(Layer(block, len(layers), *plan))
    return layers[: len(NUMERALS)]


def front_view(layers: Sequence[Layer]) -> list[Shape]:
    """Across the rail and up from its base. Empty if no part's two heights are known."""
    heights = {
        layer: (layer.block.height_mm, layer.block.rail_height_mm)
        for layer in layers
        if layer.block.height_mm and layer.block.rail_height_mm
    }
    if not heights:
        return []
    half = max(layer.width_mm for layer in heights) / 2
    top = max(height for height, _ in heights.values())

    def rail_side(layer: Layer, height: float) -> tuple[Point, Point]:
        return (layer.rail_width_mm / 2, 0), (layer.rail_width_mm / 2, height)

    def block_side(sign: int) -> Ends:
        return lambda layer, z: ((sign * layer.width_mm / 2, 0), (sign * layer.width_mm / 2, z))

    def across_top(layer: Layer, span: float) -> tuple[Point, Point]:
        return (-span / 2, heights[layer][0]), (span / 2, heights[layer][0])

    measure = _Measurer(list(heights), len(layers))
    return [
        Line((-half * 1.05, 0), (half * 1.05, 0)),
        *(shape for layer, known in heights.items() for shape in _section(layer, *known)),
        Line((0, -top * 0.06), (0, top * 1.06), "centre"),
        *measure("width_mm", "above", across_top),
        *measure("hole_span_across_mm", "above", across_top),
        *measure("rail_width_mm", "below", lambda _, span: ((-span / 2, 0), (span / 2, 0))),
        *measure("height_mm", "left", block_side(-1)),
        *measure("clearance_mm", "right", block_side(1)),
        *measure("rail_height_mm", "right", rail_side),
    ]


def top_view(layers: Sequence[Layer]) -> list[Shape]:
    """Along the rail and across it. The rail runs on to show one pitch clear of the blocks."""
    margin = 0.45 * max(layer.rail_width_mm for layer in layers)
    half = max(layer.length_mm for layer in layers) / 2
    first_hole = half + margin
    start = -half - margin / 2
    end = first_hole + max(layer.block.rail_pitch_mm or 0 for layer in layers) + margin

    def along_side(layer: Layer, span: float) -> tuple[Point, Point]:
        return (-span / 2, layer.width_mm / 2), (span / 2, layer.width_mm / 2)

    def holes_along(layer: Layer, span: float) -> tuple[Point, Point]:
        y = (layer.block.hole_span_across_mm or 0) / 2
        return (-span / 2, y), (span / 2, y)

    def holes_across(layer: Layer, span: float) -> tuple[Point, Point]:
        x = -(layer.block.hole_span_along_mm or 0) / 2
        return (x, -span / 2), (x, span / 2)

    def pitch(layer: Layer, span: float) -> tuple[Point, Point]:
        y = (layer.block.rail_hole_span_mm or 0) / 2
        return (first_hole, y), (first_hole + span, y)

    def rows(layer: Layer, span: float) -> tuple[Point, Point]:
        x = first_hole + (layer.block.rail_pitch_mm or 0)
        return (x, -span / 2), (x, span / 2)

    measure, base = _Measurer(layers, len(layers)), layers[0]
    holes = _block_holes(base)
    rail_edge = -max(layer.rail_width_mm for layer in layers) / 2
    block_edge = -max(layer.width_mm for layer in layers) / 2
    return [
        *(shape for layer in layers for shape in _plan(layer, start, end, first_hole)),
        Line((start - margin / 3, 0), (end + margin / 3, 0), "centre"),
        *measure("length_mm", "above", along_side),
        *(measure("body_length_mm", "above", along_side) if len(layers) == 1 else ()),
        *measure("hole_span_along_mm", "above", holes_along),
        *measure("hole_span_across_mm", "left", holes_across),
        *measure("rail_pitch_mm", "above", pitch),
        *measure("rail_hole_span_mm", "right", rows),
        *measure.callout((holes[-1][0] if holes else 0, block_edge), _block_hole_text),
        *measure.callout(((half + end) / 2, rail_edge), _rail_hole_text),
    ]


@dataclass(frozen=True, slots=True)
class _Measurer:
    """Writes each figure once, numbered with the parts that have it unless all of them do."""

    layers: Sequence[Layer]
    part_count: int

    def __call__(self, column: str, side: Side, ends: Ends) -> Iterator[Dimension]:
        for layer, text in self._distinct(lambda layer: layer.text(column)):
            yield Dimension(*ends(layer, getattr(layer.block, column)), text, side, layer.style())

    def callout(self, at: Point, describe: Callable[[Layer], str | None]) -> Iterator[Label]:
        if texts := [text for _, text in self._distinct(describe)]:
            yield Label(at, "\n".join(texts), "below")

    def _distinct(self, describe: Callable[[Layer], str | None]) -> Iterator[tuple[Layer, str]]:
        sharing: dict[str, list[Layer]] = {}
        for layer in self.layers:
            if text := describe(layer):
                sharing.setdefault(text, []).append(layer)
        for text, layers in sharing.items():
            numerals = "".join(NUMERALS[layer.index] for layer in layers)
            yield layers[0], text if len(layers) == self.part_count else f"{numerals} {text}"


def _section(layer: Layer, height: float, rail_height: float) -> Iterator[Shape]:
    half, rail, block = layer.width_mm / 2, layer.rail_width_mm / 2, layer.block
    yield Rectangle((0, rail_height / 2), 2 * rail, rail_height, layer.style("base"))
    if block.clearance_mm:
        low = block.clearance_mm
        right = [(rail, rail_height), (rail, low), (half, low), (half, height)]
        yield Polygon(right + [(-y, z) for y, z in reversed(right)], layer.style("part"))
    else:
        # How far down the block reaches is unknown, so its outline stays open below.
        yield Line((-half, height), (half, height), layer.style())
        for y in (-half, half):
            yield Line((y, height), (y, rail_height), layer.style())
    if layer.index == 0:
        for y in sorted({y for _, y in _block_holes(layer)}):
            yield Line((y, height), (y, (height + rail_height) / 2), "centre")


def _plan(layer: Layer, start: float, end: float, first_hole: float) -> Iterator[Shape]:
    block = layer.block
    yield Rectangle(((start + end) / 2, 0), end - start, layer.rail_width_mm, layer.style("base"))
    yield Rectangle((0, 0), layer.length_mm, layer.width_mm, layer.style("part"))
    if block.body_length_mm and layer.index == 0:
        yield Rectangle((0, 0), block.body_length_mm, layer.width_mm, "outline")
    thread = _THREAD.match(block.block_thread or "")
    diameter = float(thread[1]) if thread else block.through_hole_mm
    for centre in _block_holes(layer):
        yield from _hole(layer, centre, [diameter])
    if block.rail_pitch_mm and block.rail_hole_span_mm is not None:
        for x in (first_hole, first_hole + block.rail_pitch_mm):
            for y in _either_side(block.rail_hole_span_mm):
                yield from _hole(layer, (x, y), [block.rail_hole_mm, block.rail_counterbore_mm])


def _either_side(span: float) -> list[float]:
    return [-span / 2, span / 2] if span else [0]


def _block_holes(layer: Layer) -> list[Point]:
    along, across = layer.block.hole_span_along_mm, layer.block.hole_span_across_mm
    if along is None or across is None:
        return []
    return [(x, y) for x in _either_side(along) for y in _either_side(across)]


def _hole(layer: Layer, centre: Point, diameters: list[float | None]) -> Iterator[Shape]:
    """A cross where the hole is, in a circle for each diameter that is known."""
    yield from (Circle(centre, diameter, layer.style()) for diameter in diameters if diameter)
    (x, y), arm = centre, layer.rail_width_mm / 14
    yield Line((x - arm, y), (x + arm, y), layer.style())
    yield Line((x, y - arm), (x, y + arm), layer.style())


def _block_hole_text(layer: Layer) -> str | None:
    return layer.text("block_thread") or layer.text("through_hole_mm", "Ø")


def _rail_hole_text(layer: Layer) -> str:
    sizes = layer.text("rail_hole_mm", "Ø"), layer.text("rail_counterbore_mm", "Ø")
    return " / ".join(filter(None, sizes))
