"""The arguments that guides, screws and motors share: what moves, how, and for how long."""

from functools import lru_cache
from typing import Annotated, ClassVar, Self, get_args

from pydantic import model_validator

from calc.layout import Force, Mass
from calc.motion import (
    MOUNT_ANGLES_DEG,
    Mount,
    Profile,
    Vector,
    gravity_m_s2,
    nonstop_hours,
    steady_travel,
    trapezoid,
    travel_hours,
)
from calc.working import Working
from catalogs.tables.methods import Machine, Shock
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.kinds import (
    ACCELERATION,
    ANGLE,
    LENGTH,
    NUMBER,
    PER_MINUTE,
    SPEED,
    Choice,
    Life,
    LifeTarget,
    split_figure,
)
from lgbot.language.loads import PlacedForce, PlacedMass, Resistance
from lgbot.language.request import Arg, Request
from lgbot.language.units import factor

MOUNT = Choice("motion.mounts", get_args(Mount))
MACHINE = Choice("motion.machines", get_args(Machine))
SHOCK = Choice("motion.shocks", get_args(Shock))
MOST_LOADS = 12
FW_WITHOUT_SPEED = 1.5
"""The load factor where none is typed, and there is no speed to choose one by."""
_RAMP = ACCELERATION.positive(10_000)
# A search asks for the same profile once for each part that it tries.
_remembered_trapezoid = lru_cache(trapezoid)


class Travel(Request):
    """How far and how often a part travels, and the targets that it must meet."""

    WORDING = "motion"
    CYCLES_NEED: ClassVar[tuple[str, ...]] = ("stroke",)

    stroke_mm: Annotated[float | None, Arg(LENGTH.positive(1e6))] = None
    speed_m_s: Annotated[float | None, Arg(SPEED.positive(100))] = None
    cycles: Annotated[float | None, Arg(PER_MINUTE.positive(100_000))] = None
    life: Annotated[LifeTarget | None, Arg(Life())] = None
    fs: Annotated[float | None, Arg(NUMBER.positive(10_000))] = None

    @model_validator(mode="after")
    def _cycles_have_a_stroke(self) -> Self:
        self.require_with("cycles", *self.CYCLES_NEED)
        return self

    def profile(self, working: Working | None = None) -> Profile:
        return steady_travel(self.stroke_mm, self.speed_m_s)

    @property
    def cycling_speed_m_s(self) -> float | None:
        """The mean speed that the cycles call for, with no rest between strokes."""
        if self.cycles and self.stroke_mm:
            return 2 * self.stroke_mm / 1000 * self.cycles / 60
        return None

    @property
    def runs_nonstop(self) -> bool:
        """Hours come from the speed: there is no stroke to count cycles of, or hours are wanted."""
        wants_hours = self.life is not None and self.life.unit == "h"
        return bool(self.speed_m_s and not self.cycles and (wants_hours or not self.stroke_mm))

    def hours(self, life_km: float | None, working: Working | None = None) -> float | None:
        """The running hours in `life_km`, or None where the motion doesn't say."""
        if life_km is None:
            return None
        if self.cycles and self.stroke_mm:
            return travel_hours(life_km, self.stroke_mm, self.cycles, working)
        if not (self.runs_nonstop and self.speed_m_s):
            return None
        time_s = self.profile().moving_time_s
        speed = 2 * self.stroke_mm / 1000 / time_s if self.stroke_mm and time_s else self.speed_m_s
        return nonstop_hours(life_km, speed, working)

    def life_target_km(self) -> float | None:
        if self.life is None or self.life.unit == "km":
            return self.life.value if self.life else None
        hours_per_km = self.hours(1)
        if hours_per_km is None:
            raise UserError("bad-input", "motion.hours-need-motion", argument="cycles")
        return self.life.value / hours_per_km

    def warn_of_motion(self, context: Context) -> None:
        """Say where the motion that was asked for can't happen."""
        profile = self.profile()
        if profile.triangular:
            context.warn("motion.triangle", speed=self.speed_m_s, peak=profile.peak_speed_m_s)
        time_s = profile.moving_time_s
        if self.cycles and time_s and self.cycles * time_s > 60 * 1.001:
            context.warn("motion.too-many-cycles", time=time_s, most=60 / time_s, asked=self.cycles)


class Motion(Travel):
    """A table with its masses and forces, in some orientation, on a trapezoid each way."""

    mount: Annotated[Mount | None, Arg(MOUNT)] = None
    roll_deg: Annotated[float | None, Arg(ANGLE.within(-180, 180))] = None
    pitch_deg: Annotated[float | None, Arg(ANGLE.within(-90, 90))] = None
    masses: Annotated[tuple[Mass, ...], Arg(PlacedMass(), "mass", MOST_LOADS)] = ()
    forces: Annotated[tuple[Force | Resistance, ...], Arg(PlacedForce(), "force", MOST_LOADS)] = ()
    accel_m_s2: Annotated[float | None, Arg(_RAMP)] = None
    decel_m_s2: Annotated[float | None, Arg(_RAMP)] = None
    fw: Annotated[float | None, Arg(NUMBER.within(1, 100))] = None
    machine: Annotated[Machine, Arg(MACHINE)] = "general"
    shock: Annotated[Shock, Arg(SHOCK)] = "yes"

    @model_validator(mode="after")
    def _motion_is_whole(self) -> Self:
        if self.mount != "horizontal":
            self.refuse_together("mount", "roll", "pitch")
        self.require_with("decel", "accel")
        self.require_with("accel", *self.timing_keys)
        return self

    @property
    def timing_keys(self) -> tuple[str, ...]:
        """The keys without which a stroke has no time."""
        return "stroke", "speed"

    def profile(self, working: Working | None = None) -> Profile:
        if self.accel_m_s2 and self.stroke_mm and self.speed_m_s:
            ramps = self.accel_m_s2, self.decel_m_s2
            if working and working.record:
                return trapezoid(self.stroke_mm, self.speed_m_s, *ramps, working)
            return _remembered_trapezoid(self.stroke_mm, self.speed_m_s, *ramps)
        return super().profile(working)

    def gravity_m_s2(self) -> Vector:
        roll_deg, pitch_deg = MOUNT_ANGLES_DEG[self.mount or "horizontal"]
        return gravity_m_s2(self.roll_deg or roll_deg, self.pitch_deg or pitch_deg)

    def force_vectors(self) -> tuple[Force, ...]:
        """The process forces, with each resistance as a force in each of its strokes."""
        each = (f.as_forces() if isinstance(f, Resistance) else [f] for f in self.forces)
        return tuple(force for forces in each for force in forces)

    def warn_of_weight_as_load(self, context: Context, topic: str) -> None:
        """`load=200kg` is a force on the one part, but is often meant as what the table carries."""
        text = dict(self.typed).get("load")
        if text and factor("mass", split_figure(text, "load")[1]):
            context.warn(f"{topic}.weight-as-load", value=text)
