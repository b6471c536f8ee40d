"""Figures as one PNG, laid out for a phone."""

from collections.abc import Sequence
from contextlib import closing
from io import BytesIO

import pypdfium2  # type: ignore[import-untyped]
from reportlab.pdfgen.canvas import Canvas

from lgbot.figures import Figure
from lgbot.render.paint.figure import paint
from lgbot.render.paint.font import RENDERING, load_font

# A page about as many points wide as a phone's screen shows its text at the size it was set in.
_PAGE_WIDTH = 360.0
_MARGIN = 12.0
_PIXELS_PER_POINT = 3


def picture(figures: Sequence[Figure]) -> bytes:
    """The figures, one under another."""
    png = BytesIO()
    with (
        RENDERING,
        closing(pypdfium2.PdfDocument(_page(figures))) as document,
        closing(document[0].render(scale=_PIXELS_PER_POINT)) as bitmap,
    ):
        bitmap.to_pil().save(png, "PNG", compress_level=3)
    return png.getvalue()


def _page(figures: Sequence[Figure]) -> bytes:
    load_font()
    drawings = [paint(figure, _PAGE_WIDTH - 2 * _MARGIN) for figure in figures]
    top = sum(drawing.height + 2 * _MARGIN for drawing in drawings)
    pdf = BytesIO()
    canvas = Canvas(pdf, pagesize=(_PAGE_WIDTH, top))
    for drawing in drawings:
        drawing.drawOn(canvas, _MARGIN, top - _MARGIN - drawing.height)
        top -= drawing.height + 2 * _MARGIN
    canvas.save()
    return pdf.getvalue()
