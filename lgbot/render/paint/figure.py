"""Any figure, with its title, legend and notes, as a drawing of a given width."""

from reportlab.graphics.shapes import Drawing, Group

from lgbot.figures import BarChart, Chart, Figure, Sketch
from lgbot.render.paint.chart import draw_bar_chart, draw_chart
from lgbot.render.paint.font import FONT
from lgbot.render.paint.labels import caption, legend
from lgbot.render.paint.palette import INK, STYLES
from lgbot.render.paint.pen import Pen
from lgbot.render.paint.sketch import draw_sketch

_PLOT_HEIGHT = 120.0
_TALLEST = 700.0


def paint(figure: Figure, width: float, sketch_height: float = 440) -> Drawing:
    """The figure, `width` points wide and as tall as it needs, which is never more than a page."""
    match figure:
        case Sketch():
            body = draw_sketch(figure, width, sketch_height)
            keys = [(key.text, STYLES[key.style]) for key in figure.legend]
        case Chart():
            body, keys = draw_chart(figure, width, _PLOT_HEIGHT)
        case BarChart():
            body, keys = draw_bar_chart(figure, width, _PLOT_HEIGHT)
    pen = Pen()
    pen.place_below(caption(figure.title, width, INK, 11), 0)
    pen.place_below(body, 9, width / 2 - body.extent.centre[0])
    pen.place_below(legend([key for key in keys if key[0]], width), 9)
    for note in figure.notes:
        pen.place_below(caption(note, width, size=8), 5)
    return _drawing(pen, width)


def _drawing(pen: Pen, width: float) -> Drawing:
    extent = pen.extent
    left, height = min(extent.left, 0), extent.height + 2
    # Only a crowd of labels or notes makes this less than 1.
    shrink = min(1, width / ((extent.right - left) or 1), _TALLEST / height)
    transform = (shrink, 0, 0, shrink, -left * shrink, (1 - extent.bottom) * shrink)
    content = Group(pen.group, transform=transform)
    return Drawing(width, height * shrink, content, initialFontName=FONT)
