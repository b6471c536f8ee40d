"""A question's words in the spelling that the cues use: Simplified Chinese, and no typos."""

import re
from functools import cache

from rapidfuzz.distance import OSA

from lgbot.wording import Words


def respelled(text: str) -> str:
    return re.sub(r"[A-Za-z]{5,}", lambda word: _mended(word[0]), text.translate(_simplified()))


@cache
def _simplified() -> dict[int, str]:
    pairs = " ".join(Words("zh").names("questions.spellings")).split()
    return {ord(pair[0]): pair[1] for pair in pairs}


@cache
def _key_words() -> list[str]:
    return " ".join(Words("en").names("questions.spellings")).split()


def _mended(word: str) -> str:
    """One slip is put right, unless it is in the first letter: "eight" is not "weight"."""
    typed = word.lower()
    close = [key for key in _key_words() if key[0] == typed[0] and OSA.distance(key, typed) <= 1]
    is_a_form_of_it = any(typed.startswith(key[:-1]) for key in close)
    return close[0] if len(close) == 1 and not is_a_form_of_it else word
