"""How many, and how long, in the words round a part's name."""

import re

from catalogs.codes.writing import MAX_LENGTH_MM

MULTIPLIER = r"\s*(?:k(?![a-z])|dozen|doz\b|[百千万萬打%])"
"""After a figure, it shows that the figure alone is not the count."""

_PIECES = r"(?:pcs?|pieces?|sets?|ea|off|units?)\b\.?|[个個条條根支套件只块塊颗组組]"
_COUNT_MARK = r"(?:(?<![\da-z])[x×*]|qty|quantity|数量|數量)[\s:=.]*"
_LARGER_UNIT = r"cm|厘米|公分|m(?![a-z\d])|met(?:re|er)s?|米"
_UNIT = rf"(?:mm|毫米|{_LARGER_UNIT})"
_NOT_MM = rf"in(?![a-z])|\s*(?:{_LARGER_UNIT}|inch|英寸|[\"”′])"
# In "x 2,350mm" the comma may group thousands, or end a count.
_EITHER_WAY = re.compile(rf"{_COUNT_MARK}\d+,\d+\s*{_UNIT}", re.IGNORECASE)
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d?),(\d{3})(?!\d)")
_DECIMAL_COMMA = re.compile(rf"(?<![\d.,])(\d+),(\d\d?\s*{_UNIT})", re.IGNORECASE)
_STROKE_WORD = r"(?:stroke|travel|行程)"
_STROKE = re.compile(
    rf"{_STROKE_WORD}(?: length| of|长度|長度)?[\s:=]*[\d.]+\s*{_UNIT}?"
    rf"|(?<![\d.])[\d.]+\s*{_UNIT} ?(?:of )?{_STROKE_WORD}(?![\s:=]*\d)",
    re.IGNORECASE,
)
_NEXT_ITEM = re.compile(r"[+;。\n]|,(?!\d)|\b(?:with|and)\b|[和及配]", re.IGNORECASE)
_COUNT = r"(?<![\w.\-/])(\d{1,5})"
_COUNT_BEFORE = re.compile(
    rf"{_COUNT}\s*(?:[x×*](?![a-z]|\s*\d+(?!\d|\s*mm))|x$|{_PIECES})"
    r"|^\W*(\d{1,3})\s+(?!mm\b|m\b|cm\b)(?:[a-z]+\s+)?$",
    re.IGNORECASE | re.ASCII,
)
_COUNT_AFTER = re.compile(
    rf"{_COUNT_MARK}(\d{{1,4}})(?![\d.]|\s*{_UNIT}|{MULTIPLIER})"
    rf"|{_COUNT}\s*(?:{_PIECES}|[x×]\s*$)",
    re.IGNORECASE | re.ASCII,
)
_BARE_COUNT = re.compile(r"(?:[,;:]|\s[\s,:-]*)\s*([1-9]\d?)\.?\s*")
_LENGTH = re.compile(
    rf"(?<![\d.])(?<!\d-)(\d+(?:\.\d+)?)[\s-]*({_UNIT})(?![/每])"
    rf"|(?:(?<![a-z])L|长度?|長度?)\s*[=:]?\s*(\d{{2,5}})(?![\d.]|{_NOT_MM})",
    re.IGNORECASE,
)
_MM = {"mm": 1, "毫米": 1, "cm": 10, "厘米": 10, "公分": 10, "": 1}
# Anything shorter is a size or a diameter.
_SHORTEST_MM = 66


def quantity_around(before: str, after: str, is_last: bool) -> float | None:
    """The count that stands in the same item of a list as the name, before it or after."""
    found = _COUNT_BEFORE.search(_NEXT_ITEM.split(_without_commas(before[-60:]))[-1])
    item, *later = _NEXT_ITEM.split(_without_commas(after[:80]))
    found = found or _COUNT_AFTER.search(item)
    if not found and later and is_last:
        found = _COUNT_AFTER.fullmatch(later[-1].strip())
    return float(found[1] or found[2]) if found else None


def bare_count(after: str) -> float | None:
    """The 4 of `MSA25A 4` or `MSA25A, 4`: a number that ends the line, too small for a length."""
    found = _BARE_COUNT.fullmatch(after)
    return float(found[1]) if found and int(found[1]) < _SHORTEST_MM else None


def length_in(text: str) -> float | None:
    """The one rail or shaft length in `text`, in mm, never a stroke. Of several, none is picked."""
    lengths = {
        float(figure or bare) * _MM.get(unit.lower(), 1000)
        for figure, unit, bare in _LENGTH.findall(_STROKE.sub(" ", _without_commas(text[:120])))
    }
    plausible = [length for length in lengths if _SHORTEST_MM <= length <= MAX_LENGTH_MM]
    return plausible[0] if len(plausible) == 1 else None


def _without_commas(text: str) -> str:
    """1,200 as 1200 and 1,5 m as 1.5 m. A figure that can be read two ways is left out."""
    if "," not in text:
        return text
    return _DECIMAL_COMMA.sub(r"\1.\2", _THOUSANDS.sub(r"\1\2", _EITHER_WAY.sub(" ", text)))
