"""A profile-rail block's rated life and static safety, and the axis's friction."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from calc.guards import CalcError, require_non_negative, require_positive
from calc.guide_duty import LIFE_EXPONENTS, NO_LOAD_N, BlockDuty
from calc.motion import Phase
from calc.rigid_table import PhaseLoads
from calc.working import UNRECORDED, Working

RELIABILITY_FACTORS = {90: 1.0, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}
"""What the life is multiplied by, for a reliability in per cent."""
VALID_LOAD_RATIO = 0.5
"""The life formula holds for loads up to this fraction of C."""
VALID_STROKE_BLOCKS = 2
"""It also needs a stroke of this many block lengths, so that every ball takes its turn."""


@dataclass(frozen=True, slots=True)
class Factors:
    """Load (fw), hardness (fh), temperature (ft) and contact (fc) factors, and reliability."""

    fw: float = 1
    fh: float = 1
    ft: float = 1
    fc: float = 1
    reliability_percent: int = 90

    def __post_init__(self) -> None:
        require_positive(fw=self.fw, fh=self.fh, ft=self.ft, fc=self.fc)
        if self.reliability_percent not in RELIABILITY_FACTORS:
            allowed = ", ".join(map(str, RELIABILITY_FACTORS))
            raise CalcError("reliability_percent", f"one of {allowed}", self.reliability_percent)


def rated_life_km(
    dynamic_load_n: float,
    mean_load_n: float,
    factors: Factors,
    basis_km: float = 50,
    exponent: float = LIFE_EXPONENTS["ball"],
    working: Working | None = None,
) -> float | None:
    """L = a·(fh·ft·fc·C / (fw·Pm))^e · basis, or `None` for a block with no load.

    `a` is the reliability factor. Valid for loads up to half of C.

    >>> round(rated_life_km(38740, 2290, Factors(fw=2)))
    30259
    """
    require_positive(dynamic_load_n=dynamic_load_n, basis_km=basis_km, exponent=exponent)
    require_non_negative(mean_load_n=mean_load_n)
    if mean_load_n < NO_LOAD_N:
        return None
    return (working or UNRECORDED).step(
        "guide_life",
        "L = aR * (fh * ft * fc * C / (fw * Pm))**e * L0",
        "km",
        aR=RELIABILITY_FACTORS[factors.reliability_percent],
        fh=factors.fh,
        ft=factors.ft,
        fc=factors.fc,
        fw=factors.fw,
        C=dynamic_load_n,
        Pm=mean_load_n,
        e=exponent,
        L0=basis_km,
    )


def static_safety(
    static_load_n: float, max_load_n: float, factors: Factors, working: Working | None = None
) -> float | None:
    """fs = fh·ft·fc·C0 / Pmax, without fw; or `None` for a block with no load."""
    require_positive(static_load_n=static_load_n)
    require_non_negative(max_load_n=max_load_n)
    if max_load_n < NO_LOAD_N:
        return None
    step = (working or UNRECORDED).step
    derating = {"fh": factors.fh, "ft": factors.ft, "fc": factors.fc}
    equation = "fs = fh * ft * fc * C0 / Pmax"
    return step("guide_safety", equation, "", C0=static_load_n, Pmax=max_load_n, **derating)


def chart_factor(points: Sequence[tuple[float, float]], at: float) -> float:
    """Read a derating chart, in straight lines between its points.

    Beyond an end where the factor is 1 it stays 1. Beyond the other the chart says nothing, and
    that is an error.

    >>> chart_factor([(100, 1.0), (150, 0.9)], 125), chart_factor([(100, 1.0), (150, 0.9)], 20)
    (0.95, 1.0)
    """
    ordered = sorted(points)
    for (x0, y0), (x1, y1) in pairwise(ordered):
        if x0 <= at <= x1:
            return y0 + (y1 - y0) * (at - x0) / (x1 - x0)
    (first, first_factor), (last, last_factor) = ordered[0], ordered[-1]
    if (at <= first and first_factor == 1) or (at >= last and last_factor == 1):
        return 1.0
    raise CalcError("at", f"{first:g} to {last:g}", at)


class DriveForce(NamedTuple):
    """In one phase: the guides' friction, and the drive's force on the table along +x."""

    phase: Phase
    friction_n: float
    force_n: float


def drive_forces(
    loads: Sequence[PhaseLoads],
    duties: Sequence[BlockDuty],
    friction: float,
    seal_drag_n: float = 0,
    working: Working | None = None,
) -> tuple[DriveForce, ...]:
    """Ff = μ·ΣP + n·f against the motion, and Fd = ±Ff − Fx. `seal_drag_n` is one block's."""
    require_non_negative(friction=friction, seal_drag_n=seal_drag_n)
    forces = []
    for index, (phase, resultants, _) in enumerate(loads):
        step = (working or UNRECORDED).about(phase=phase.name).step
        each = {f"P{n}": duty.phases[index].effective_n for n, duty in enumerate(duties, 1)}
        equation = f"Ff = mu * ({' + '.join(each)}) + n * f"
        drag = step(
            "guide_friction", equation, "N", mu=friction, n=len(each), f=seal_drag_n, **each
        )
        equation = "Fd = Ff - Fx" if phase.sign > 0 else "Fd = -Ff - Fx"
        force_n = step("drive_force", equation, "N", Ff=drag, Fx=resultants[0].fx_n)
        forces.append(DriveForce(phase, drag, force_n))
    return tuple(forces)
