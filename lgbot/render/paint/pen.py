"""Drawing on paper, in points, while keeping the extent of what has been drawn."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from reportlab.graphics import shapes
from reportlab.lib.colors import Color

from lgbot.figures import Point
from lgbot.render.paint.font import FONT, printable, text_width
from lgbot.render.paint.palette import INK, WHITE, Stroke

TEXT_SIZE = 8.5
LINE_HEIGHT = 11.5


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point], margin: float = 0.0) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @classmethod
    def centred(cls, centre: Point, width: float, height: float) -> "Box":
        x, y = centre
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> list[Point]:
        left, bottom, right, top = self
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def holds(self, other: "Box") -> bool:
        return Box.around(self.corners + other.corners) == self


class Pen:
    def __init__(self) -> None:
        self.group = shapes.Group()
        self._reached: list[Point] = []

    @property
    def extent(self) -> Box:
        return Box.around(self._reached or [(0.0, 0.0)])

    def line(self, points: Sequence[Point], stroke: Stroke) -> None:
        self._add(shapes.PolyLine(_flat(points), **_edge(stroke)), points)

    def polygon(self, points: Sequence[Point], stroke: Stroke) -> None:
        self._add(shapes.Polygon(_flat(points), fillColor=stroke.fill, **_edge(stroke)), points)

    def circle(self, centre: Point, radius: float, stroke: Stroke) -> None:
        circle = shapes.Circle(*centre, radius, fillColor=stroke.fill, **_edge(stroke))
        self._add(circle, Box.around([centre], radius).corners)

    def patch(self, box: Box, colour: Color) -> None:
        self.polygon(box.corners, Stroke(colour, 0, fill=colour))

    def arrowhead(self, tip: Point, direction: Point, colour: Color, length: float = 5.0) -> None:
        dx, dy = (length * part for part in unit(direction))
        x, y = tip[0] - dx, tip[1] - dy
        barbs = [(x - dy / 4, y + dx / 4), (x + dy / 4, y - dx / 4)]
        self.polygon([tip, *barbs], Stroke(colour, 0.2, fill=colour))

    def text(
        self,
        centre: Point,
        text: str,
        colour: Color = INK,
        size: float = TEXT_SIZE,
        *,
        upright: bool = False,
        backed: bool = False,
    ) -> None:
        """One line of text. `upright` reads upwards, and `backed` fades what lies under it."""
        width = text_width(text, size)
        box = Box.centred(centre, *((size, width) if upright else (width, size)))
        if backed:
            self.patch(box, WHITE.clone(alpha=0.8))
        string = shapes.String(
            -width / 2,
            -0.35 * size,
            printable(text),
            fontName=FONT,
            fontSize=size,
            fillColor=colour,
        )
        turn = (0, 1, -1, 0) if upright else (1, 0, 0, 1)
        self._add(shapes.Group(string, transform=(*turn, *centre)), box.corners)

    def text_from(
        self, start: Point, text: str, colour: Color = INK, size: float = TEXT_SIZE
    ) -> None:
        """Text whose left end is at `start`."""
        self.text((start[0] + text_width(text, size) / 2, start[1]), text, colour, size)

    def make_room_for(self, other: "Pen") -> None:
        self._reached.extend(other._reached)

    def place(self, other: "Pen", dx: float = 0.0, dy: float = 0.0) -> None:
        if other._reached:
            moved = shapes.Group(other.group, transform=(1, 0, 0, 1, dx, dy))
            self._add(moved, [(x + dx, y + dy) for x, y in other.extent.corners])

    def place_below(self, other: "Pen", gap: float, dx: float = 0.0) -> None:
        self.place(other, dx, self.extent.bottom - gap - other.extent.top)

    def _add(self, shape: shapes.Shape, reach: Iterable[Point]) -> None:
        self.group.add(shape)
        self._reached.extend(reach)


def unit(direction: Point) -> Point:
    length = math.hypot(*direction)
    return (direction[0] / length, direction[1] / length) if length else (0.0, 0.0)


def along(start: Point, direction: Point, distance: float) -> Point:
    dx, dy = unit(direction)
    return start[0] + dx * distance, start[1] + dy * distance


def _flat(points: Sequence[Point]) -> list[float]:
    return [coordinate for point in points for coordinate in point]


def _edge(stroke: Stroke) -> dict[str, Any]:
    return {
        "strokeColor": stroke.colour if stroke.width else None,
        "strokeWidth": stroke.width,
        "strokeDashArray": list(stroke.dashes) or None,
        "strokeLineJoin": 1,
    }
