"""The description of a ball screw drive. `screw` and `motor` both read all of it."""

from collections.abc import Mapping
from typing import Annotated, ClassVar, Self, get_args

from pydantic import model_validator

from calc.drive import Burden, Drive
from calc.layout import Force
from calc.motion import DIRECTIONS, Direction, Profile, travel_hours
from calc.working import Working
from catalogs.tables.screw_method import Ends
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.language.kinds import (
    FORCE,
    INERTIA,
    LENGTH,
    MOMENT,
    NUMBER,
    ROTATION,
    TIME,
    Choice,
    Number,
    Text,
)
from lgbot.language.loads import Resistance
from lgbot.language.request import Arg, Argument, Request
from lgbot.motion import Motion
from lgbot.wording import Words

ENDS = Choice("values.ends", get_args(Ends))
MOTOR_TYPE = Choice("drive.types", ("servo", "stepper"))
USUAL_FRICTION = 0.005
_CYCLES_AGREE_WITHIN = 0.02
_DIAMETER = LENGTH.within(0.5, 1000)
_LENGTH = LENGTH.within(1, 1e6)
_RPM = ROTATION.positive(1e6)
_DRIVE_ONLY = ("mass", "force", "accel", "mu", "drag", "mount", "pitch", "roll")
_KGCM2_PER_KGM2 = 1e4


def inertia_text(inertia_kgm2: float, words: Words) -> str:
    """In kg·cm², as a motor's data sheet has it."""
    return words("motor.inertia", value=inertia_kgm2 * _KGCM2_PER_KGM2)


class _Inertia(Number):
    def show(self, value: float, words: Words) -> str:
        return inertia_text(value, words)


_INERTIA = _Inertia(INERTIA.dimension, INERTIA.unit, needs_unit=True, least=0)


class Gearing(Request):
    """The motor, and what lies between it and the screw."""

    WORDING = "drive"

    efficiency: Annotated[float, Arg(NUMBER.within(0.05, 1))] = 0.9
    ratio: Annotated[float, Arg(NUMBER.within(0.01, 10_000))] = 1
    motor_inertia_kgm2: Annotated[float, Arg(_INERTIA)] = 0
    extra_inertia_kgm2: Annotated[float, Arg(_INERTIA)] = 0
    bearing_torque_nm: Annotated[float, Arg(MOMENT.within(0))] = 0
    rated_torque_nm: Annotated[float | None, Arg(MOMENT.positive())] = None
    peak_torque_nm: Annotated[float | None, Arg(MOMENT.positive())] = None
    rated_speed_rpm: Annotated[float | None, Arg(_RPM)] = None
    inertia_ratio: Annotated[float | None, Arg(NUMBER.positive())] = None
    motor_type: Annotated[str, Arg(MOTOR_TYPE, "type")] = "servo"
    least_feed_mm: Annotated[float | None, Arg(LENGTH.positive(100))] = None


class Mounting(Request):
    """How a screw is held and run, whichever screw it is."""

    WORDING = "drive"

    mu: Annotated[float | None, Arg(NUMBER.within(0, 1))] = None
    drag_n: Annotated[float | None, Arg(FORCE.within(0))] = None
    dwell_s: Annotated[float | None, Arg(TIME.within(0))] = None
    span_mm: Annotated[float | None, Arg(_LENGTH)] = None
    ends: Annotated[Ends, Arg(ENDS)] = "fixed-supported"
    nut_preload_n: Annotated[float | None, Arg(FORCE.within(0))] = None
    grade: Annotated[str | None, Arg(Text())] = None

    def cycles_with_dwell(self, profile: Profile) -> float | None:
        """The round trips a minute that the motion and the typed rest allow."""
        time_s = profile.moving_time_s
        return 60 / (time_s + self.dwell_s) if time_s and self.dwell_s is not None else None


class DriveRequest(Gearing, Mounting, Motion):
    """One description serves both commands, so each takes the other's keys and says so."""

    TAKES = "optional-model"
    UNUSED: ClassVar[frozenset[str]] = frozenset()
    """Keys that are read, but that help and forms leave out, since they change nothing here."""

    load_n: Annotated[float | None, Arg(FORCE.positive())] = None
    rpm: Annotated[float | None, Arg(_RPM)] = None
    screw_length_mm: Annotated[float | None, Arg(_LENGTH)] = None
    thread_length_mm: Annotated[float | None, Arg(_LENGTH)] = None
    diameter_mm: Annotated[float | None, Arg(_DIAMETER, "dia")] = None
    lead_mm: Annotated[float | None, Arg(LENGTH.within(0.1, 1000))] = None
    root_diameter_mm: Annotated[float | None, Arg(_DIAMETER, "root")] = None
    ball_circle_mm: Annotated[float | None, Arg(_DIAMETER)] = None
    dynamic_load_n: Annotated[float | None, Arg(FORCE.positive(), "Ca")] = None
    static_load_n: Annotated[float | None, Arg(FORCE.positive(), "C0a")] = None

    @classmethod
    def arguments(cls) -> Mapping[str, Argument]:
        """The motion first, then the screw and its motor."""
        every = super().arguments()
        keys = dict.fromkeys([*Motion.arguments(), *every])
        return {key: every[key] for key in keys if key not in cls.UNUSED}

    def understood(self, words: Words) -> list[tuple[str, str]]:
        used = tuple(pair for pair in self.typed if pair.key not in self.UNUSED)
        return Request.understood(self.model_copy(update={"typed": used}), words)

    @model_validator(mode="after")
    def _one_way_to_load_it(self) -> Self:
        if self.load_n and (keys := self.given(*_DRIVE_ONLY)):
            raise UserError("bad-input", "drive.load-or-drive", argument="load", key=keys[0])
        self.refuse_together("rpm", "speed")
        self.require_with("dwell", *self.timing_keys)
        return self

    @property
    def timing_keys(self) -> tuple[str, ...]:
        return ("stroke",) if self.rpm else super().timing_keys

    @property
    def starts_and_stops(self) -> bool:
        return bool(self.given("accel", "dwell"))

    @property
    def has_load(self) -> bool:
        return bool(self.load_n or self.masses or self.forces or self.drag_n)

    @property
    def friction(self) -> float:
        return USUAL_FRICTION if self.mu is None else self.mu

    def drive(self, working: Working | None = None) -> Drive:
        burdens = {way: burden(self, way, self.load_n or 0) for way in DIRECTIONS}
        profile, gravity = self.profile(working), self.gravity_m_s2()
        return Drive(profile, gravity, burdens, self.friction, self.drag_n or 0)

    def rest_s(self) -> float:
        """The rest in one round trip."""
        if self.dwell_s is not None:
            return self.dwell_s
        time_s = self.profile().moving_time_s
        return max(60 / self.cycles - time_s, 0) if self.cycles and time_s else 0

    def hours(self, life_km: float | None, working: Working | None = None) -> float | None:
        implied = self.cycles_with_dwell(self.profile())
        if life_km and self.stroke_mm and implied and not self.cycles:
            return travel_hours(life_km, self.stroke_mm, implied, working)
        return super().hours(life_km, working)

    def warn_of_motion(self, context: Context) -> None:
        super().warn_of_motion(context)
        self.warn_of_weight_as_load(context, "drive")
        implied = self.cycles_with_dwell(self.profile())
        if self.cycles and implied and abs(implied / self.cycles - 1) > _CYCLES_AGREE_WITHIN:
            context.warn("drive.dwell-and-cycles", implied=implied, cycles=self.cycles)

    def warn_of_unused(self, context: Context, *also: str) -> None:
        if unused := self.given(*sorted(self.UNUSED), *also):
            context.warn("drive.unused", keys=[f"`{key}`" for key in unused])


class ScrewRequest(DriveRequest):
    UNUSED = frozenset(Gearing.arguments())


class MotorRequest(DriveRequest):
    UNUSED = frozenset(
        ("life", "fs", "fw", "machine", "shock", "ends", "grade", "root", "Ca", "C0a")
    )


def burden(motion: Motion, direction: Direction, load_n: float = 0) -> Burden:
    """The masses and forces that are present in one stroke, added up."""
    forces = [force for force in motion.forces if force.only in (None, direction)]
    vectors = [force.force_n for force in forces if isinstance(force, Force)]
    x, y, z = (sum(vector[axis] for vector in vectors) for axis in range(3))
    resistance_n = sum(force.force_n for force in forces if isinstance(force, Resistance))
    mass_kg = sum(mass.mass_kg for mass in motion.masses if mass.only in (None, direction))
    return Burden(mass_kg, (x, y, z), resistance_n + load_n)
