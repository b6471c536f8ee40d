"""Finds a sheet's header, and which of its columns hold the part, quantity and brand."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice, pairwise

from catalogs.numerals import DecimalMark, plain_number
from lgbot.bom.sheets import Cell, Sheet, cell_text, is_empty
from lgbot.language.cleaning import fold
from lgbot.wording import names_in_any_language

_HEADER_WITHIN = 30
_SAMPLE_ROWS = 200
_LONGEST_HEADING = 32
# In the order in which a heading is tried, so that "part notes" is notes.
_ROLES = ("notes", "other", "quantity", "brand", "part", "description")
_QUANTITY = re.compile(r"[x×*]?\s*(\d[\d.,\s]*)\D{0,12}", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    header: int | None
    names: Sequence[int]
    """The columns that may name the part, likeliest first."""
    notes: Sequence[int]
    quantity: int | None
    brand: int | None
    decimal_mark: DecimalMark

    @property
    def first_row(self) -> int:
        return 0 if self.header is None else self.header + 1


def text_at(row: Sequence[Cell], column: int | None) -> str:
    return cell_text(row[column]) if column is not None and column < len(row) else ""


def read_quantity(text: str, mark: DecimalMark = ".") -> float | None:
    """`4`, `4 pcs`, `4个`, `1,200` or `2,5`. Anything else is no quantity."""
    match = _QUANTITY.fullmatch(text if text.isascii() else fold(text))
    figure = plain_number(match[1].strip(), mark) if match else None
    return float(figure) if figure and re.fullmatch(r"\d{1,12}(\.\d*)?", figure) else None


def find_layout(sheet: Sheet, names_a_part: Callable[[str], bool]) -> Layout:
    header = _header(sheet.rows, names_a_part)
    below = sheet.rows[0 if header is None else header + 1 :]
    filled = [row for row in below if not is_empty(row)]
    sample = filled[:: len(filled) // _SAMPLE_ROWS + 1]
    width = max(map(len, sheet.rows), default=0)
    headings = [] if header is None else sheet.rows[header]
    roles = [_role(text_at(headings, column)) for column in range(width)]
    columns = [[text for row in sample if (text := text_at(row, c))] for c in range(width)]

    def likelihood(column: int) -> tuple[int, bool, bool, int]:
        texts = columns[column]
        worded = sum(read_quantity(text) is None for text in texts)
        role = roles[column] if worded else None
        return sum(map(names_a_part, texts)), role == "part", role == "description", worded

    named = [c for c, role in enumerate(roles) if role in ("part", "description", None)]
    quantity = roles.index("quantity") if "quantity" in roles else None
    return Layout(
        header,
        sorted(named or range(width), key=likelihood, reverse=True),
        [column for column, role in enumerate(roles) if role == "notes"],
        _counting_column(columns, len(sample)) if header is None else quantity,
        roles.index("brand") if "brand" in roles else None,
        sheet.decimal_mark,
    )


def _header(rows: list[list[Cell]], names_a_part: Callable[[str], bool]) -> int | None:
    """The row with the most known headings, or else the widest row of words, above any part."""
    top = islice((pair for pair in enumerate(rows) if not is_empty(pair[1])), _HEADER_WITHIN)
    widest = max(map(len, rows[: _HEADER_WITHIN * 2]), default=0)
    scores: dict[int, tuple[int, int]] = {}
    for index, row in top:
        texts = [text for cell in row if (text := cell_text(cell))]
        if any(map(names_a_part, texts)) and len(texts) > 1:
            break
        known = sum(_role(text) is not None for text in texts)
        exact = any(fold(text) in _headings() for text in texts)
        wordy = not any(re.search(r"\d", text) for text in texts)
        if exact and wordy if len(texts) == 1 else known > 1 or (wordy and len(texts) == widest):
            scores[index] = known, len(texts)
        if widest == 1 and not wordy and scores:
            break
    return max(scores, key=scores.__getitem__, default=None)


@cache
def _headings() -> dict[str, str]:
    return {
        fold(name): role
        for role in _ROLES
        for name in names_in_any_language(f"bom.headings.{role}")
    }


def _role(heading: str) -> str | None:
    """By the whole heading, or else by a word in it, as in `Order qty (pcs)` or `采购数量`."""
    if not heading or len(heading) > _LONGEST_HEADING:
        return None
    headings = _headings()
    if whole := headings.get(fold(heading).strip(".:'")):
        return whole
    words = {fold(word) for word in re.findall(r"[A-Za-z]{3,}", heading)}
    within = (
        name for name in headings if name in words or (not name.isascii() and name in heading)
    )
    return next((headings[name] for name in within), None)


def _counting_column(columns: list[list[str]], rows: int) -> int | None:
    """With no header: the first column of whole numbers that doesn't just number the rows."""
    for index, texts in enumerate(columns):
        counts = [n for n in map(read_quantity, texts) if n is not None and n.is_integer()]
        numbering = index == 0 and len(counts) > 1 and all(b == a + 1 for a, b in pairwise(counts))
        if len(counts) > rows / 2 and not numbering and not any("mm" in text for text in texts):
            return index
    return None
