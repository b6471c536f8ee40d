"""A worksheet's rows as XML. XlsxWriter takes several times as long over each cell."""

import math
import re
from collections.abc import Sequence
from datetime import date, time, timedelta
from enum import IntEnum
from functools import lru_cache

from lgbot.bom.sheets import Cell

_LONGEST_TEXT = 32_767
_REMEMBERED_CELLS = 20_000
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
def _openings(width: int) -> list[bytes]:
    return [f'<c r="{column_letters(index)}'.encode() for index in range(width)]


class _Endings(dict[Cell, bytes]):
    """The latest cells of one style, since a list says the same things over and over."""

    def __init__(self, style: Style) -> None:
        self._style = style

    def __missing__(self, cell: Cell) -> bytes:
        ending = _ending(self._style, cell).encode()
        if len(self) >= _REMEMBERED_CELLS:
            self.clear()
        # As keys, True and False are 1 and 0.
        if cell not in (0, 1):
            self[cell] = ending
        return ending


class RowWriter:
    def __init__(self) -> None:
        self._endings = {style: _Endings(style) for style in Style}

    def xml(self, number: int, cells: Sequence[Cell], style: Style) -> bytes:
        if not cells:
            return b""
        # Each cell is its column, its row and the rest.
        pieces = [b'%d"' % number] * (3 * len(cells))
        pieces[::3] = _openings(len(cells))
        pieces[2::3] = map(self._endings[style].__getitem__, cells)
        return b'<row r="%d">%b</row>' % (number, b"".join(pieces))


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
