"""A slide's arguments: those of a guide axis, less what its method can't use, plus its own."""

from copy import copy
from typing import Annotated, Any, ClassVar, Self

from pydantic import model_validator

from calc.layout import Layout
from calc.load_factor import CarriageLoad
from lgbot.errors import UserError
from lgbot.guides.request import GuideLoad
from lgbot.language.kinds import FORCE, MOMENT, NUMBER
from lgbot.language.request import Arg

LAYOUT = ("rails", "blocks", "rail-span", "block-span", "touching", "moving")
AXIS = ("mass", "force", "mount", "roll", "pitch", "accel", "decel", "drive", *LAYOUT)
RATED_LIFE = ("fw", "fh", "ft", "fc", "hrc", "reliability", "machine", "shock")
MOMENTS = ("mx", "my", "mz")
NOT_FOR_CROSS_ROLLERS = ("f", "fh", "fc", "hrc", "temp", "machine")
_LOADS = ("load", "radial", "fy", "fz", *MOMENTS)
_NEVER = ("preload", "hours-per-day", "days-per-year")
_FORCE, _MOMENT = FORCE.within(-1e9, 1e9), MOMENT.within(-1e9, 1e9)


class SlideRequest(GuideLoad):
    """Every argument of these methods. A subclass picks its own with `DIRECT` and `WITHOUT`."""

    WORDING = "slides"
    TAKES = "model"
    WITHOUT: ClassVar[tuple[str, ...]] = ()
    DIRECT: ClassVar[tuple[str, ...]] = ("load",)
    """The keys that give the finished load on one part, in place of an axis."""

    fy_n: Annotated[float, Arg(_FORCE)] = 0
    fz_n: Annotated[float, Arg(_FORCE)] = 0
    mx_nm: Annotated[float, Arg(_MOMENT)] = 0
    my_nm: Annotated[float, Arg(_MOMENT)] = 0
    mz_nm: Annotated[float, Arg(_MOMENT)] = 0
    radial_n: Annotated[float | None, Arg(FORCE.within(0, 1e9))] = None
    f: Annotated[float | None, Arg(NUMBER.within(1, 100))] = None

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        everything = SlideRequest.arguments()
        unused = [key for key in _LOADS if key not in cls.DIRECT]
        for key in (*_NEVER, *unused, *cls.WITHOUT):
            name = everything[key].field
            # Without its `Arg`, a field is no argument, and keeps its default.
            cls.model_fields[name] = copy(cls.model_fields[name])
            cls.model_fields[name].metadata = []

    @model_validator(mode="after")
    def _has_one_kind_of_load(self) -> Self:
        direct, axis = self.given(*self.DIRECT), self.given(*AXIS)
        if direct and axis:
            raise UserError(
                "bad-input", "slides.load-or-axis", argument=axis[0], load=direct[0], key=axis[0]
            )
        if not (direct or self.masses or self.forces):
            message = "no-load-or-mass" if "mass" in self.arguments() else "no-load"
            keys = [f"`{key}=`" for key in self.DIRECT]
            raise UserError("bad-input", f"slides.{message}", argument=self.DIRECT[0], keys=keys)
        return self

    @property
    def is_axis(self) -> bool:
        return bool(self.masses or self.forces)

    @property
    def top_speed_m_s(self) -> float | None:
        """The speed reached or, with none given, the least that the cycles call for."""
        return self.profile().peak_speed_m_s if self.speed_m_s else self.cycling_speed_m_s

    @property
    def layout(self) -> Layout:
        return Layout(self.rails, self.blocks, self.rail_span_mm or 0, self.block_span_mm or 0)

    @property
    def carriage_load(self) -> CarriageLoad:
        return CarriageLoad(self.fy_n, self.fz_n, self.mx_nm, self.my_nm, self.mz_nm)
