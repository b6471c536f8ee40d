"""A sheet's header, of one row or two, and what each of its headings means."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from lgbot.bom.sheets import Cell, cell_text, is_empty, text_at
from lgbot.language.cleaning import fold
from lgbot.wording import names_in_any_language

_HEADER_WITHIN = 30
_LONGEST_HEADING = 32
# In the order in which a heading is tried, so that "part notes" is notes.
_ROLES = ("notes", "other", "quantity", "length", "brand", "part", "description")
_RULE = re.compile(r":?[-=]{2,}:?")

Rows = Sequence[Sequence[Cell]]


class Heading(NamedTuple):
    text: str = ""
    role: str | None = None


class Header(NamedTuple):
    row: int
    """The lower row, where it has two."""
    last_row: int
    """The rule under it, in a table drawn in text."""
    headings: list[Heading]


def find_header(rows: Rows, width: int, names_a_part: Callable[[str], bool]) -> Header | None:
    index = _likeliest(rows, names_a_part)
    if index is None:
        return None
    upper: Sequence[Cell] = ()
    if index + 1 < len(rows) and _are_two_levels(rows[index], rows[index + 1], names_a_part):
        upper, index = rows[index], index + 1
    elif index and _are_two_levels(rows[index - 1], rows[index], names_a_part):
        upper = rows[index - 1]
    below = _texts(rows[index + 1]) if index + 1 < len(rows) else []
    ruled = bool(below) and all(map(_RULE.fullmatch, below))
    return Header(index, index + ruled, _merged(upper, rows[index], width))


def _likeliest(rows: Rows, names_a_part: Callable[[str], bool]) -> int | None:
    """The row with the most known headings, or else the widest row of words, above any part."""
    top = islice((pair for pair in enumerate(rows) if not is_empty(pair[1])), _HEADER_WITHIN)
    widest = max(map(len, rows[: _HEADER_WITHIN * 2]), default=0)
    scores: dict[int, tuple[int, int]] = {}
    for index, row in top:
        texts = _texts(row)
        if any(map(names_a_part, texts)) and len(texts) > 1:
            break
        known = sum(_role(text) is not None for text in texts)
        wordy = not any(re.search(r"\d", text) for text in texts)
        if len(texts) == 1:
            is_header = wordy and _is_all_headings(texts[0])
        else:
            is_header = known > 1 or (wordy and len(texts) == widest)
        if is_header:
            scores[index] = known, len(texts)
        if widest == 1 and not wordy and scores:
            break
    return max(scores, key=scores.__getitem__, default=None)


def _is_all_headings(text: str) -> bool:
    """`Part number`, or `Model Qty` above typed lines."""
    return fold(text) in _headings() or all(fold(word) in _headings() for word in text.split())


def _are_two_levels(
    upper: Sequence[Cell], lower: Sequence[Cell], names_a_part: Callable[[str], bool]
) -> bool:
    """Merged cells leave gaps in the upper row, above words that are no part and no figure."""
    levels = _texts(upper), _texts(lower)
    fills_a_gap = any(cell_text(cell) and not text_at(upper, c) for c, cell in enumerate(lower))
    return fills_a_gap and all(
        len(texts) > 1
        and any(map(_role, texts))
        and not any(re.search(r"\d", text) or names_a_part(text) for text in texts)
        for texts in levels
    )


def _merged(upper: Sequence[Cell], lower: Sequence[Cell], width: int) -> list[Heading]:
    """A column means what its own heading says, or else what the one that spans it does."""
    headings, spanning = [], ""
    for column in range(width):
        own = text_at(lower, column)
        spanning = text_at(upper, column) or (spanning if own else "")
        role, above = _role(own), _role(spanning)
        # Under "Quantity", "Per unit" and "Total" are quantities.
        role = above if role is None or (role, above) == ("other", "quantity") else role
        headings.append(Heading(f"{spanning} {own}".strip(), role))
    return headings


def _texts(row: Sequence[Cell]) -> list[str]:
    return [text for cell in row if (text := cell_text(cell))]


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
