"""Gravity's direction, and the phases of one round trip.

x runs along the travel (forward is +x), y across the rails, and z from rail to table.
"""

import math
from dataclasses import dataclass
from typing import Literal

from calc.guards import require_finite, require_positive
from calc.working import UNRECORDED, Working

G_M_S2 = 9.80665

Vector = tuple[float, float, float]
Mount = Literal["horizontal", "inverted", "wall", "vertical"]
Direction = Literal["forward", "return"]
Stage = Literal["accel", "steady", "brake"]

DIRECTIONS: dict[Direction, int] = {"forward": 1, "return": -1}
MOUNT_ANGLES_DEG: dict[Mount, tuple[float, float]] = {
    "horizontal": (0, 0),
    "inverted": (180, 0),
    "wall": (90, 0),
    "vertical": (0, 90),
}
"""The roll and pitch of each named mounting."""


def gravity_m_s2(roll_deg: float = 0, pitch_deg: float = 0) -> Vector:
    """Gravity in the axis's own frame: −g·(sin pitch, cos pitch·sin roll, cos pitch·cos roll).

    A positive pitch makes the forward stroke climb, and a positive roll raises the +y side.

    >>> gravity_m_s2(*MOUNT_ANGLES_DEG["vertical"])
    (-9.80665, 0.0, 0.0)
    """
    require_finite(roll_deg=roll_deg, pitch_deg=pitch_deg)
    roll, pitch = math.radians(roll_deg), math.radians(pitch_deg)
    up = (math.sin(pitch), math.cos(pitch) * math.sin(roll), math.cos(pitch) * math.cos(roll))
    # cos 90° is 6e-17 in floating point, which would put a trace of load on an unloaded block.
    x, y, z = (0.0 if abs(part) < 1e-12 else -G_M_S2 * part for part in up)
    return x, y, z


@dataclass(frozen=True, slots=True)
class Phase:
    """A part of the round trip with one acceleration, signed along +x.

    `share` is its fraction of the round trip's distance, and `start` is where it begins, from 0
    at the start of the forward stroke to 1 at its end. Distance and time are `None` only in
    steady travel whose stroke or speed is not given.
    """

    direction: Direction
    stage: Stage
    acceleration_m_s2: float
    share: float
    start: float
    distance_mm: float | None
    time_s: float | None

    @property
    def name(self) -> str:
        return f"{self.direction}-{self.stage}"

    @property
    def sign(self) -> int:
        """The sign of the velocity along x."""
        return DIRECTIONS[self.direction]

    @property
    def end(self) -> float:
        return self.start + 2 * self.share * self.sign


@dataclass(frozen=True, slots=True)
class Profile:
    """One round trip. `triangular` says that the stroke was too short for the speed asked for."""

    phases: tuple[Phase, ...]
    stroke_mm: float | None
    peak_speed_m_s: float | None
    triangular: bool = False

    @property
    def moving_time_s(self) -> float | None:
        """The time of both strokes, without any rest."""
        times = [phase.time_s for phase in self.phases if phase.time_s is not None]
        return sum(times) if times else None


def steady_travel(stroke_mm: float | None = None, speed_m_s: float | None = None) -> Profile:
    """A stroke each way with no acceleration: two phases."""
    if stroke_mm is not None:
        require_positive(stroke_mm=stroke_mm)
    if speed_m_s is not None:
        require_positive(speed_m_s=speed_m_s)
    time_s = stroke_mm / 1000 / speed_m_s if stroke_mm and speed_m_s else None
    phases = (
        Phase("forward", "steady", 0.0, 0.5, 0.0, stroke_mm, time_s),
        Phase("return", "steady", 0.0, 0.5, 1.0, stroke_mm, time_s),
    )
    return Profile(phases, stroke_mm, speed_m_s)


def trapezoid(
    stroke_mm: float,
    speed_m_s: float,
    accel_m_s2: float,
    decel_m_s2: float | None = None,
    working: Working | None = None,
) -> Profile:
    """Accelerate, travel and brake, each way: six phases. All arguments are positive.

    A ramp takes v²/2a. If the two ramps do not fit in the stroke, the profile is a triangle that
    peaks at √(2·s·a₁·a₃ / (a₁ + a₃)), and its steady phases have no length.

    >>> [phase.distance_mm for phase in trapezoid(1500, 0.75, 15, 5).phases[:3]]
    [18.75, 1425.0, 56.25]
    """
    a1, a3 = accel_m_s2, accel_m_s2 if decel_m_s2 is None else decel_m_s2
    require_positive(stroke_mm=stroke_mm, speed_m_s=speed_m_s, accel_m_s2=a1, decel_m_s2=a3)
    step = (working or UNRECORDED).step
    reach = "v = min(v_set, sqrt(2 * s / 1000 * a1 * a3 / (a1 + a3)))"
    v = step("peak_speed", reach, "m/s", v_set=speed_m_s, s=stroke_mm, a1=a1, a3=a3)
    triangular = v < speed_m_s * (1 - 1e-9)
    s1 = step("accel_distance", "s1 = 1000 * v**2 / (2 * a1)", "mm", v=v, a1=a1)
    s3 = step("brake_distance", "s3 = 1000 * v**2 / (2 * a3)", "mm", v=v, a3=a3)
    s2 = 0.0
    if not triangular:
        s2 = step("steady_distance", "s2 = max(s - s1 - s3, 0)", "mm", s=stroke_mm, s1=s1, s3=s3)
    t1 = step("accel_time", "t1 = v / a1", "s", v=v, a1=a1)
    t2 = step("steady_time", "t2 = s2 / 1000 / v", "s", s2=s2, v=v)
    t3 = step("brake_time", "t3 = v / a3", "s", v=v, a3=a3)

    stages: tuple[tuple[Stage, float, float, float], ...] = (
        ("accel", a1, s1, t1),
        ("steady", 0.0, s2, t2),
        ("brake", -a3, s3, t3),
    )
    phases: list[Phase] = []
    for direction, sign in DIRECTIONS.items():
        for stage, rate, distance, time in stages:
            start = phases[-1].end if phases else 0.0
            share = distance / (2 * stroke_mm)
            phases.append(Phase(direction, stage, sign * rate + 0.0, share, start, distance, time))
    return Profile(tuple(phases), stroke_mm, v, triangular)


def travel_hours(
    life_km: float, stroke_mm: float, cycles_per_min: float, working: Working | None = None
) -> float:
    """The running hours in which `life_km` is covered, at so many round trips a minute.

    >>> travel_hours(1200, 500, 20)
    1000.0
    """
    require_positive(stroke_mm=stroke_mm, cycles_per_min=cycles_per_min)
    step = (working or UNRECORDED).step
    equation = "Lh = L * 10**6 / (2 * s * n * 60)"
    return step("life_hours", equation, "h", L=life_km, s=stroke_mm, n=cycles_per_min)


def nonstop_hours(life_km: float, mean_speed_m_s: float, working: Working | None = None) -> float:
    """The hours in which `life_km` is covered without a rest.

    >>> nonstop_hours(3600, 0.5)
    2000.0
    """
    require_positive(speed_m_s=mean_speed_m_s)
    step = (working or UNRECORDED).step
    return step("life_hours", "Lh = L * 1000 / (3600 * vm)", "h", L=life_km, vm=mean_speed_m_s)


def service_years(
    life_h: float, hours_a_day: float, days_a_year: float, working: Working | None = None
) -> float:
    """The years in which `life_h` running hours are used up.

    >>> service_years(20_000, 16, 250)
    5.0
    """
    require_positive(hours_a_day=hours_a_day, days_a_year=days_a_year)
    step = (working or UNRECORDED).step
    return step("life_years", "Ly = Lh / (h * d)", "", Lh=life_h, h=hours_a_day, d=days_a_year)
