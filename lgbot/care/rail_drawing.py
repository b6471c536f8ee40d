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

    def stretch(first: int, last: int) -> Iterator[Shape]:
        """From hole `first` to hole `last`, and on to the rail's end where that comes next."""
        centres = [rail.end_mm[0] + index * pitch_mm for index in range(first, last + 1)]
        left = centres[0] - pitch_mm / 2 if first else 0
        right = rail.length_mm if last == rail.holes - 1 else centres[-1] + pitch_mm / 2
        yield Rectangle(((left + right) / 2, 0), right - left, width_mm, "base")
        for y in {-row_span_mm / 2, row_span_mm / 2}:
            yield Line((left, y), (right, y), "centre")
            yield from (Circle((x, y), hole_mm) for x in centres)
        spans = [(centres[0], centres[1])] if len(centres) > 1 else []
        spans += [] if first else [(left, centres[0])]
        spans += [(centres[-1], right)] if last == rail.holes - 1 else []
        yield from (Dimension((a, 0), (b, 0), f"{round(b - a, 2):g}") for a, b in spans)

    last = rail.holes - 1
    if rail.holes <= _MOST_HOLES_DRAWN:
        whole = Dimension((0, 0), (rail.length_mm, 0), f"{rail.length_mm:g}", "above")
        return Sketch(title, [Projection("", [*stretch(0, last), whole])])
    ends = {"first": (0, _HOLES_AT_AN_END - 1), "last": (last - _HOLES_AT_AN_END + 1, last)}
    return Sketch(
        title,
        [
            Projection(words(f"rail.drawing.{end}"), list(stretch(*holes)))
            for end, holes in ends.items()
        ],
    )
