"""A question's numbers and options, as the keys of the command that it became."""

import re
from collections.abc import Collection

from lgbot.language.sentence import Pair
from lgbot.language.units import factor
from lgbot.questions import cues
from lgbot.questions.amounts import Amount
from lgbot.questions.intents import Intent
from lgbot.questions.options import options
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
# What a length with no label is, by command, topic or family, where only one thing can be meant.
_PLAIN_LENGTH = {
    **dict.fromkeys(("rail", "code", "accuracy"), "length"),
    **dict.fromkeys(("ball-screw", "bushing"), "dia"),
    "mounting": "rail-span",
}
# What a label means to a command that has no key of that name.
_OTHER_KEYS = {
    "axial": ("load",),
    "radial": ("load",),
    "each": ("load", "radial"),
    "load": ("radial",),
    "fw": ("f",),
    "hours-per-day": ("hours",),
    "span": ("rail-span",),
    "bore": ("dia",),
    "pitch": ("rail-pitch", "lead"),
}
_RANGES = ("height", "width", "length", "rail", "C", "C0", "size")
_LAYOUT = ("rail-span", "block-span", "rails", "blocks", "blocks-in-all", "mass")
_LARGEST_BORE_MM = 100


def arguments(
    question: Question, intent: Intent, keys: Collection[str]
) -> tuple[list[Pair], list[Amount]]:
    """The pairs for those of `keys` that the question gives, and the numbers left over."""
    pairs = [pair for pair in options(question, intent) if pair.key in keys]
    moving = _describes_an_axis(question, intent)
    left_over = []
    for amount in question.amounts:
        wanted = _key(amount, intent, moving)
        if wanted == "length" and not amount.label and _is_within_the_stroke(amount, question):
            wanted = None
        key = next((k for k in (wanted, *_OTHER_KEYS.get(wanted or "", ())) if k in keys), None)
        value = _value(amount, key, question, intent) if key else None
        if not key or value is None or any(pair.key == key for pair in pairs):
            left_over.append(amount)
        else:
            pairs.append(Pair(key, value))
    if any(pair.key == "load" for pair in pairs):
        # A load that is given outright is the same in any orientation.
        pairs = [pair for pair in pairs if pair.key != "mount"]
    return pairs, left_over


def _is_within_the_stroke(amount: Amount, question: Question) -> bool:
    """Then it isn't the rail's length, but perhaps a span."""
    strokes = (each for each in question.amounts if each.label == "stroke")
    return any(_millimetres(amount) <= _millimetres(stroke) for stroke in strokes)


def _millimetres(amount: Amount) -> float:
    return (amount.size or 0) * (factor("length", amount.unit) or 1)


def _describes_an_axis(question: Question, intent: Intent) -> bool:
    """Whether a mass is one that moves, rather than the load on one block."""
    if intent.command == "screw" and question.has("rotation"):
        return question.says("labels.mass") or question.says("intents.moving")
    if intent.command in ("motor", "axis", "screw"):
        return True
    laid_out = question.labelled(*_LAYOUT) or question.says("labels.mass")
    laid_out = laid_out or bool(cues.named(question.text, "mounts"))
    return laid_out and not question.labelled("each") and intent.command != "care"


def _key(amount: Amount, intent: Intent, moving: bool) -> str | None:
    label, dimension = amount.label, amount.dimension
    if amount.unit == "g" and label not in ("accel", "decel") and len(amount.figure) < 3:
        return None
    if dimension == "mass" and label in (None, "load", "mass"):
        return "mass" if moving else "load"
    if dimension == "force" and moving:
        pushes = intent.command in ("screw", "motor", "axis") and label != "mass"
        return ("force" if intent.command == "axis" else "load") if pushes else None
    if label == "blocks-in-all":
        return "blocks" if moving or intent.command in ("rail", "code") else None
    if label == "apart":
        return "block-span" if intent.command == "rail" else "rail-span"
    return label or _unlabelled(amount, intent)


def _unlabelled(amount: Amount, intent: Intent) -> str | None:
    if re.search(r"[x×*]", amount.figure):
        return "holes"
    place = (intent.command, *intent.words, intent.keys.get("family", ""))
    length = next(filter(None, map(_PLAIN_LENGTH.get, place)), None)
    size = amount.size
    if amount.dimension == "length":
        return None if length == "dia" and (size or 0) > _LARGEST_BORE_MM else length
    if amount.dimension is None:
        # A bare figure is taken only where it could be nothing else.
        is_long = size is not None and size > _LARGEST_BORE_MM
        is_a_size = size is not None and 6 <= size <= _LARGEST_BORE_MM
        return (
            length if (length == "length" and is_long) or (length == "dia" and is_a_size) else None
        )
    if amount.dimension == "angle":
        return "temp" if "limits" in intent.words else None
    if amount.dimension == "moment":
        return "rated-torque"
    if amount.dimension == "hours" and size is not None and size <= 24:
        return None
    return _BY_DIMENSION.get(amount.dimension)


def _value(amount: Amount, key: str, question: Question, intent: Intent) -> str | None:
    if amount.label == "blocks-in-all":
        return _blocks_on_a_rail(amount, question, intent)
    filters = intent.command == "find" or (key in _RANGES and intent.command in ("select", "axis"))
    if amount.bound and filters:
        return f"..{amount.value}" if amount.bound == "at-most" else f"{amount.value}.."
    bare = ("cycles", "hours-per-day", "hours")
    return amount.figure if key in bare or amount.dimension == "angle" else amount.value


def _blocks_on_a_rail(amount: Amount, question: Question, intent: Intent) -> str | None:
    stated = next((each.size for each in question.amounts if each.label == "rails"), None)
    one_rail = intent.command in ("rail", "code") and not question.says("labels.rails")
    rails = stated or (1 if one_rail else 2)
    return f"{amount.size / rails:g}" if amount.size and amount.size % rails == 0 else None
