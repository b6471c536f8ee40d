"""A question's numbers and options, as the keys of the command that it became."""

import re
from collections.abc import Collection, Iterator

from lgbot.language.sentence import Pair
from lgbot.questions import cues
from lgbot.questions.amounts import Amount
from lgbot.questions.intents import Intent
from lgbot.questions.question import Question

_BY_DIMENSION = {
    "force": "load",
    "mass": "load",
    "distance": "life",
    "hours": "life",
    "speed": "speed",
    "acceleration": "accel",
    "rotation": "rpm",
    "per-minute": "cycles",
    "temperature": "temp",
    "percent": "reliability",
    "hardness": "hrc",
}
# What a length with no label is, where only one thing can be meant.
_PLAIN_LENGTH = {"rail": "length", "code": "length", "accuracy": "length", "mounting": "rail-span"}
_OTHER_KEYS = {
    "axial": ("load",),
    "radial": ("load",),
    "load": ("radial",),
    "mass": ("load",),
    "fw": ("f",),
    "hours-per-day": ("hours",),
    "span": ("rail-span",),
}
_CLASS = r"(?-i:([A-Z]{1,2}\d?))"
_BOLT = re.compile(r"(?<![A-Za-z\d])M\d{1,2}(?![\d.])")


def arguments(
    question: Question, intent: Intent, keys: Collection[str]
) -> tuple[list[Pair], list[Amount]]:
    """The pairs for those of `keys` that the question gives, and the numbers left over."""
    pairs = [pair for pair in _options(question, intent) if pair.key in keys]
    moving = intent.command in ("motor", "axis") or any(pair.key == "mount" for pair in pairs)
    moving = moving or question.labelled("rail-span", "block-span", "rails", "blocks", "mass")
    moving = moving or (intent.command == "screw" and not question.has("rotation"))
    left_over = []
    for amount in question.amounts:
        wanted = _key(amount, intent, moving)
        key = next((k for k in (wanted, *_OTHER_KEYS.get(wanted or "", ())) if k in keys), None)
        if key is None or any(pair.key == key for pair in pairs):
            left_over.append(amount)
        else:
            pairs.append(Pair(key, _value(amount, key, intent)))
    if any(pair.key == "load" for pair in pairs):
        # A load that is given outright is the same in any orientation.
        pairs = [pair for pair in pairs if pair.key != "mount"]
    return pairs, left_over


def _key(amount: Amount, intent: Intent, moving: bool) -> str | None:
    if moving and amount.dimension == "mass" and amount.label in (None, "load", "mass"):
        return "mass"
    if amount.label:
        return amount.label
    if re.search(r"[x×*]", amount.figure):
        return "holes"
    if amount.dimension == "length":
        return next(filter(None, map(_PLAIN_LENGTH.get, (intent.command, *intent.words))), None)
    return _BY_DIMENSION.get(amount.dimension or "")


def _value(amount: Amount, key: str, intent: Intent) -> str:
    if intent.command == "find" and amount.bound:
        return f"..{amount.value}" if amount.bound == "at-most" else f"{amount.value}.."
    return amount.figure if key in ("cycles", "hours-per-day", "hours") else amount.value


def _options(question: Question, intent: Intent) -> Iterator[Pair]:
    text, topic = question.text, intent.words[-1] if intent.words else ""
    yield from (Pair("mount", mount) for mount in cues.named(text, "mounts")[:1])
    if topic == "torque":
        yield from (Pair("base", base) for base in cues.named(text, "bases")[:1])
    if bolt := _BOLT.search(text):
        yield Pair("bolt" if topic == "torque" else "thread", bolt[0])
    for key in ("preload", "accuracy"):
        word = cues.cue(f"classes.{key}").pattern
        pattern = rf"(?<![A-Za-z\d]){_CLASS}[\s级]*(?:{word})|(?:{word})\s*{_CLASS}(?![A-Za-z\d])"
        found = re.search(pattern, text, re.IGNORECASE)
        stated = next(filter(None, re.findall(_CLASS, found[0])), None) if found else None
        if stated and stated not in ("I", "A") and not (intent.command == "care" and not topic):
            yield Pair(key, stated)
