"""The checks of a drive, in JSON and in words, for `screw`, `motor` and `axis`."""

import math
from collections.abc import Iterable

from calc.checks import Check, Verdict
from lgbot.answers import CheckAnswer
from lgbot.views import Table
from lgbot.wording import Words, capitalised

_MARKS: dict[Verdict | None, str] = {"ok": "✓", "marginal": "△", "fail": "✗", None: "–"}


class DriveCheckAnswer(CheckAnswer):
    """`margin` is below 1 for a failure, and only a failure has a `cure`."""

    margin: float | None
    unit: str
    cure: str | None = None


def failures_first(checks: Iterable[Check]) -> list[Check]:
    return sorted(checks, key=lambda check: (check.ok is not False, check.ok is None))


def check_name(check: Check, words: Words) -> str:
    return words(f"drive.checks.{check.name}")


def check_in_words(check: Check, words: Words) -> str:
    """`critical speed (6000 rpm, limit 852 rpm)`."""
    return words(
        f"drive.check-{check.bound}",
        name=check_name(check, words),
        value=_figure(check.value, check, words),
        limit=_figure(check.limit, check, words),
    )


def _figure(value: float | None, check: Check, words: Words) -> str:
    """Three digits for a fraction, even one that happens to be short; a round limit is kept."""
    if value is None:
        return ""
    return words.show(value if value == round(value) else float(f"{value:.3g}"), check.unit)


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
        value = _figure(check.value, check, words)
        limit = "" if check.limit is None else f"{sign} {_figure(check.limit, check, words)}"
        label = f"{_MARKS[check.verdict]} {capitalised(name)}"
        rows.append([label, value, limit, margin_text(check, words)])
    return Table(
        [words(f"drive.table.{key}") for key in ("check", "value", "limit", "margin")], rows
    )
