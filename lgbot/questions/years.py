"""A life in years, as the hours of running that commands take. The duty is never guessed."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from lgbot.language.sentence import Pair
from lgbot.questions import cues
from lgbot.questions.question import Question

_WHOLE_DAY_H, _WHOLE_YEAR_DAYS, _LEAP_YEAR_DAYS = 24, 365, 366


class Service(NamedTuple):
    """How long a machine is to run, as far as a question says."""

    rest: Question
    """The question less the phrases that these figures come from."""
    years: float | None = None
    hours_per_day: float | None = None
    days_per_year: float | None = None

    @property
    def hours(self) -> float | None:
        if self.years and self.hours_per_day and self.days_per_year:
            return self.years * self.hours_per_day * self.days_per_year
        return None

    def pairs(self, keys: Collection[str]) -> list[Pair]:
        figures = (
            ("life", self.hours, "h"),
            ("hours-per-day", self.hours_per_day, ""),
            ("days-per-year", self.days_per_year, ""),
        )
        return [Pair(key, f"{n:.10g}{unit}") for key, n, unit in figures if n and key in keys]


def service_in(question: Question, keys: Collection[str]) -> Service:
    """Nothing is read that a command with these `keys` has no use for, or that is said twice."""
    text = question.text
    found = cues.hits(text, "periods") if "life" in keys else []
    said = [(hit.name, _last_figure(text[hit.start : hit.end])) for hit in found]
    if any(name == "always" for name, _ in said):
        said += [("hours-per-day", _WHOLE_DAY_H), ("days-per-year", _WHOLE_YEAR_DAYS)]
    figures = dict(said)
    if len(figures) < len(set(said)) or not _are_possible(said):
        return Service(question)
    if "years" not in figures and not ("days-per-year" in figures and "days-per-year" in keys):
        return Service(question)
    for hit in found:
        text = text[: hit.start] + ",".ljust(hit.end - hit.start) + text[hit.end :]
    years, hours, days = map(figures.get, ("years", "hours-per-day", "days-per-year"))
    return Service(replace(question, text=text), years, hours, days)


def _last_figure(phrase: str) -> float:
    """The last, since 1年300天 is 300 days a year."""
    return float(["1", *re.findall(r"\d+(?:\.\d+)?", phrase)][-1])


def _are_possible(said: Sequence[tuple[str, float]]) -> bool:
    most = {"hours-per-day": _WHOLE_DAY_H, "days-per-year": _LEAP_YEAR_DAYS}
    return all(0 < figure <= most.get(name, figure) for name, figure in said)
