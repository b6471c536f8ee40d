"""The kinds of value that an argument can take: how each is read, and shown back."""

import difflib
import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, Literal, NamedTuple, Self, TypeVar

from catalogs.catalog import Between
from lgbot.errors import Suggestion, UserError
from lgbot.language.cleaning import fold
from lgbot.language.units import FACTORS, factor
from lgbot.wording import Words, names_in_any_language

V = TypeVar("V")
LARGEST, SMALLEST = 1e12, 1e-12
_FIGURE = re.compile(
    r"([-+]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(\D.*)?",
    re.IGNORECASE,
)


class Kind(ABC, Generic[V]):
    @abstractmethod
    def read(self, text: str, key: str) -> V:
        """The value that `text` stands for. Raises a `UserError` that names `key`."""

    @abstractmethod
    def show(self, value: V, words: Words) -> str:
        """The value as it was understood."""


def unreadable(message: str, key: str, text: str, /, **values: Any) -> UserError:
    return UserError("bad-input", message, argument=key, key=key, value=text, **values)


def split_figure(text: str, key: str) -> tuple[float, str]:
    """`2.5kN` as (2.5, "kN")."""
    match = _FIGURE.fullmatch(text.strip())
    if not match or re.match(r"[,.]|\s*\d", match[2] or ""):
        comma = re.fullmatch(r"[-+]?\d+,\d+\D*", text)
        raise unreadable("errors.decimal-comma" if comma else "errors.not-a-number", key, text)
    return float(match[1].replace(",", "")), match[2] or ""


@dataclass(frozen=True)
class Number(Kind[float]):
    """A figure, with a unit if it has a `dimension` (see `units.FACTORS`).

    It is read into `unit`, a suffix of `numbers.UNITS`. A bare figure is taken in that unit
    unless `needs_unit`. `above` is an open bound; `least` and `most` are closed ones.
    """

    dimension: str | None = None
    unit: str = ""
    needs_unit: bool = False
    above: float | None = None
    least: float | None = None
    most: float | None = None

    def positive(self, most: float | None = None) -> Self:
        return replace(self, above=0, most=most)

    def within(self, least: float | None = None, most: float | None = None) -> Self:
        return replace(self, least=least, most=most)

    def read(self, text: str, key: str) -> float:
        figure, unit = split_figure(text, key)
        value = figure * self._factor(unit, text, key)
        if self.above is not None and value <= self.above:
            raise self._outside("errors.not-above", key, text, self.above)
        if self.least is not None and value < self.least:
            raise self._outside("errors.too-small", key, text, self.least)
        if self.most is not None and value > self.most:
            raise self._outside("errors.too-big", key, text, self.most)
        if value and not SMALLEST <= abs(value) <= LARGEST:
            raise unreadable("errors.beyond-reason", key, text)
        # Unit factors leave noise in the last digit, which would break exact comparisons.
        return float(f"{value:.15g}")

    def show(self, value: float, words: Words) -> str:
        return words.show(value, self.unit)

    def read_several(self, texts: Sequence[str], key: str) -> list[float]:
        """Figures such as `0,0,-2kN`, in which the last unit serves those that have none."""
        last_unit = split_figure(texts[-1], key)[1]
        return [self.read(t if split_figure(t, key)[1] else t + last_unit, key) for t in texts]

    def _factor(self, unit: str, text: str, key: str) -> float:
        if self.dimension is None:
            if unit:
                raise unreadable("errors.takes-no-unit", key, text)
            return 1
        units = list(FACTORS[self.dimension])
        if not unit and self.needs_unit:
            options = [Suggestion(f"{key}={text}{unit}") for unit in units[:3]]
            raise unreadable("errors.needs-unit", key, text, units=units, suggestions=options)
        found = factor(self.dimension, unit) if unit else 1
        if found is None:
            raise unreadable("errors.unknown-unit", key, text, unit=unit, units=units)
        return found

    def _outside(self, message: str, key: str, text: str, bound: float) -> UserError:
        return unreadable(message, key, text, bound=Words("en").show(bound, self.unit))


NUMBER = Number()
FORCE = Number("force", "n", needs_unit=True)
MASS = Number("mass", "kg", needs_unit=True)
SPEED = Number("speed", "m_s", needs_unit=True)
MOMENT = Number("moment", "nm", needs_unit=True)
INERTIA = Number("inertia", "kgm2", needs_unit=True)
DISTANCE = Number("distance", "km", needs_unit=True)
HOURS = Number("hours", "h", needs_unit=True)
LENGTH = Number("length", "mm")
ACCELERATION = Number("acceleration", "m_s2")
TIME = Number("time", "s")
ROTATION = Number("rotation", "rpm")
TEMPERATURE = Number("temperature", "c", least=-273.15)
ANGLE = Number("angle", "deg")
PERCENT = Number("percent", "percent")
PER_MINUTE = Number("per-minute")
HARDNESS = Number("hardness", "hrc")


@dataclass(frozen=True)
class Count(Kind[int]):
    least: int = 1
    most: int | None = None

    def read(self, text: str, key: str) -> int:
        value = NUMBER.within(self.least, self.most).read(text, key)
        if not value.is_integer():
            raise unreadable("errors.not-whole", key, text)
        return int(value)

    def show(self, value: int, words: Words) -> str:
        return str(value)


class LifeTarget(NamedTuple):
    value: float
    unit: Literal["km", "h"]


class Life(Kind[LifeTarget]):
    """A distance or a running time."""

    def read(self, text: str, key: str) -> LifeTarget:
        unit = split_figure(text, key)[1]
        if factor("hours", unit):
            return LifeTarget(HOURS.positive().read(text, key), "h")
        if factor("distance", unit):
            return LifeTarget(DISTANCE.positive().read(text, key), "km")
        if unit:
            raise unreadable("errors.unknown-unit", key, text, unit=unit, units=["km", "h"])
        options = [Suggestion(f"{key}={text}km"), Suggestion(f"{key}={text}h")]
        raise unreadable("errors.needs-unit", key, text, units=["km", "h"], suggestions=options)

    def show(self, value: LifeTarget, words: Words) -> str:
        return words.show(*value)


@dataclass(frozen=True)
class Range(Kind[Between]):
    """`a..b`, `a..`, `..b`, or one figure. With `least_if_single`, one figure is a minimum."""

    of: Number
    least_if_single: bool = False

    def read(self, text: str, key: str) -> Between:
        low, dots, high = (
            piece.strip() for piece in re.sub(r"\.{3}|~", "..", text).partition("..")
        )
        if not dots:
            value = self.of.read(low, key)
            return Between(value, None if self.least_if_single else value)
        if not (low and high):
            value = self.of.read(low or high or text, key)
            return Between(value, None) if low else Between(None, value)
        least, most = self.of.read_several([low, high], key)
        if least > most:
            raise unreadable("errors.backward-range", key, text)
        return Between(least, most)

    def show(self, value: Between, words: Words) -> str:
        low, high = (words.show(end, self.of.unit) for end in value)
        if value.low is None or value.high is None:
            return f"≤ {high}" if value.low is None else f"≥ {low}"
        return low if value.low == value.high else f"{low} – {high}"


@dataclass(frozen=True)
class Choice(Kind[str]):
    """One of some identifiers. Their names in each language are at `wording.identifier`."""

    wording: str
    options: tuple[str, ...]

    def read(self, text: str, key: str) -> str:
        if found := self.find(text):
            return found
        close = difflib.get_close_matches(text.lower(), self.options, 3, 0.5)
        options = [Suggestion(f"{key}={option}") for option in close or self.options[:6]]
        raise unreadable(
            "errors.not-a-choice", key, text, options=self.options, suggestions=options
        )

    def find(self, text: str) -> str | None:
        wanted = fold(text)
        for option in self.options:
            if wanted == fold(option):
                return option
        for option in self.options:
            if wanted in map(fold, names_in_any_language(f"{self.wording}.{option}")):
                return option
        return None

    def show(self, value: str, words: Words) -> str:
        return words(f"{self.wording}.{value}")


YES_OR_NO = Choice("common", ("yes", "no"))


class Text(Kind[str]):
    """Any text, for the command to make sense of."""

    def read(self, text: str, key: str) -> str:
        return text

    def show(self, value: str, words: Words) -> str:
        return value


@dataclass(frozen=True)
class Figures(Kind[tuple[float, ...]]):
    """A fixed number of figures, as in `57x45` or `0,120`. `form` is an example for errors."""

    of: Number
    count: int
    form: str

    def read(self, text: str, key: str) -> tuple[float, ...]:
        pieces = re.split(r"[,x×*]", text.strip("()"), flags=re.IGNORECASE)
        if len(pieces) != self.count or not all(pieces):
            raise unreadable("errors.figure-count", key, text, count=self.count, form=self.form)
        return tuple(self.of.read_several(pieces, key))

    def show(self, value: tuple[float, ...], words: Words) -> str:
        separator = " × " if "x" in self.form else ", "
        return separator.join([*map(words.show, value[:-1]), self.of.show(value[-1], words)])
