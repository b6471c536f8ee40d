"""How many, and how long, in the words round a part's name."""

import re

_PIECES = r"(?:pcs?|pieces?|sets?|ea|off|units?)\b\.?|[个個条條根支套件只块塊颗组組]"
_NEXT_ITEM = re.compile(r"[+;。\n]|,(?!\d)|\b(?:with|and)\b|[和及配]", re.IGNORECASE)
_COUNT = r"(?<![\w.\-/])(\d{1,5})"
_COUNT_BEFORE = re.compile(
    rf"{_COUNT}\s*(?:[x×*](?![a-z]|\s*\d+(?!\d|\s*mm))|x$|{_PIECES})"
    r"|^\W*(\d{1,3})\s+(?!mm\b|m\b|cm\b)(?:[a-z]+\s+)?$",
    re.IGNORECASE | re.ASCII,
)
_COUNT_AFTER = re.compile(
    rf"(?:(?<![\da-z])[x×*]|qty|quantity|数量|數量)[\s:=.]*(\d{{1,4}})(?![\d.]|\s*(?:mm|cm|m\b|毫米))"
    rf"|{_COUNT}\s*(?:{_PIECES}|[x×]\s*$)",
    re.IGNORECASE | re.ASCII,
)
_BARE_COUNT = re.compile(r"(?:[,;:]|\s[\s,:-]*)\s*([1-9]\d?)\.?\s*")
_LENGTH = re.compile(
    r"(?<![\d.])(?<!\d-)(\d+(?:\.\d+)?)[\s-]*(mm|毫米|cm|m(?![a-z\d])|met(?:re|er)s?|米)(?![/每])"
    r"|(?:(?<![a-z])L|长度?|長度?)\s*[=:]?\s*(\d{2,5})(?![\d.])",
    re.IGNORECASE,
)
_MM = {"mm": 1, "毫米": 1, "cm": 10, "": 1}
# Anything shorter is a size or a diameter.
_SHORTEST_MM = 66


def quantity_around(before: str, after: str, is_last: bool) -> float | None:
    """The count that stands in the same item of a list as the name, before it or after."""
    found = _COUNT_BEFORE.search(_NEXT_ITEM.split(before[-60:])[-1])
    item, *later = _NEXT_ITEM.split(after[:80])
    found = found or _COUNT_AFTER.search(item)
    if not found and later and is_last:
        found = _COUNT_AFTER.fullmatch(later[-1].strip())
    return float(found[1] or found[2]) if found else None


def bare_count(after: str) -> float | None:
    """The 4 of `MSA25A 4` or `MSA25A, 4`: a number that ends the line, too small for a length."""
    found = _BARE_COUNT.fullmatch(after)
    return float(found[1]) if found and int(found[1]) < _SHORTEST_MM else None


def length_in(text: str) -> float | None:
    """The one rail or shaft length in `text`, in mm. Of several, none is picked."""
    lengths = {
        float(figure or bare) * _MM.get(unit.lower(), 1000)
        for figure, unit, bare in _LENGTH.findall(text[:120])
    }
    plausible = [length for length in lengths if length >= _SHORTEST_MM]
    return plausible[0] if len(plausible) == 1 else None
