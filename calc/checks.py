"""A figure held against its limit."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Verdict = Literal["ok", "marginal", "fail"]

CLOSE_MARGIN = 1.1
"""A pass with a smaller margin than this is marginal."""


@dataclass(frozen=True, slots=True)
class Check:
    """`value` must be at most, or at least, `limit`. A check that lacks either is not made.

    `comfortable` is the value from which a pass is no longer marginal, where a maker gives a
    range in place of one limit.
    """

    name: str
    value: float | None
    bound: Literal["at-most", "at-least"]
    limit: float | None
    unit: str
    comfortable: float | None = None

    @property
    def margin(self) -> float | None:
        """The factor by which the check passes. It is below 1 for a failure, whatever the bound.

        >>> Check("speed", 1500, "at-most", 3000, "rpm").margin
        2.0
        """
        if self.value is None or self.limit is None:
            return None
        have, need = (
            (self.limit, self.value) if self.bound == "at-most" else (self.value, self.limit)
        )
        return have / need if need else math.inf

    @property
    def ok(self) -> bool | None:
        margin = self.margin
        # A figure exactly on its limit passes, whichever way the last digit was rounded.
        return None if margin is None else margin >= 1 - 1e-9

    @property
    def verdict(self) -> Verdict | None:
        margin = self.margin
        if margin is None or self.value is None:
            return None
        if not self.ok:
            return "fail"
        if self.comfortable is None:
            return "marginal" if margin < CLOSE_MARGIN else "ok"
        if self.bound == "at-most":
            return "marginal" if self.value > self.comfortable * (1 + 1e-9) else "ok"
        return "marginal" if self.value < self.comfortable else "ok"


def up_to(name: str, value: float | None, limit: float | None, unit: str) -> Check:
    """A limit that already holds its maker's safety factor, so all of it may be used."""
    return Check(name, value, "at-most", limit, unit, comfortable=limit)


def static_safety_check(
    safety: float | None, target: float | None, least: float | None, most: float | None
) -> Check:
    """Against both the user's `target` and the maker's range of minimums, `least` to `most`.

    It fails below either, and is marginal inside the range or within 10 % of the target.

    >>> [static_safety_check(fs, 1.5, 2, 3).verdict for fs in (1.9, 2.5, 3)]
    ['fail', 'marginal', 'ok']
    """
    limit = max(filter(None, (target, least)), default=None)
    near_target = safety and target and (most or 0) <= safety < CLOSE_MARGIN * target
    return Check("static-safety", safety, "at-least", limit, "", None if near_target else most)


def worst(verdicts: Iterable[Verdict | None]) -> Verdict:
    """The worst of some verdicts. Those of checks that were not made count for nothing."""
    found = set(verdicts)
    return "fail" if "fail" in found else "marginal" if "marginal" in found else "ok"


def verdict_of(checks: Iterable[Check]) -> Verdict | None:
    """The worst of their verdicts, or None when no check could be made."""
    verdicts = [check.verdict for check in checks if check.verdict]
    return worst(verdicts) if verdicts else None


def tightest(checks: Iterable[Check]) -> Check | None:
    """The check with the least margin, among those that were made."""
    made = [(check.margin, check) for check in checks if check.margin is not None]
    return min(made, key=lambda pair: pair[0])[1] if made else None
