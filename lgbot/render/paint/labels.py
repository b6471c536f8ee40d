"""Text on a figure: labels that keep clear of each other, legends and captions."""

import math
from collections.abc import Iterator, Sequence

from reportlab.lib.colors import Color

from lgbot.figures import Point
from lgbot.render.paint.font import text_width, wrap
from lgbot.render.paint.palette import INK, MUTED, Stroke
from lgbot.render.paint.pen import LINE_HEIGHT, TEXT_SIZE, Box, Pen, along, unit

_LABEL_WIDTH = 130.0
_AROUND = ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1))
_RING = 9.0
_SWATCH = 16.0


class Labels:
    """Collects labels, then puts each in the nearest free place, with a leader if that is far."""

    def __init__(self, within: Box | None = None) -> None:
        self._within = within
        self._taken: list[Box] = []
        self._wanted: list[tuple[Point, str, Point, Color, float]] = []

    def keep_clear(self, box: Box) -> None:
        self._taken.append(box)

    def keep_clear_of_line(self, start: Point, end: Point) -> None:
        way = (end[0] - start[0], end[1] - start[1])
        for distance in range(0, int(math.hypot(*way)) + 1, 5):
            self.keep_clear(Box.around([along(start, way, distance)], 1))

    def add(self, at: Point, text: str, way: Point, colour: Color = INK, gap: float = 3) -> None:
        """Ask for `text` at `gap` from `at` towards `way`, or centred on it if `way` is (0, 0)."""
        if text:
            self._wanted.append((at, text, way, colour, gap))

    def draw(self, pen: Pen) -> None:
        for at, text, way, colour, gap in self._wanted:
            lines = wrap(text, _LABEL_WIDTH, TEXT_SIZE)
            width = max(text_width(line, TEXT_SIZE) for line in lines) + 2
            places = list(_places(at, way, gap, width, len(lines) * LINE_HEIGHT - 1))
            box = next(filter(self._is_free, places), places[0])
            self.keep_clear(box)
            nearest = min(max(at[0], box.left), box.right), min(max(at[1], box.bottom), box.top)
            if math.dist(at, nearest) > gap + _RING / 2:
                pen.line([at, nearest], Stroke(colour, 0.3))
            for row, line in enumerate(lines):
                centre = box.centre[0], box.top + 0.5 - (row + 0.5) * LINE_HEIGHT
                pen.text(centre, line, colour, backed=True)

    def _is_free(self, box: Box) -> bool:
        inside = self._within is None or self._within.holds(box)
        return inside and not any(map(box.overlaps, self._taken))


def _places(at: Point, way: Point, gap: float, width: float, height: float) -> Iterator[Box]:
    for ring in range(12):
        for direction in (way, *_AROUND):
            x, y = along(at, direction, gap + ring * _RING)
            dx, dy = (round(part) for part in unit(direction))
            yield Box.centred((x + dx * width / 2, y + dy * height / 2), width, height)


def caption(text: str, width: float, colour: Color = MUTED, size: float = TEXT_SIZE) -> Pen:
    pen = Pen()
    for row, line in enumerate(wrap(text, width, size)):
        pen.text_from((0, -row * size * 1.35), line, colour, size)
    return pen


def legend(entries: Sequence[tuple[str, Stroke]], width: float) -> Pen:
    """Swatches and their names, in as many rows as they need."""
    pen = Pen()
    x = y = 0.0
    for text, stroke in entries:
        name = caption(text, width - _SWATCH - 4, INK)
        if x and x + _SWATCH + 4 + name.extent.width > width:
            x, y = 0.0, pen.extent.bottom - 8
        if stroke.fill:
            pen.polygon(Box(x + 4, y - 3.5, x + _SWATCH, y + 3.5).corners, stroke)
        else:
            pen.line([(x, y), (x + _SWATCH, y)], stroke)
        pen.place(name, x + _SWATCH + 4, y)
        x += _SWATCH + 14 + name.extent.width
    return pen
