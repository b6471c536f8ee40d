"""A guide axis as it is typed: its layout and factors, on top of its motion."""

from typing import Annotated, Self

from pydantic import model_validator

from calc.guide_life import RELIABILITY_FACTORS
from calc.layout import MAX_BLOCKS, MAX_RAILS
from calc.rigid_table import Table
from calc.working import Working
from lgbot.errors import UserError
from lgbot.guides.preload import PreloadAsked, PreloadKind
from lgbot.language.kinds import (
    FORCE,
    HARDNESS,
    HOURS,
    LENGTH,
    NUMBER,
    PERCENT,
    TEMPERATURE,
    YES_OR_NO,
    Choice,
    Count,
    Figures,
    Number,
)
from lgbot.language.request import Arg
from lgbot.motion import Motion

MOVING = Choice("guides.moving", ("blocks", "rail"))
_SPAN = LENGTH.within(1, 1e5)
_DERATING = NUMBER.within(0.01, 1)
_DRIVE = Figures(LENGTH.within(-1e5, 1e5), 2, "0,-40")
_AXIS_ONLY = (
    *("mass", "force", "mount", "roll", "pitch", "accel", "decel", "rails", "blocks"),
    *("rail-span", "block-span", "touching", "drive", "moving"),
)


class GuideAxis(Motion):
    WORDING = "guides"

    rails: Annotated[int, Arg(Count(1, MAX_RAILS))] = 2
    blocks: Annotated[int, Arg(Count(1, MAX_BLOCKS))] = 2
    rail_span_mm: Annotated[float | None, Arg(_SPAN)] = None
    block_span_mm: Annotated[float | None, Arg(_SPAN)] = None
    touching: Annotated[str, Arg(YES_OR_NO)] = "no"
    drive_mm: Annotated[tuple[float, float], Arg(_DRIVE)] = (0.0, 0.0)
    moving: Annotated[str, Arg(MOVING)] = "blocks"
    preload: Annotated[PreloadAsked | None, Arg(PreloadKind())] = None
    reliability_percent: Annotated[float, Arg(PERCENT)] = 90
    fh: Annotated[float | None, Arg(_DERATING)] = None
    ft: Annotated[float | None, Arg(_DERATING)] = None
    fc: Annotated[float | None, Arg(_DERATING)] = None
    hrc: Annotated[float | None, Arg(HARDNESS.positive(70))] = None
    temp_c: Annotated[float | None, Arg(TEMPERATURE)] = None
    hours_per_day: Annotated[float, Arg(Number(HOURS.dimension, "h").positive(24))] = 24
    days_per_year: Annotated[float, Arg(NUMBER.positive(366))] = 365

    @model_validator(mode="after")
    def _factors_agree(self) -> Self:
        self.refuse_together("fh", "hrc")
        if self.reliability_percent not in RELIABILITY_FACTORS:
            raise UserError(
                "bad-input",
                "errors.not-a-choice",
                argument="reliability",
                key="reliability",
                value=self.reliability_percent,
                options=list(RELIABILITY_FACTORS),
            )
        if (keys := self.given("hours-per-day", "days-per-year")) and self.hours(1) is None:
            raise UserError("bad-input", "guides.years-need-hours", argument="cycles", key=keys[0])
        return self

    @property
    def one_load_n(self) -> float | None:
        """The load on one block, where that is given in place of an axis."""
        return None

    def table(self, working: Working) -> Table:
        """What the axis carries. Raises if the axis isn't described in full."""
        if not (self.masses or self.forces):
            key = "no-load" if "load" in self.arguments() else "no-mass"
            raise UserError("bad-input", f"guides.{key}", argument="mass")
        self._check_span("rail-span", "rails", self.rails, self.rail_span_mm)
        if self.touching == "yes":
            self.refuse_together("touching", "block-span")
            if self.blocks == 1:
                raise UserError("bad-input", "guides.nothing-to-touch", argument="touching")
        else:
            self._check_span("block-span", "blocks", self.blocks, self.block_span_mm)
        if self.moving == "rail":
            self.require_with("moving", "stroke")
        return Table(
            self.masses,
            self.force_vectors(),
            self.profile(working),
            self.gravity_m_s2(),
            self.drive_mm,
            self.moving == "rail",
        )

    @staticmethod
    def _check_span(key: str, counted: str, count: int, span_mm: float | None) -> None:
        if (count > 1) != (span_mm is not None):
            message = f"guides.needs-{key}" if count > 1 else "guides.idle-span"
            raise UserError(
                "bad-input", message, argument=key, key=key, counted=counted, count=count
            )


class GuideLoad(GuideAxis):
    """An axis, or in its place the load on one block."""

    load_n: Annotated[float | None, Arg(FORCE.within(0))] = None

    @model_validator(mode="after")
    def _load_stands_alone(self) -> Self:
        if self.load_n is not None and (keys := self.given(*_AXIS_ONLY)):
            raise UserError("bad-input", "guides.load-or-axis", argument="load", key=keys[0])
        return self

    @property
    def one_load_n(self) -> float | None:
        return self.load_n
