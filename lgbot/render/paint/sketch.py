"""A sketch's views, in the arrangement and at the common scale that draw them largest."""

from collections.abc import Sequence
from typing import NamedTuple

from lgbot.figures import Projection, Sketch
from lgbot.render.paint.labels import caption
from lgbot.render.paint.pen import Box, Pen
from lgbot.render.paint.projection import draw_projection, points_of

_GAP = 14.0
_LARGEST_SCALE = 12.0  # points per millimetre: about four times life size

Rows = Sequence[Sequence[Projection]]


class _Fit(NamedTuple):
    merit: float
    pen: Pen


def draw_sketch(sketch: Sketch, width: float, height: float) -> Pen:
    views = sketch.views
    # The first few views have a row each, and the rest share the last.
    arrangements = [[*([view] for view in views[:n]), views[n:]] for n in range(len(views))]
    return max((_fit(rows, width, height) for rows in arrangements), key=lambda fit: fit.merit).pen


def _fit(rows: Rows, width: float, height: float) -> _Fit:
    """Shrink until it fits. Text keeps its size, so the extent has to be found by drawing."""
    scale = _LARGEST_SCALE
    for view in (view for row in rows for view in row):
        box = Box.around([(0, 0), *(point for shape in view.shapes for point in points_of(shape))])
        scale = min(scale, width / (box.width or 1), height / (box.height or 1))
    # Where rows of dimensions alone fill the height, the sketch grows rather than shrink to a dot.
    least = scale * 0.5
    for _ in range(12):
        pen = _arrange(rows, scale, width)
        spare_height = height / (pen.extent.height or 1)
        room = width / (pen.extent.width or 1)
        if scale > least:
            room = min(room, max(spare_height, least / scale))
        if room >= 1:
            break
        scale *= room * 0.97
    # A taller arrangement takes more of the page, so it has to be clearly larger to be worth it.
    return _Fit(scale * (spare_height**0.25 if spare_height > 1 else spare_height), pen)


def _arrange(rows: Rows, scale: float, width: float) -> Pen:
    """Origins are in line, so that the views read as projections of each other."""
    pen = Pen()
    for row in rows:
        pen.place_below(_row(row, scale, width), _GAP)
    return pen


def _row(views: Sequence[Projection], scale: float, width: float) -> Pen:
    """The views from left to right, with the first one's origin at the pen's."""
    bodies = [draw_projection(view, scale) for view in views]
    top = max(body.extent.top for body in bodies)
    pen = Pen()
    for index, (view, body) in enumerate(zip(views, bodies, strict=True)):
        title = caption(view.title, width / len(views) - _GAP)
        body.place(title, -title.extent.centre[0], top + 6 - title.extent.bottom)
        pen.place(body, pen.extent.right + _GAP - body.extent.left if index else 0)
    return pen
