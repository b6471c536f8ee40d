"""Numbers in words as digits, and everyday units as those that commands take."""

import re
from collections.abc import Callable

_DIGITS = {char: value for value, char in enumerate("零一二三四五六七八九")} | {"两": 2}
_PLACES = {"十": 10, "百": 100, "千": 1000}
_DIGIT = "[零一二两三四五六七八九]"
_FIGURE = r"(?<![\d.])(?<!\d,)(\d{1,9}(?:\.\d{1,9})?)"
# 千 belongs to the unit in 千牛, 千克 and 千米.
_THOUSAND = "千(?![牛克米])"
_CHINESE = re.compile(
    rf"(?:{_FIGURE}(?=万|百|{_THOUSAND})|{_DIGIT}|十)(?:{_DIGIT}|[十百万]|{_THOUSAND}){{0,12}}"
    rf"(?:(?<=[万千百])\d(?![\d.]))?(?:点{_DIGIT}{{1,4}})?"
)
# Without one of these after it, a short numeral is part of a word, as in 一下, 一样 and 十分.
_COUNTED = re.compile(
    r"\s*(?:[千牛吨磅米年转斤度]|公[斤里分尺]|[毫厘]米|个?小时|次[/每]|个滑|[根条]导?轨|[a-z])",
    re.I,
)
_SMALL = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS = {word: n for n, word in enumerate(_SMALL.split(), 1)}
_WORDS |= {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}
_WORD = rf"(?:{'|'.join(_WORDS)}|hundred|thousand)\b"
_ENGLISH = re.compile(
    rf"\b(?:{_FIGURE} (?=hundred|thousand))?{_WORD}(?:(?:[ -]|(?<=d) and ){_WORD}){{0,8}}", re.I
)
_LARGE_UNIT = r"(?:tonnes?|tons?|met(?:re|er)s?|kilo\w+|kn|kg|inch(?:es)?|foot|feet)\b"
# "One" and "two" are as often pronouns, or count the parts that are named.
_MEASURED = re.compile(
    rf"[ -](?:{_LARGE_UNIT}|and a half|m\b|years?|(?:§ )?(?:blocks?|carr)|rails)", re.I
)
_END = rf"{_FIGURE} ?(mm|kN|N|毫米|千牛)?"
_OTHER_END = r"(\d[\d.]{0,12}(?(2) ?\2))"


def _times(factor: float, unit: str = "") -> Callable[[re.Match[str]], str]:
    return lambda found: f"{float(found[1]) * factor:.12g}{unit}"


def _celsius(found: re.Match[str]) -> str:
    return f"{(float(found[1] + found[2]) - 32) / 1.8:.0f}°C"


_REWRITES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (rf"{_FIGURE}(?:k(?![a-z])|k(?=km))", _times(1000)),
    (r"(?<![\d.,])(\d{1,3}) (\d{3})(?= ?(?:km|N|h|hours)\b)", r"\1\2"),
    (rf"{_FIGURE}w(?= ?(?:公里|km|小时))", _times(10_000)),
    (r"(?<![\d.])(\d{1,9}) and a half\b", r"\1.5"),
    (rf"\bhalf an? (?={_LARGE_UNIT})|(?<![吨米])半(?=[吨米])", "0.5"),
    (r"(?<!twice )(?<!kg )(?<!weigh )\ba (?=ton(?:ne)?\b|met(?:re|er) (?:long|of))", "1 "),
    (r"(\d) ?(吨|米|tonnes?|tons?|met(?:re|er)s?)(?:半| and a half)", r"\1.5\2"),
    (r"(?<![\d.])(\d{1,3})米(\d{1,2})(?![\d.个根条孔a-z])", r"\1.\2米"),
    (
        rf"(?<![\d.])(\d{{1,3}})米({_DIGIT})(?![个根条共般样下])",
        lambda m: f"{m[1]}.{_DIGITS[m[2]]}米",
    ),
    (rf"{_FIGURE} ?斤", _times(0.5, "kg")),
    (r"(?<=\d)[ -]?tons?\b", "t"),
    (rf"{_FIGURE}[ -]?(?:feet|foot|ft)\b(?!/|[ -]?lb| per)", _times(12, "inch")),
    (r'(?<=\d)(?:"| ?in\b(?! (?:an?|the|stock|total|all|height|width|length)\b))', "inch"),
    (r"(?<=\d) ?(?:°|deg(?:rees?)?)? ?(?:celsius|centigrade)\b|(?<=\d) ?deg(?:rees?)? ?c\b", "°C"),
    (r"(?:\bminus |零下)(?=\d)", "-"),
    (rf"(-?){_FIGURE} ?(?:°|deg(?:rees?)? ?)?(?:f|fahrenheit)\b", _celsius),
    (r"\b(met(?:re|er)s?|m) (?:per|a) s(?:ec(?:ond)?)?\b", "m/s"),
    (r"\b(met(?:re|er)s?|m) (?:per|a) min(?:ute)?\b", "m/min"),
    (r"(?<=\d) ?(mm|m) (?:per|a) (s|min)(?:ec|econd|ute)?\b", r"\1/\2"),
    (r"(?<=/s) squared", "2"),
    (rf"每(秒|分)钟?{_FIGURE} ?(毫米|米|转)", r"\2\3/\1"),
    (rf"{_FIGURE} ?(?:mm)? ?(?:by|乘以?) ?(?=\d)", r"\1x"),
    (r"(?<=2)根导?轨道?(?=的?间距)", "根导轨,导轨"),
    # The ends of a range share a unit, or else are left as two numbers.
    (rf"(?:\bbetween |[在介]于? ?){_END} ?(?:and|[和与]) ?{_OTHER_END}(?:之间)?", r"\1..\3"),
    (rf"{_END}(?<!\d)(?<!\d ) ?(?:to|[到至~-]) ?{_OTHER_END}(?:之间)?", r"\1..\3"),
)


def in_digits(text: str) -> str:
    text = _ENGLISH.sub(_english, _CHINESE.sub(_chinese, text))
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    return text


def _english(number: re.Match[str]) -> str:
    total = section = 0.0
    for word in re.findall(r"[\d.]+|[a-z]+", number[0].lower()):
        if word == "thousand":
            total, section = total + (section or 1) * 1000, 0
        elif word == "hundred":
            section = (section or 1) * 100
        elif word != "and":
            section += _WORDS.get(word) or float(word)
    is_a_figure = total + section > 2 or _MEASURED.match(number.string, number.end())
    return f"{total + section:.12g}" if is_a_figure else number[0]


def _chinese(number: re.Match[str]) -> str:
    has_a_place = len(number[0]) > 1 and re.search("[十百千万点]", number[0])
    if not has_a_place and not _COUNTED.match(number.string, number.end()):
        return number[0]
    whole, _, decimals = number[0].partition("点")
    # 三四吨 is "three or four tonnes".
    if re.search(f"(?!零){_DIGIT}{{2}}", whole):
        return number[0]
    fraction = float("0." + "".join(str(_DIGITS[digit]) for digit in decimals))
    return f"{_whole_number(whole) + fraction:.12g}"


def _whole_number(text: str) -> float:
    total = section = digit = 0.0
    last_place = 1
    for piece in re.findall(r"[\d.]+|.", text):
        if piece in _PLACES:
            section, digit, last_place = section + (digit or 1) * _PLACES[piece], 0, _PLACES[piece]
        elif piece == "万":
            total, section, digit, last_place = total + (section + digit) * 10_000, 0, 0, 10_000
        else:
            digit = _DIGITS[piece] if piece in _DIGITS else float(piece)
            last_place = 1 if piece == "零" else last_place
    # A last digit counts in the next place down: 两万五 is 25,000.
    return total + section + digit * max(last_place // 10, 1)
