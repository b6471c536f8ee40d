"""The numbers in a question, each with its unit and the word that says what it is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from lgbot.language.units import FACTORS, factor
from lgbot.questions.cues import Hit, cue, hits

_FIGURE = r"(?:\d{1,3}(?:,\d{3})+|\d+(?:[.,]\d+)?|\.\d+)"
_NUMBER = re.compile(
    rf"(?:(?<![A-Za-z\d.])|(?<=fw)|(?<=fs)|(?<=\bL)|(?<=\b[xX]))"
    rf"((?:(?<![\w)])-)?{_FIGURE}(?:\s*(?:[x×*]|-|\.\.|~|to|到|至)\s*{_FIGURE})?)"
)
_UNIT = re.compile(r"[\s-]?([^\s\d,;?!。()]{1,12}2?)")
_LONGEST_UNIT = 13
# Where a unit could be of two dimensions, the first is meant.
_DIMENSIONS = sorted(FACTORS, key=lambda name: name not in ("mass", "temperature", "per-minute"))
_LENGTHS = (
    *("stroke", "rail-span", "block-span", "height", "width", "length", "rail", "pitch"),
    *("lead", "dia", "bore", "end", "holes", "span"),
)
_TAKES = {
    **dict.fromkeys(_LENGTHS, ("length", None)),
    **dict.fromkeys(("load", "radial", "axial", "mass", "C", "C0"), ("force", "mass", None)),
    "cycles": ("per-minute", None),
    "hours-per-day": ("hours", None),
    "rpm": ("rotation", "per-minute", None),
    "temp": ("temperature", None),
    "accel": ("acceleration", "mass", None),
    "reliability": ("percent", None),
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


def amounts_in(text: str) -> list[Amount]:
    labels = hits(text, "labels")
    found = []
    for figure, start, end, unit, dimension in _numbers(text):
        suitable = [hit for hit in labels if dimension in _TAKES.get(hit.name, (None,))]
        label = _beside(text, start, end, end - len(unit), suitable)
        if label:
            labels.remove(label)
        bound = _bound(text[max(start - 24, 0) : start], text[end : end + 16])
        found.append(Amount(figure, unit, dimension, label and label.name, bound, start, end))
    return found


def _numbers(text: str) -> Iterator[tuple[str, int, int, str, str | None]]:
    position = 0
    while number := _NUMBER.search(text, position):
        unit, dimension, position = _unit_at(text, number.end())
        yield number[1], number.start(), position, unit, dimension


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


def _beside(text: str, start: int, end: int, unit_start: int, labels: list[Hit]) -> Hit | None:
    """The label just before the number, as in `stroke of 500`, or else just after it."""
    before, after = cue("between.label-and-number"), cue("between.number-and-label")
    for hit in reversed(labels):
        if hit.end <= start and not before.sub("", text[hit.end : start]).strip(" :"):
            return hit
    for hit in labels:
        if cue("between.label-is-asked-for").match(text[hit.end :]):
            continue
        if hit.start >= unit_start and not after.sub("", text[end : hit.start]).strip():
            return hit
    return None


def _bound(before: str, after: str) -> str | None:
    for hit in hits(before, "bounds"):
        if len(before[hit.end :].strip()) <= 3:
            return hit.name.removesuffix("-after")
    later = (hit for hit in hits(after, "bounds") if hit.name.endswith("-after") and hit.start < 7)
    return next((hit.name.removesuffix("-after") for hit in later), None)
