"""Numbers that are written in words, as digits."""

import re

_DIGITS = {char: value for value, char in enumerate("零一二三四五六七八九")} | {"两": 2, "兩": 2}
_PLACES = {"十": 10, "百": 100, "千": 1000}
_MYRIAD = "万萬"
# 千 belongs to the unit in 千牛, 千克 and 千米.
_CHINESE = re.compile(
    rf"(\d+(?:\.\d+)?(?=[{_MYRIAD}]|千(?![牛克米])|百)|[一二两兩三四五六七八九十])"
    rf"(?:[零一二两兩三四五六七八九十百{_MYRIAD}]|千(?![牛克米]))*"
    r"(?=\s*(?:[a-z]|[千牛吨噸磅米年转轉]|公[斤里分尺]|[毫厘]米|小[时時]|次/|[个個]滑))",
    re.IGNORECASE,
)
_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_ENGLISH = re.compile(
    rf"\b({'|'.join(_WORDS)})(?= (?:kN|kg|tonnes?|tons?|met(?:re|er)s?|years?|thousand|blocks)\b)",
    re.IGNORECASE,
)
_THOUSANDS = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)(?:k| thousand)(?![a-z])", re.IGNORECASE)


def in_digits(text: str) -> str:
    text = _CHINESE.sub(lambda number: f"{_chinese_value(number[0]):.12g}", text)
    text = _ENGLISH.sub(lambda word: str(_WORDS.index(word[1].lower()) + 1), text)
    return _THOUSANDS.sub(lambda number: f"{float(number[1]) * 1000:.12g}", text)


def _chinese_value(text: str) -> float:
    total = section = digit = 0.0
    last_place = 1
    for piece in re.findall(r"[\d.]+|.", text):
        if piece in _PLACES:
            section, digit, last_place = section + (digit or 1) * _PLACES[piece], 0, _PLACES[piece]
        elif piece in _MYRIAD:
            total, section, digit, last_place = total + (section + digit) * 10_000, 0, 0, 10_000
        else:
            digit = _DIGITS[piece] if piece in _DIGITS else float(piece)
            last_place = 1 if piece == "零" else last_place
    # A last digit counts in the next place down: 两万五 is 25,000.
    return total + section + digit * max(last_place // 10, 1)
