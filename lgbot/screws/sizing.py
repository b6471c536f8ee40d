"""One screw under one duty: its life and each of its limits."""

from collections.abc import Callable
from dataclasses import dataclass

from calc import screw as mechanics
from calc.checks import Check, Verdict, static_safety_check, up_to, verdict_of
from calc.drive import PhaseLoad, largest_load_n, mean_load_n, phase_loads
from calc.guide_duty import NO_LOAD_N
from calc.working import Working
from catalogs.tables.screws import Screw
from lgbot.context import Context
from lgbot.errors import UserError
from lgbot.motion import FW_WITHOUT_SPEED
from lgbot.screws.request import DriveRequest
from lgbot.screws.shaft import Shaft, at_its_speed, shaft_of


@dataclass(frozen=True)
class Life:
    fw: float
    revolutions: float | None
    km: float | None
    hours: float | None


@dataclass(frozen=True)
class Sizing:
    """`checks` are by name, in order of danger: what breaks the screw before what wears it."""

    request: DriveRequest
    shaft: Shaft
    loads: tuple[PhaseLoad, ...]
    max_load_n: float | None
    mean_load_n: float | None
    speed_rpm: float | None
    life: Life
    checks: dict[str, Check]

    @property
    def verdict(self) -> Verdict | None:
        return verdict_of(self.checks.values())

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks.values() if check.ok is False]


def size(request: DriveRequest, part: Screw | None, context: Context, working: Working) -> Sizing:
    shaft = shaft_of(request, part, context, working)
    request = at_its_speed(request, shaft, working)
    loads: tuple[PhaseLoad, ...] = ()
    max_n = mean_n = request.load_n
    if request.has_load and not request.load_n:
        loads = phase_loads(request.drive(working), working)
        max_n, mean_n = largest_load_n(loads, working), mean_load_n(loads, working)
    profile = request.profile()
    speed_m_s, rpm = profile.peak_speed_m_s, request.rpm
    if not rpm or profile.triangular:
        rpm = _known(mechanics.screw_speed_rpm, working, speed_m_s, shaft.lead_mm)
    fw = request.fw or (
        shaft.method.load_factor(speed_m_s).fw_max if speed_m_s else FW_WITHOUT_SPEED
    )
    life = rated_life(request, shaft.dynamic_load_n, mean_n, fw, shaft.lead_mm, working)
    checks = _limits(request, shaft, max_n, rpm, working)
    if target := life_check("life", request, life):
        checks.append(target)
    return Sizing(request, shaft, loads, max_n, mean_n, rpm, life, {c.name: c for c in checks})


def rated_life(
    request: DriveRequest,
    rating_n: float | None,
    mean_n: float | None,
    fw: float,
    lead_mm: float | None,
    working: Working,
) -> Life:
    """The life of anything that turns with the screw, and is rated for a million turns."""
    revolutions = _known(mechanics.life_rev, working, rating_n, _loaded(mean_n), fw)
    km = _known(mechanics.life_km, working, revolutions, lead_mm)
    if request.rpm and not (request.cycles or request.starts_and_stops):
        return Life(
            fw, revolutions, km, _known(mechanics.life_h, working, revolutions, request.rpm)
        )
    return Life(fw, revolutions, km, request.hours(km, working))


def life_check(name: str, request: DriveRequest, life: Life) -> Check | None:
    if request.life is None:
        return None
    wanted, unit = request.life
    if unit == "h" and not (request.rpm or request.speed_m_s or request.cycles):
        raise UserError("bad-input", "motion.hours-need-motion", argument="cycles")
    return Check(name, life.hours if unit == "h" else life.km, "at-least", wanted, unit)


def _limits(
    request: DriveRequest, shaft: Shaft, max_n: float | None, rpm: float | None, working: Working
) -> list[Check]:
    rules, ends = shaft.method.rules, shaft.method.end_fixing(request.ends)
    root, span = shaft.root_diameter_mm, shaft.span_mm
    safety = _known(mechanics.static_safety, working, shaft.static_load_n, _loaded(max_n))
    whirl = _known(mechanics.permissible_speed_rpm, working, root, span, ends.speed_factor)
    buckling = _known(mechanics.buckling_load_n, working, root, span, ends.buckling_factor)
    tension = _known(mechanics.tension_load_n, working, root, rules.tension_factor_mpa)
    dn = _known(mechanics.dn_value, working, shaft.ball_circle_mm, rpm)
    checks = [
        up_to("critical-speed", rpm, whirl, "rpm"),
        up_to("buckling", max_n, buckling, "n"),
        up_to("tension", max_n, tension, "n"),
        _safety_check(request, shaft, safety),
        up_to("dn", dn, rules.dn_limit, ""),
    ]
    if shaft.part and shaft.part.max_length_mm and shaft.length_mm:
        checks.append(up_to("length", shaft.length_mm, shaft.part.max_length_mm, "mm"))
    return checks


def _safety_check(request: DriveRequest, shaft: Shaft, safety: float | None) -> Check:
    wanted = shaft.method.safety_range(request.machine, request.shock != "no")
    return static_safety_check(safety, request.fs, wanted.fs_min, wanted.fs_max)


def _loaded(load_n: float | None) -> float | None:
    return load_n if load_n and load_n > NO_LOAD_N else None


def _known(formula: Callable[..., float], working: Working, *figures: float | None) -> float | None:
    """The formula's value, or None if one of its figures is unknown."""
    return None if None in figures else formula(*figures, working)
