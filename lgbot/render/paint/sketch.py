"""A sketch's views, at the largest common scale that fits the page."""

from collections.abc import Callable, Sequence

from lgbot.figures import Projection, Sketch
from lgbot.render.paint.labels import caption
from lgbot.render.paint.pen import Box, Pen
from lgbot.render.paint.projection import draw_projection, points_of

_GAP = 14.0
_LARGEST_SCALE = 12.0  # points per millimetre: about four times life size

Arrangement = Callable[[Sequence[Projection], float, float], Pen]


def draw_sketch(sketch: Sketch, width: float, height: float) -> Pen:
    beside_scale, beside = _fit(_side_by_side, sketch.views, width, height)
    stacked_scale, stacked = _fit(_stacked, sketch.views, width, height)
    # A stack takes more of the page, so it has to be clearly larger to be worth it.
    return stacked if stacked_scale > 1.25 * beside_scale else beside


def _fit(
    arrange: Arrangement, views: Sequence[Projection], width: float, height: float
) -> tuple[float, Pen]:
    """Shrink until it fits. Text keeps its size, so the extent has to be found by drawing."""
    scale = _LARGEST_SCALE
    for view in views:
        box = Box.around([(0, 0), *(point for shape in view.shapes for point in points_of(shape))])
        scale = min(scale, width / (box.width or 1), height / (box.height or 1))
    # Where rows of dimensions alone fill the height, the sketch grows rather than shrink to a dot.
    least = scale * 0.5
    for _ in range(12):
        pen = arrange(views, scale, width)
        room = width / (pen.extent.width or 1)
        if scale > least:
            room = min(room, max(height / (pen.extent.height or 1), least / scale))
        if room >= 1:
            break
        scale *= room * 0.97
    return scale, pen


def _side_by_side(views: Sequence[Projection], scale: float, width: float) -> Pen:
    drawn = [draw_projection(view, scale) for view in views]
    titles = [caption(view.title, width / len(views) - _GAP) for view in views]
    widths = [max(a.extent.width, b.extent.width) for a, b in zip(drawn, titles, strict=True)]
    gap = max(_GAP, (width - sum(widths)) / (len(views) + 1))
    top = max(view.extent.height for view in drawn) / 2
    pen, x = Pen(), 0.0
    for view, title, column in zip(drawn, titles, widths, strict=True):
        pen.place(view, x + column / 2 - view.extent.centre[0], -view.extent.centre[1])
        pen.place(title, x + column / 2 - title.extent.centre[0], top + 6 - title.extent.bottom)
        x += column + gap
    return pen


def _stacked(views: Sequence[Projection], scale: float, width: float) -> Pen:
    """Origins are one above another, so that the views read as projections of each other."""
    pen = Pen()
    for view in views:
        body, title = draw_projection(view, scale), caption(view.title, width)
        pen.place_below(title, _GAP, -title.extent.centre[0])
        pen.place_below(body, 6)
    return pen
