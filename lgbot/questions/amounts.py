"""The numbers in a question, each with its unit and the word that says what it is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice, zip_longest

from lgbot.language.units import FACTORS, factor
from lgbot.questions.cues import Hit, cue, hits, is_only

_FIGURE = r"(?:\d{1,3}(?:,\d{3})+|\d+(?:[.,]\d+)?|\.\d+)"
_NUMBER = re.compile(
    rf"(?:(?<![A-Za-z\d.])|(?<=fw)|(?<=fs)|(?<=\bL)(?!10\b)|(?<=\b[xX]))"
    rf"((?:(?<![\w)])-)?{_FIGURE}(?:\s*(?:[x×*]|-|\.\.|~|to|到|至)\s*{_FIGURE})?)"
)
_UNIT = re.compile(r"[\s-]?([^\s\d,;?!。()]{1,14}2?)")
_NEAR = 28
# More than any command can place, so a question with more is refused all the same.
_MOST_NUMBERS = 80
_VAGUE = ("load", "mass", "life")
_ONLY_AFTER = ("count", "blocks-in-all", "rails")
# Where a unit could be of two dimensions, the first is meant.
_DIMENSIONS = sorted(FACTORS, key=lambda name: name not in ("mass", "temperature", "per-minute"))
_LENGTHS = (
    *("stroke", "rail-span", "block-span", "height", "width", "length", "rail", "pitch"),
    *("lead", "dia", "bore", "end", "holes", "span", "outer-dia", "radius"),
)
_TAKES = {
    **dict.fromkeys(_LENGTHS, ("length", None)),
    **dict.fromkeys(("load", "radial", "axial", "mass", "C", "C0"), ("force", "mass", None)),
    "cycles": ("per-minute", None),
    "hours-per-day": ("hours", None),
    "rpm": ("rotation", "per-minute", None),
    "temp": ("temperature", "angle", None),
    "decel": ("acceleration", "mass", None),
    "accel": ("acceleration", "mass", None),
    "reliability": ("percent", None),
    "each": ("force", "mass"),
    "apart": ("length", None),
    "life": ("distance", "hours", None),
    "speed": ("speed", None),
    "tilt": ("temperature", "angle", None),
}


@dataclass(frozen=True)
class Amount:
    """`dimension` is of `units.FACTORS`. `label` is the key that the words beside it name."""

    figure: str
    unit: str
    dimension: str | None
    label: str | None
    bound: str | None
    start: int
    end: int

    @property
    def value(self) -> str:
        """As a command takes it."""
        figure = re.sub(r"(?<=\d)\s*(-|~|to|到|至)\s*", "..", self.figure).replace(" ", "")
        return re.sub(r",(?=\d{3}(\D|$))", "", figure) + self.unit

    @property
    def size(self) -> float | None:
        """The figure, unless it is a range or a pair."""
        plain = self.value.removesuffix(self.unit)
        return float(plain) if re.fullmatch(r"-?\d*\.?\d+", plain) else None

    def __str__(self) -> str:
        return self.figure + self.unit


def amounts_in(text: str) -> list[Amount]:
    labels, numbers = hits(text, "labels"), list(islice(_numbers(text), _MOST_NUMBERS))
    found = []
    for number, following in zip_longest(numbers, numbers[1:]):
        label = _label_before(text, number, labels)
        if label is None or label.name in _VAGUE:
            label = _label_after(text, number, labels, following) or label
        if label:
            labels.remove(label)
        found.append(replace(number, label=label and _meaning(label, text, number)))
    return found


def _numbers(text: str) -> Iterator[Amount]:
    position = 0
    while number := _NUMBER.search(text, position):
        start = number.start()
        unit, dimension, position = _unit_at(text, number.end())
        before, after = text[max(start - _NEAR, 0) : start], text[position : position + _NEAR]
        # "600 an hour" or "80 °F" must not be read in the usual unit.
        odd = cue("odd-units.after").match(after.lstrip())
        if odd or cue("odd-units.before").search(before):
            unit, dimension = f"{unit} {odd[0]}" if odd else unit, "odd"
        yield Amount(number[1], unit, dimension, None, _bound(before, after), start, position)


def _unit_at(text: str, position: int) -> tuple[str, str | None, int]:
    """The longest unit that starts here, and doesn't stop inside an English word."""
    match = _UNIT.match(text, position)
    for size in range(len(match[1]) if match else 0, 0, -1):
        assert match
        unit, end = match[1][:size], match.start(1) + size
        cut_short = unit.isascii() and re.match(r"[a-zA-Z/]", text[end : end + 1])
        dimension = next((name for name in _DIMENSIONS if factor(name, unit)), None)
        if dimension and not cut_short and unit.lower() != "in" and not unit.endswith((".", "-")):
            return unit, dimension, end
    return "", None, position


def _suitable(number: Amount, labels: list[Hit]) -> list[Hit]:
    near = (
        hit for hit in labels if number.start - _NEAR < hit.end and hit.start < number.end + _NEAR
    )
    return [hit for hit in near if number.dimension in _TAKES.get(hit.name, (None,))]


def _label_before(text: str, number: Amount, labels: list[Hit]) -> Hit | None:
    """As in `stroke of 500`."""
    for hit in reversed(_suitable(number, labels)):
        if hit.end > number.start or (hit.name in _ONLY_AFTER and text[hit.start].isalpha()):
            continue
        gap = text[hit.end : number.start]
        if "," not in gap and is_only(gap, "between.label-and-number"):
            return hit
    return None


def _label_after(
    text: str, number: Amount, labels: list[Hit], following: Amount | None
) -> Hit | None:
    """As in `500 mm stroke`, unless the next number has no other label."""
    for hit in _suitable(number, labels):
        gap = text[number.end : hit.start]
        if hit.start < number.end - len(number.unit) or re.search("[,;.?。]", gap):
            continue
        if not is_only(gap, "between.number-and-label"):
            continue
        if cue("between.label-is-asked-for").match(text[hit.end : hit.end + _NEAR]):
            continue
        wanted = following and not following.unit and _label_before(text, following, [hit])
        if not wanted or (following and _label_after(text, following, labels, None)):
            return hit
    return None


def _meaning(label: Hit, text: str, number: Amount) -> str:
    """What is "wide" or "apart" is the last thing that was named."""
    before = text[max(number.start - _NEAR, 0) : number.start]
    if label.name == "width" and cue("between.rail-and-its-width").search(before):
        return "rail"
    if label.name != "apart":
        return label.name
    things = [hit.name for hit in hits(before, "components") if hit.name in ("rail", "itself")]
    return {"rail": "rail-span", "itself": "block-span"}[things[-1]] if things else "apart"


def _bound(before: str, after: str) -> str | None:
    for hit in reversed(hits(before, "bounds")):
        gap = before[hit.end :]
        is_beside = len(gap.split()) <= 2 and len(gap) <= 16 and not re.search(r"[\d,;]", gap)
        if is_beside and not hit.name.endswith("-after"):
            return hit.name
    later = (
        hit
        for hit in hits(after, "bounds")
        if hit.name.endswith("-after")
        and hit.start < 7
        and not re.search(r"\d", after[: hit.start])
    )
    return next((hit.name.removesuffix("-after") for hit in later), None)
