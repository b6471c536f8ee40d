"""Which of a sheet's columns hold the part, quantity, length and brand."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from catalogs.files.numerals import DecimalMark, plain_number
from catalogs.naming.amounts import MULTIPLIER
from lgbot.bom.headings import Heading, find_header
from lgbot.bom.sheets import Sheet, is_empty, text_at
from lgbot.bom.vocabulary import has_word
from lgbot.language.cleaning import fold

_SAMPLE_ROWS = 200
_QUANTITY = re.compile(rf"[x×*]?\s*(\d[\d.,\s]*+)(?!{MULTIPLIER})\D{{0,12}}", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    header: int | None
    first_row: int
    names: Sequence[int]
    """The columns that may name the part, likeliest first."""
    notes: Sequence[int]
    quantity: int | None
    brand: int | None
    length: int | None
    decimal_mark: DecimalMark


def read_quantity(text: str, mark: DecimalMark = ".") -> float | None:
    """`4`, `4 pcs`, `4个`, `1,200` or `2,5`. Anything else is no quantity."""
    if text.isascii() and text.isdigit() and len(text) < 10:
        return float(text)
    match = _QUANTITY.fullmatch(text if text.isascii() else fold(text))
    figure = plain_number(match[1].strip(), mark) if match else None
    return float(figure) if figure and re.fullmatch(r"\d{1,12}(\.\d*)?", figure) else None


def find_layout(sheet: Sheet, names_a_part: Callable[[str], bool]) -> Layout:
    width = max(map(len, sheet.rows), default=0)
    header = find_header(sheet.rows, width, names_a_part)
    first_row = header.last_row + 1 if header else 0
    filled = [row for row in sheet.rows[first_row:] if not is_empty(row)]
    sample = filled[:: len(filled) // _SAMPLE_ROWS + 1]
    headings = header.headings if header else [Heading()] * width
    if width == 1:
        # Typed lines hold everything in one column, whatever stands above them.
        headings = [Heading()]
    roles = [heading.role for heading in headings]
    columns = [[text for row in sample if (text := text_at(row, c))] for c in range(width)]

    def likelihood(column: int) -> tuple[int, bool, bool, int]:
        texts = columns[column]
        worded = sum(read_quantity(text) is None for text in texts)
        role = roles[column] if worded else None
        return sum(map(names_a_part, texts)), role == "part", role == "description", worded

    named = [c for c, role in enumerate(roles) if role in ("part", "description", "length", None)]
    return Layout(
        header.row if header else None,
        first_row,
        sorted(named or range(width), key=likelihood, reverse=True),
        [column for column, role in enumerate(roles) if role == "notes"],
        _quantity_column(headings) if header else _counting_column(columns, len(sample)),
        roles.index("brand") if "brand" in roles else None,
        _length_column(headings),
        sheet.decimal_mark,
    )


def _quantity_column(headings: Sequence[Heading]) -> int | None:
    """Of several: not the one that may be money, and the total rather than that for one machine."""
    texts = {c: heading.text for c, heading in enumerate(headings) if heading.role == "quantity"}
    return min(
        texts,
        key=lambda c: (has_word(texts[c], "money"), not has_word(texts[c], "total")),
        default=None,
    )


def _length_column(headings: Sequence[Heading]) -> int | None:
    lengths = (c for c, heading in enumerate(headings) if heading.role == "length")
    return next((c for c in lengths if not has_word(headings[c].text, "not-mm")), None)


def _counting_column(columns: list[list[str]], rows: int) -> int | None:
    """With no header: the first column of whole numbers that doesn't just number the rows."""
    for index, texts in enumerate(columns):
        counts = [n for n in map(read_quantity, texts) if n is not None and n.is_integer()]
        numbering = index == 0 and len(counts) > 1 and all(b == a + 1 for a, b in pairwise(counts))
        if len(counts) > rows / 2 and not numbering and not any("mm" in text for text in texts):
            return index
    return None
