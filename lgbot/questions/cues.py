"""The phrases that questions are recognised by. They are wording: `questions.GROUP.NAME`."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from lgbot.wording import Words, topic_entries


class Hit(NamedTuple):
    group: str
    name: str
    start: int
    end: int


@cache
def cue(key: str) -> re.Pattern[str]:
    """Any of the key's phrases, in either language. An English one must be whole words."""
    english, chinese = ("|".join(Words(each).names(f"questions.{key}")) for each in ("en", "zh"))
    return re.compile(rf"(?<![a-z])(?:{english})(?![a-z])|{chinese}", re.IGNORECASE)


@cache
def group(name: str) -> Mapping[str, re.Pattern[str]]:
    keys = (key for key in topic_entries("en", "questions") if key.startswith(f"{name}."))
    return {key.partition(".")[2]: cue(key) for key in keys}


def says(text: str, key: str) -> bool:
    return bool(cue(key).search(text))


def hits(text: str, *groups: str) -> list[Hit]:
    """The groups' cues in `text`, in order. One that overlaps a longer one doesn't count."""
    found = [
        Hit(each, name, *match.span())
        for each in groups
        for name, pattern in group(each).items()
        for match in pattern.finditer(text)
    ]
    kept: list[Hit] = []
    for hit in sorted(found, key=lambda hit: hit.start - hit.end):
        if all(hit.end <= longer.start or hit.start >= longer.end for longer in kept):
            kept.append(hit)
    return sorted(kept, key=lambda hit: hit.start)


def named(text: str, name: str) -> list[str]:
    return list(dict.fromkeys(hit.name for hit in hits(text, name)))
