"""Text and tables for the PDF sheet.

Lines are broken here and handed to reportlab as plain table cells. So Chinese and Latin text wrap
alike, anything can split across pages, and no text is ever read as markup.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from reportlab.lib.colors import Color
from reportlab.lib.pagesizes import A4
from reportlab.platypus import CondPageBreak, Flowable, LongTable, Spacer

from lgbot.render.paint.font import FONT, text_width, widest_word, wrap
from lgbot.render.paint.palette import BLUE, INK, MUTED, RULE, TINT

MARGIN = 50.0
WIDTH = A4[0] - 2 * MARGIN

_SIZE = 9.0
_PADDING = 4.0
_MOST_LINES = 15
_ROWS_KEPT_TOGETHER = 8
_LONG_LABEL = 100.0
_SHORT_FACT = WIDTH / 2 - 4 * _PADDING
_FIGURE = re.compile(r"([≤≥] )?[-−+±]?[\d∞][\d,.e-]*( ?[^\s\d]{1,9})?|[–-]?")
_ALL = (0, 0), (-1, -1)

Rows = Sequence[Sequence[str]]
Rule = tuple[Any, ...]


def heading(text: str, rows: int = 3) -> list[Flowable]:
    """A heading, on the next page if a short table under it would split. Empty, it is a gap."""
    room = CondPageBreak(55 + 16 * min(rows, _ROWS_KEPT_TOGETHER))
    if not text:
        return [room, Spacer(0, 8)]
    rule = ("LINEBELOW", *_ALL, 0.7, BLUE)
    return [room, Spacer(0, 10), passage(text, 11, BLUE, rule), Spacer(0, 2)]


def passage(text: str, size: float = _SIZE, colour: Color = INK, *rules: Rule) -> Flowable:
    return grid([[text]], [WIDTH], ("TEXTCOLOR", *_ALL, colour), *rules, size=size)


def callout(text: str, colour: Color, size: float = _SIZE, title: str = "") -> Flowable:
    """Text on a tint, with a coloured bar at its side."""
    rules: list[Rule] = [("BACKGROUND", *_ALL, TINT), ("BACKGROUND", (0, 0), (0, -1), colour)]
    rules += [
        ("TOPPADDING", (0, 0), (-1, 0), size / 2),
        ("BOTTOMPADDING", (0, -1), (-1, -1), size / 2),
    ]
    if title:
        rules += [("TEXTCOLOR", (0, 0), (-1, 0), BLUE), ("NOSPLIT", (0, 0), (-1, int(bool(text))))]
    return grid(
        [["", "", part] for part in (title, text) if part], [3, 3, WIDTH - 6], *rules, size=size
    )


def facts(rows: Sequence[tuple[str, str]]) -> Flowable:
    """Labels and values, in two columns if they are many and short."""
    labels = max(text_width(label, _SIZE) for label, _ in rows)
    values = max(text_width(value, _SIZE) for _, value in rows)
    rules: list[Rule] = [("LINEBELOW", *_ALL, 0.3, RULE), ("TEXTCOLOR", (0, 0), (0, -1), MUTED)]
    # A long label may take two lines, but a value should be read in one.
    if len(rows) < 6 or min(labels, _LONG_LABEL) + values > _SHORT_FACT:
        label_width = min(labels + 5 * _PADDING, WIDTH * 0.4)
        return grid(rows, [label_width, WIDTH - label_width], *rules)
    half = (len(rows) + 1) // 2
    pairs = zip(rows[:half], [*rows[half:], ("", "")], strict=False)
    spare = _SHORT_FACT - labels - values
    label_width = labels + 2 * _PADDING + min(spare, spare / 3)
    widths = [label_width, WIDTH / 2 - label_width] * 2
    rules.append(("TEXTCOLOR", (2, 0), (2, -1), MUTED))
    return grid([[*left, *right] for left, right in pairs], widths, *rules)


def table(header: Sequence[str], rows: Rows, widths: Sequence[float] = ()) -> Flowable:
    """A table whose header repeats on every page. Columns of figures are set to the right."""
    columns = list(zip(header, *rows, strict=True))
    size = next((size for size in (8.5, 7.5) if sum(_least_widths(columns, size)) <= WIDTH), 6.5)
    rules: list[Rule] = [("BACKGROUND", (0, 0), (-1, 0), TINT), ("LINEBELOW", *_ALL, 0.3, RULE)]
    rules += [
        ("ALIGN", (index, 0), (index, -1), "RIGHT")
        for index, column in enumerate(columns)
        if index and all(map(_FIGURE.fullmatch, column[1:]))
    ]
    return grid([header, *rows], widths or _widths(columns, size), *rules, size=size, repeat=1)


def grid(
    rows: Rows, widths: Sequence[float], *rules: Rule, size: float = _SIZE, repeat: int = 0
) -> Flowable:
    cells = [piece for row in rows for piece in _pieces(row, widths, size)]
    style: list[Rule] = [
        ("FONT", *_ALL, FONT, size, size * 1.35),
        ("TEXTCOLOR", *_ALL, INK),
        ("VALIGN", *_ALL, "TOP"),
        *((f"{side}PADDING", *_ALL, _PADDING) for side in ("LEFT", "RIGHT")),
        *((f"{side}PADDING", *_ALL, 2) for side in ("TOP", "BOTTOM")),
    ]
    return LongTable(cells, widths, style=[*style, *rules], repeatRows=repeat)


def _pieces(row: Sequence[str], widths: Sequence[float], size: float) -> Iterator[list[str]]:
    """The row, wrapped. Pages break only between rows, so a very tall one becomes several."""
    cells = [
        wrap(text.replace("`", ""), width - 2 * _PADDING + 0.01, size)
        for text, width in zip(row, widths, strict=True)
    ]
    for start in range(0, max(map(len, cells)), _MOST_LINES):
        yield ["\n".join(lines[start : start + _MOST_LINES]) for lines in cells]


def _least_widths(columns: Rows, size: float) -> list[float]:
    widest = (max(widest_word(cell, size) for cell in column) for column in columns)
    return [min(width + 2 * _PADDING, WIDTH / 3) for width in widest]


def _widths(columns: Rows, size: float) -> list[float]:
    """Each column gets its longest word, then the narrowest get all that they want first."""
    widths = _least_widths(columns, size)
    wanted = [max(text_width(cell, size) for cell in column) + 2 * _PADDING for column in columns]
    order = sorted(range(len(columns)), key=lambda index: wanted[index] - widths[index])
    for done, index in enumerate(order):
        share = max(WIDTH - sum(widths), 0) / (len(columns) - done)
        widths[index] = min(wanted[index], widths[index] + share)
    return [width * WIDTH / sum(widths) for width in widths]
