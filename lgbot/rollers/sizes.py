"""The same roller in larger sizes."""

from collections.abc import Callable
from typing import TypeVar

from catalogs.parts import Part
from lgbot.context import Context
from lgbot.rollers.report import Judgement

P = TypeVar("P", bound=Part)


def larger_that_passes(part: P, judge: Callable[[P], Judgement], context: Context) -> str | None:
    """What to type for the smallest larger size that passes clearly, unless `part` does."""
    if part.size is None or judge(part).verdict == "ok":
        return None
    series = context.catalog.rows(type(part), vendor=part.vendor, series=part.series)
    larger = [p for p in series if (p.size or 0) > part.size and _form(p) == _form(part)]
    for other in sorted(larger, key=lambda other: other.size or 0):
        if other.status == "current" and judge(other).verdict == "ok":
            return context.name(other)
    return None


def _form(part: Part) -> tuple[str, str]:
    """What stands before and after the size in its name."""
    before, _, after = part.model.rpartition(f"{part.size:g}")
    return before, after
