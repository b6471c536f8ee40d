"""The radial and axial load on one roller: as typed, and against its limits."""

from typing import Annotated, Self

from pydantic import model_validator

from calc.checks import Check
from lgbot.errors import UserError
from lgbot.language.kinds import FORCE
from lgbot.language.request import Arg
from lgbot.slides.outcome import Outcome
from lgbot.slides.request import SlideRequest


class RollerLoads(SlideRequest):
    WORDING = "rollers"
    DIRECT = ("radial", "axial")

    axial_n: Annotated[float, Arg(FORCE.within(0, 1e9))] = 0

    @model_validator(mode="after")
    def _carries_something(self) -> Self:
        if not (self.radial_n or self.axial_n or self.is_axis):
            raise UserError("bad-input", "rollers.no-load", argument="radial")
        return self

    @property
    def radial(self) -> float:
        return self.radial_n or 0


def hold_load(outcome: Outcome, name: str, load_n: float, limit_n: float) -> None:
    """Check a load against its limit, and show the two."""
    words, check = outcome.context.words, Check(f"{name}-load", load_n, "at-most", limit_n, "N")
    outcome.checks.append(check)
    outcome.facts.append((words(f"rollers.facts.{name}"), outcome.share(load_n, limit_n)))
    if check.verdict != "ok":
        reason = words(f"rollers.{check.verdict}.{check.name}", limit=limit_n)
        outcome.reasons.append((check.verdict, reason))


def doubt(outcome: Outcome, name: str) -> None:
    """Make a pass marginal, for something that the catalog leaves open."""
    outcome.reasons.append(("marginal", outcome.context.words(f"rollers.marginal.{name}")))
