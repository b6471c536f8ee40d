"""What the replies of `screw`, `motor` and `axis` have in common."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calc.checks import Check, Verdict
from lgbot.answers import Answer
from lgbot.context import Context
from lgbot.customer import letter
from lgbot.language.request import Request
from lgbot.language.sentence import Sentence
from lgbot.screws.request import DriveRequest
from lgbot.screws.shaft import Shaft
from lgbot.views import Facts, Table
from lgbot.wording import Words

Rows = list[tuple[str, str]]
_MARKS: dict[Verdict | None, str] = {"ok": "✓", "marginal": "△", "fail": "✗", None: "–"}


class CheckAnswer(Answer):
    """`ok` is null for a check that lacks a figure. `margin` is below 1 for a failure."""

    name: str
    value: float | None
    limit: float | None
    ok: bool | None
    margin: float | None
    unit: str
    cure: str | None = None

    @classmethod
    def of(cls, check: Check, cure: str | None = None) -> "CheckAnswer":
        figures = {name: getattr(check, name) for name in cls.model_fields if name != "cure"}
        return cls(**figures, cure=cure)


def failures_first(checks: Iterable[Check]) -> list[Check]:
    return sorted(checks, key=lambda check: (check.ok is not False, check.ok is None))


def check_name(check: Check, words: Words) -> str:
    return words(f"drive.checks.{check.name}")


def check_in_words(check: Check, words: Words) -> str:
    """`critical speed (6000 rpm, limit 852 rpm)`."""
    return words(
        f"drive.check-{check.bound}",
        name=check_name(check, words),
        value=words.show(check.value, check.unit),
        limit=words.show(check.limit, check.unit),
    )


def margin_text(check: Check, words: Words) -> str:
    """Rounded down, so that a near miss never reads as 1."""
    if check.margin is None:
        return words("drive.not-checked")
    if check.margin > 999:
        return "> 999×"
    places = (
        0 if check.margin >= 100 else 1 if check.margin >= 10 else 2 if check.margin >= 0.1 else 3
    )
    return f"{math.floor(check.margin * 10**places + 1e-6) / 10**places:.{places}f}×"


def checks_table(checks: Iterable[Check], words: Words) -> Table:
    rows = []
    for check in failures_first(checks):
        name, sign = check_name(check, words), "≤" if check.bound == "at-most" else "≥"
        value = "–" if check.value is None else words.show(check.value, check.unit)
        limit = "–" if check.limit is None else f"{sign} {words.show(check.limit, check.unit)}"
        label = f"{_MARKS[check.verdict]} {name[:1].upper()}{name[1:]}"
        rows.append([label, value, limit, margin_text(check, words)])
    return Table(
        [words(f"drive.table.{key}") for key in ("check", "value", "limit", "margin")], rows
    )


def known_facts(words: Words, topic: str, figures: Iterable[tuple[str, object, str]]) -> Rows:
    """A row for each (key, value, unit) whose value is known."""
    return [
        (words(f"{topic}.facts.{key}"), words.show(value, unit))
        for key, value, unit in figures
        if value is not None
    ]


def defaults(request: Request, words: Words, values: Iterable[tuple[str, object, str]]) -> Rows:
    """The inputs among (key, value, unit) that were not typed, and have a value."""
    return [
        (request.arguments()[key].label(words), words.show(value, unit))
        for key, value, unit in values
        if value is not None and not request.given(key)
    ]


def drive_defaults(request: DriveRequest, words: Words) -> Iterator[tuple[str, object, str]]:
    if request.masses and not request.given("pitch", "roll"):
        yield "mount", words("motion.mounts.horizontal"), ""
    if request.masses or request.forces:
        yield "mu", request.friction, ""


def as_command(name: str, keeps: type[DriveRequest], shaft: Shaft, context: Context) -> str:
    """This drive as the sister command, without the keys that it has no use for."""
    sentence = context.sentence.without(*keeps.UNUSED)
    named = sentence.words[1:] or (context.name(shaft.part).split() if shaft.part else ())
    return str(replace(sentence, words=(name, *named)))


def command_text(words: Sequence[str], sentence: Sentence) -> str:
    return str(replace(sentence, words=tuple(words)))


def customer_letter(headline: str, facts: Facts, inputs: Rows, context: Context) -> str:
    words = context.words

    def listed(rows: Iterable[tuple[str, str]]) -> list[str]:
        return ["- " + words("common.labelled", label=label, value=value) for label, value in rows]

    result = "\n".join([headline, *listed(facts.rows)])
    return letter(context, [result, "\n".join([words("drive.rests-on"), *listed(inputs)])])
