"""One view of a sketch, at a given scale."""

import math

from lgbot.figures import (
    Arrow,
    Axes,
    Circle,
    Dimension,
    Label,
    Line,
    Mass,
    Point,
    Polygon,
    Projection,
    Rectangle,
    Shape,
    Side,
)
from lgbot.render.paint.dimensions import draw_dimensions
from lgbot.render.paint.labels import Labels
from lgbot.render.paint.palette import BLUE, INK, STYLES, WHITE, Stroke
from lgbot.render.paint.pen import Box, Pen, along

_WAYS: dict[Side | None, Point] = {
    None: (0, 0),
    "above": (0, 1),
    "below": (0, -1),
    "left": (-1, 0),
    "right": (1, 0),
}
_MARKER = 4.5


def points_of(shape: Shape) -> list[Point]:
    """The points that bound a shape, in millimetres."""
    match shape:
        case Line() | Dimension():
            return [shape.start, shape.end]
        case Rectangle():
            return Box.centred(shape.centre, shape.width_mm, shape.height_mm).corners
        case Polygon():
            return list(shape.points)
        case Circle():
            return Box.around([shape.centre], shape.diameter_mm / 2).corners
        case _:
            return [shape.at]


def draw_projection(view: Projection, scale: float) -> Pen:
    """`scale` is in points per millimetre, and the view's origin stays at the pen's."""
    pen, markers, labels = Pen(), Pen(), Labels()
    for shape in view.shapes:
        points = [(x * scale, y * scale) for x, y in points_of(shape)]
        match shape:
            case Line():
                pen.line(points, STYLES[shape.style])
            case Rectangle() | Polygon():
                pen.polygon(points, STYLES[shape.style])
            case Circle():
                box = Box.around(points)
                pen.circle(box.centre, box.width / 2, STYLES[shape.style])
            case Label():
                labels.add(points[0], shape.text, _WAYS[shape.side], STYLES[shape.style].colour)
            case Arrow():
                stroke = Stroke(STYLES[shape.style].colour, 1.1)
                _arrow(markers, labels, points[0], shape.direction, shape.text, stroke, 28)
            case Axes():
                _arrow(markers, labels, points[0], (1, 0), shape.right, Stroke(BLUE, 0.7), 20)
                _arrow(markers, labels, points[0], (0, 1), shape.up, Stroke(BLUE, 0.7), 20)
            case Mass():
                _mass(markers, labels, points[0], shape.text)
    pen.place(markers)
    # Dimensions keep outside the labels, which are placed last to lie over their lines.
    texts = Pen()
    labels.draw(texts)
    pen.make_room_for(texts)
    draw_dimensions(pen, view.shapes, scale)
    pen.place(texts)
    return pen


def _arrow(
    pen: Pen, labels: Labels, at: Point, way: Point, text: str, stroke: Stroke, length: float
) -> None:
    if not any(way):
        pen.circle(at, _MARKER + 2, stroke)
        labels.keep_clear(Box.around([at], _MARKER + 2))
        labels.add(at, text, (1, 0), stroke.colour, _MARKER + 4)
        return
    tip = along(at, way, length)
    pen.line([at, along(at, way, length - 4)], stroke)
    pen.arrowhead(tip, way, stroke.colour, 7 * math.sqrt(stroke.width))
    labels.keep_clear_of_line(at, tip)
    labels.add(tip, text, way, stroke.colour, 2)


def _mass(pen: Pen, labels: Labels, at: Point, text: str) -> None:
    pen.circle(at, _MARKER, Stroke(INK, 0.7, fill=WHITE))
    for start in (0, 180):
        angles = (math.radians(start + step) for step in range(0, 91, 15))
        arc = [along(at, (math.cos(angle), math.sin(angle)), _MARKER) for angle in angles]
        pen.polygon([at, *arc], Stroke(INK, 0, fill=INK))
    labels.keep_clear(Box.around([at], _MARKER))
    labels.add(at, text, (1, 0), INK, _MARKER + 2)
