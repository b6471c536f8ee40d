"""The phrases that questions are recognised by. They are wording: `questions.GROUP.NAME`."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from lgbot.wording import LANGUAGES, Words, topic_entries


class Hit(NamedTuple):
    group: str
    name: str
    start: int
    end: int


def any_of(english: Iterable[str], chinese: Iterable[str]) -> re.Pattern[str]:
    """An English phrase must be whole words."""
    words, characters = "|".join(english) or "(?!)", "|".join(chinese) or "(?!)"
    return re.compile(rf"(?<![a-z])(?:{words})(?![a-z])|{characters}", re.IGNORECASE)


@cache
def cue(key: str) -> re.Pattern[str]:
    """Any of the key's phrases, in either language. The longest is tried first."""
    english, chinese = (Words(language).names(f"questions.{key}") for language in LANGUAGES)
    return any_of(sorted(english, key=len, reverse=True), sorted(chinese, key=len, reverse=True))


@cache
def group(name: str) -> Mapping[str, re.Pattern[str]]:
    keys = (key for key in topic_entries("en", "questions") if key.startswith(f"{name}."))
    return {key.partition(".")[2]: cue(key) for key in keys}


def says(text: str, key: str) -> bool:
    return bool(cue(key).search(text))


def is_only(text: str, *keys: str) -> bool:
    """Whether `text` has no words but the keys' phrases."""
    return not words_beyond(text, *keys)


def words_beyond(text: str, *keys: str) -> list[str]:
    for key in keys:
        text = cue(key).sub(" ", text)
    return re.findall(r"[^\W_]+", text)


def hits(text: str, *groups: str) -> list[Hit]:
    """The groups' cues in `text`, in order."""
    return longest(hit for name in groups for hit in _all_hits(text, name))


def longest(found: Iterable[Hit]) -> list[Hit]:
    """In order, less each hit that overlaps a longer one."""
    kept: list[Hit] = []
    taken: set[int] = set()
    for hit in sorted(found, key=lambda hit: hit.start - hit.end):
        if taken.isdisjoint(span := range(hit.start, hit.end)):
            taken.update(span)
            kept.append(hit)
    return sorted(kept, key=lambda hit: hit.start)


def named(text: str, name: str) -> list[str]:
    return list(dict.fromkeys(hit.name for hit in hits(text, name)))


@lru_cache(maxsize=64)
def _all_hits(text: str, name: str) -> tuple[Hit, ...]:
    return tuple(
        Hit(name, key, *match.span())
        for key, pattern in group(name).items()
        for match in pattern.finditer(text)
    )
