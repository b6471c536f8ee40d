"""A rail from above: the whole of a short one, or the two ends of a long one."""

from collections.abc import Iterator

from calc.rail import Layout
from lgbot.figures import Circle, Dimension, Line, Projection, Rectangle, Shape, Sketch
from lgbot.wording import Words

_MOST_HOLES_DRAWN = 10
_HOLES_AT_AN_END = 4


def rail_sketch(
    title: str,
    rail: Layout,
    pitch_mm: float,
    width_mm: float,
    hole_mm: float,
    row_span_mm: float,
    words: Words,
) -> Sketch:
    """`row_span_mm` is between two rows of holes, and 0 for one row."""

    def stretch(holes: int, first: float | None, last: float | None) -> Iterator[Shape]:
        """A run of holes between two end distances. With None, the rail runs on at that side."""
        centres = [(first or pitch_mm / 2) + index * pitch_mm for index in range(holes)]
        length = centres[-1] + (last or pitch_mm / 2)
        yield Rectangle((length / 2, 0), length, width_mm, "base")
        for y in {-row_span_mm / 2, row_span_mm / 2}:
            yield Line((0, y), (length, y), "centre")
            yield from (Circle((x, y), hole_mm) for x in centres)
        spans = [(centres[0], centres[1])] if holes > 1 else []
        spans += [(0, centres[0])] if first else []
        spans += [(centres[-1], length)] if last else []
        yield from (Dimension((a, 0), (b, 0), f"{round(b - a, 2):g}") for a, b in spans)

    first, last = rail.end_mm
    if rail.holes <= _MOST_HOLES_DRAWN:
        whole = Dimension((0, 0), (rail.length_mm, 0), f"{rail.length_mm:g}", "above")
        return Sketch(title, [Projection("", [*stretch(rail.holes, first, last), whole])])
    views = [
        Projection(words("rail.drawing.first"), list(stretch(_HOLES_AT_AN_END, first, None))),
        Projection(words("rail.drawing.last"), list(stretch(_HOLES_AT_AN_END, None, last))),
    ]
    return Sketch(title, views)
