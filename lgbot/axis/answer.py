"""The answer of `axis`: a parts list, with each part's margin."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from calc.checks import Check, Verdict, tightest, verdict_of
from catalogs.parts import Part
from lgbot.answers import Answer, Steps, ViewOnly
from lgbot.axis.drivetrain import Drivetrain
from lgbot.axis.guide import Guide
from lgbot.axis.request import AxisRequest
from lgbot.guides.assessment import Assessment
from lgbot.motors.answer import MotorAnswer
from lgbot.screws.answer import ScrewAnswer
from lgbot.screws.checks import DriveCheckAnswer

Role = Literal["guide", "screw", "fixed-support", "far-support", "motor"]
# Using all of a shaft's length, or of a motor's rated speed, makes neither of them weak.
_NOT_STRENGTHS = ("length", "speed")


@dataclass(frozen=True)
class Link:
    """One line of the parts list. The motor is a size, and no catalog's part."""

    role: Role
    part: Part | None
    quantity: int
    checks: list[Check]
    verdict: Verdict | None

    @property
    def decisive(self) -> Check | None:
        """Its first failure, or else its least margin."""
        failed = next((check for check in self.checks if check.ok is False), None)
        return failed or tightest(
            check for check in self.checks if check.name not in _NOT_STRENGTHS
        )

    @property
    def margin(self) -> float | None:
        return self.decisive.margin if self.decisive else None

    def as_part(self) -> dict[str, Any]:
        assert self.part
        return self.part.model_dump(mode="json") | {
            "role": self.role,
            "quantity": self.quantity,
            "margin": self.margin,
            "verdict": self.verdict,
            "checks": [DriveCheckAnswer.of(check) for check in self.checks],
        }


def links_of(request: AxisRequest, guide: Guide, train: Drivetrain) -> list[Link]:
    found, ends = guide.found, train.ends
    both_fixed = ends.far is ends.fixed
    far = [Link("far-support", ends.far, 1, [], None)] if ends.far and not both_fixed else []
    return [
        Link(
            "guide",
            found.block,
            request.rails * request.blocks,
            _guide_checks(request, found),
            found.verdict,
        ),
        Link("screw", train.part, 1, list(train.screw.checks.values()), train.screw.verdict),
        Link(
            "fixed-support",
            ends.fixed,
            1 + both_fixed,
            train.bearing_checks,
            verdict_of(train.bearing_checks),
        ),
        *far,
        Link("motor", None, 1, train.motor_checks, verdict_of(train.motor_checks)),
    ]


def _guide_checks(request: AxisRequest, found: Assessment) -> list[Check]:
    """The life is in the unit of its target, as the screw's is."""
    life, safety = found.checks
    if request.life and request.life.unit == "h":
        life = replace(life, value=request.hours(life.value), limit=request.life.value, unit="h")
    return [check for check in (life, safety) if check.limit]


def weakest(links: list[Link]) -> Link:
    """The first that fails, or else the one with the least margin."""
    failed = next((link for link in links if link.verdict == "fail"), None)
    return failed or min(links, key=lambda link: link.margin or float("inf"))


class WeakestLink(Answer):
    role: Role
    model: str | None
    check: DriveCheckAnswer | None


class GuideAnswer(Answer):
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    friction: float
    drag_n: float


class AxisAnswer(Answer):
    """With the verdict `fail`, the parts are the closest, and `weakest_link` is what blocks."""

    parts: list[dict[str, Any]]
    verdict: Verdict
    weakest_link: WeakestLink
    commands: list[str]
    rail_length_mm: float | None
    screw_length_mm: float | None
    guide: GuideAnswer
    screw: ScrewAnswer
    motor: MotorAnswer
    steps: Steps
    request: ViewOnly[AxisRequest]
    links: ViewOnly[list[Link]]
    chosen_guide: ViewOnly[Guide]
    train: ViewOnly[Drivetrain]
