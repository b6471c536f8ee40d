"""The loads on one roller, as they are typed."""

from typing import Annotated, Self, get_args

from pydantic import model_validator

from catalogs.tables.rollers import RollerShock
from lgbot.errors import UserError
from lgbot.language.kinds import FORCE, NUMBER, YES_OR_NO, Choice
from lgbot.language.request import Arg, Request
from lgbot.motion import Travel

_LOAD = FORCE.within(0, 1e8)


class RollerLoads(Request):
    WORDING = "rollers"
    TAKES = "model"

    radial_n: Annotated[float, Arg(_LOAD)] = 0
    axial_n: Annotated[float, Arg(_LOAD)] = 0

    @model_validator(mode="after")
    def _carries_something(self) -> Self:
        if not (self.radial_n or self.axial_n):
            raise UserError("bad-input", "rollers.no-load", argument="radial")
        return self


class RollerRequest(Travel, RollerLoads):
    """The loads, with the duty that a life formula needs."""

    WORDING = "rollers"

    f: Annotated[float | None, Arg(NUMBER.within(1, 100))] = None
    shock: Annotated[RollerShock, Arg(Choice("rollers.shocks", get_args(RollerShock)))] = "yes"
    hanging: Annotated[str | None, Arg(YES_OR_NO)] = None

    @model_validator(mode="after")
    def _every_key_counts(self) -> Self:
        self.refuse_together("f", "shock")
        if self.hours(1) is None:
            self.require_with("stroke", "cycles")
        return self
