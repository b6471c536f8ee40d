"""Dimension lines, stacked outside a view with the shortest nearest."""

from collections.abc import Sequence
from typing import NamedTuple

from lgbot.figures import Dimension, Label, Point, Shape, Side
from lgbot.render.paint.font import text_width
from lgbot.render.paint.palette import STYLES, Stroke
from lgbot.render.paint.pen import TEXT_SIZE, Box, Pen

_ROW = 15.0
_ROOM_FOR_ARROWS = 13.0


class _Span(NamedTuple):
    """Where a dimension and its text lie along their side of the view."""

    dimension: Dimension
    low: float
    high: float
    text_at: float
    reach: tuple[float, float]


def draw_dimensions(pen: Pen, shapes: Sequence[Shape], scale: float) -> None:
    """Draw the dimensions around all that `pen` has drawn. `scale` is in points per millimetre."""
    view, texts = pen.extent, Pen()
    rows: dict[tuple[Side, int], list[_Span]] = {}
    spans = [_span(shape, scale, view) for shape in shapes if isinstance(shape, Dimension)]
    written_on = {shape.at for shape in shapes if isinstance(shape, Label) and not shape.side}
    for span in sorted(spans, key=lambda span: span.high - span.low):
        side, row = span.dimension.side, 0
        while any(_clash(span, other) for other in rows.setdefault((side, row), [])):
            row += 1
        rows[side, row].append(span)
        _draw(pen, texts, span, _level(view, side, row), scale, written_on)
    pen.place(texts)


def _is_vertical(dimension: Dimension) -> bool:
    return dimension.side in ("left", "right")


def _span(dimension: Dimension, scale: float, view: Box) -> _Span:
    axis = int(_is_vertical(dimension))
    low, high = sorted(point[axis] * scale for point in (dimension.start, dimension.end))
    width = text_width(dimension.text, TEXT_SIZE) + 4
    middle = (low + high) / 2
    if width <= high - low:
        return _Span(dimension, low, high, middle, (low, high))
    # Text that doesn't fit between the ends goes beside them, towards the middle of the view.
    if middle <= view.centre[axis]:
        return _Span(dimension, low, high, high + 4 + width / 2, (low - 7, high + 4 + width))
    return _Span(dimension, low, high, low - 4 - width / 2, (low - 4 - width, high + 7))


def _clash(one: _Span, other: _Span) -> bool:
    return one.reach[0] < other.reach[1] - 0.01 and other.reach[0] < one.reach[1] - 0.01


def _level(view: Box, side: Side, row: int) -> float:
    # Text stands above or left of its line, so the other two sides leave room for it first.
    return {
        "above": view.top + 8 + row * _ROW,
        "left": view.left - 8 - row * _ROW,
        "below": view.bottom - (row + 1) * _ROW - 1,
        "right": view.right + (row + 1) * _ROW + 1,
    }[side]


def _draw(
    pen: Pen, texts: Pen, span: _Span, level: float, scale: float, written_on: set[Point]
) -> None:
    dimension = span.dimension
    vertical = _is_vertical(dimension)
    colour = STYLES[dimension.style].colour

    def point(along: float, across: float) -> Point:
        return (across, along) if vertical else (along, across)

    overshoot = 2 if dimension.side in ("above", "right") else -2
    for end in (dimension.start, dimension.end):
        along, across = point(end[0] * scale, end[1] * scale)
        gap = 3 * overshoot if end in written_on else 0
        pen.line(
            [point(along, across + gap), point(along, level + overshoot)], Stroke(colour, 0.25)
        )
    pen.line([point(end, level) for end in span.reach], Stroke(colour, 0.4))
    outwards = 1 if span.high - span.low >= _ROOM_FOR_ARROWS else -1
    pen.arrowhead(point(span.low, level), point(-outwards, 0), colour)
    pen.arrowhead(point(span.high, level), point(outwards, 0), colour)
    centre = point(span.text_at, level + (-6 if vertical else 6))
    texts.text(centre, dimension.text, colour, upright=vertical, backed=True)
