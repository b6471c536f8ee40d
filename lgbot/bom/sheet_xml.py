"""A worksheet's rows as XML. XlsxWriter takes several times as long over each cell."""

import math
import re
from collections.abc import Sequence
from datetime import date, time, timedelta
from enum import IntEnum
from functools import lru_cache, partial

from lgbot.bom.sheets import Cell

_LONGEST_TEXT = 32_767
_REMEMBERED_CELLS = 8192
# What XML can't hold is spelled _x0001_, so text that already looks like that is escaped too.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class Style(IntEnum):
    """The number of a cell's format in the workbook."""

    PLAIN = 0
    HEADING = 1
    DOUBT = 2
    DATE = 3
    TIME = 4


def column_letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


@lru_cache(16)
def _openings(width: int) -> list[str]:
    return [f'<c r="{column_letters(index)}' for index in range(width)]


class RowWriter:
    """Remembers its latest cells, since a list says the same things over and over."""

    def __init__(self) -> None:
        self._endings = {
            style: lru_cache(_REMEMBERED_CELLS, typed=True)(partial(_ending, style))
            for style in Style
        }

    def xml(self, number: int, cells: Sequence[Cell], style: Style) -> str:
        if not cells:
            return ""
        # Each cell is its column, its row and the rest.
        pieces = [f'{number}"'] * (3 * len(cells))
        pieces[::3], pieces[2::3] = _openings(len(cells)), map(self._endings[style], cells)
        return f'<row r="{number}">{"".join(pieces)}</row>'


def _ending(style: Style, cell: Cell) -> str:
    """What follows a cell's address. Text is only ever text, never a formula or a link."""
    styled = f' s="{style:d}"' if style else ""
    if cell is None or cell == "":
        return "/>"
    if isinstance(cell, str):
        text = cell[:_LONGEST_TEXT]
        spaced = ' xml:space="preserve"' if text != text.strip() else ""
        return f'{styled} t="inlineStr"><is><t{spaced}>{_escaped(text)}</t></is></c>'
    if isinstance(cell, bool):
        return f'{styled} t="b"><v>{cell:d}</v></c>'
    if isinstance(cell, date | time | timedelta):
        from openpyxl.utils.datetime import to_excel

        style = Style.DATE if isinstance(cell, date) else Style.TIME
        days = to_excel(cell)  # type: ignore[no-untyped-call]
        return f' s="{style:d}"><v>{days:.16G}</v></c>'
    if not math.isfinite(cell):
        return f'{styled} t="e"><v>#NUM!</v></c>'
    return f"{styled}><v>{cell:.16G}</v></c>"


def _escaped(text: str) -> str:
    if "_x" in text or not text.isprintable():
        text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
