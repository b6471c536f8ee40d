"""Numbers in a file, whichever marks it uses for decimals and thousands."""

import re
from collections.abc import Iterable
from typing import Literal

from catalogs.files.textfiles import Grid

DecimalMark = Literal[".", ","] | None

_CLEAR_DECIMAL = re.compile(r"-?[\d .,]*\d([.,])\d{1,2}")
_EITHER_WAY = re.compile(r"-?[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = re.compile(r"-?[1-9]\d{0,2}([., '\u00a0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_SAMPLE_ROWS = 2000


def decimal_mark(grid: Grid) -> DecimalMark:
    """What the file's other figures show, or else its separator. None where neither tells."""
    cells: Iterable[str] = (cell.strip() for row in grid.rows[:_SAMPLE_ROWS] for cell in row)
    marks = {match[1] for cell in cells if (match := _CLEAR_DECIMAL.fullmatch(cell))}
    if len(marks) == 1:
        return "." if "." in marks else ","
    return None if grid.separator == ";" else "."


def plain_number(text: str, mark: DecimalMark) -> str | None:
    """`text` as Python writes a number. None for one like 1.200 where `mark` is unknown."""
    if either := _EITHER_WAY.fullmatch(text):
        return mark and text.replace(either[1], "." if either[1] == mark else "")
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped[1], "")
    return text.replace(",", ".")
