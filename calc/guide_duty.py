"""From a block's loads to its duty: equivalent load, preload, and the mean over a round trip."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from calc.guards import CalcError, require_non_negative, require_positive
from calc.motion import Phase
from calc.rigid_table import BlockLoad, PhaseLoads
from calc.working import Working

LIFE_EXPONENTS = {"ball": 3.0, "roller": 10 / 3}
NO_LOAD_N = 1e-6
"""Loads that cancel leave rounding noise. Anything below this is no load."""
NO_MOMENT_NM = 1e-9


@dataclass(frozen=True, slots=True)
class MomentRatings:
    """One block's static ratings. Only the moments that it has to take need be known."""

    static_load_n: float
    roll_nm: float | None = None
    pitch_nm: float | None = None
    yaw_nm: float | None = None

    def __post_init__(self) -> None:
        given = {name: getattr(self, name) for name in self.__slots__}
        require_positive(**{name: value for name, value in given.items() if value is not None})


@dataclass(frozen=True, slots=True)
class LoadRule:
    """How a block's loads combine. Blocks with equal rules have equal duties.

    `lesser_load_factor` weighs the smaller of the radial and lateral loads.
    """

    exponent: float = LIFE_EXPONENTS["ball"]
    lesser_load_factor: float = 1
    preload_n: float = 0
    moments: MomentRatings | None = None

    def __post_init__(self) -> None:
        require_positive(exponent=self.exponent, lesser_load_factor=self.lesser_load_factor)
        require_non_negative(preload_n=self.preload_n)


class PhaseDuty(NamedTuple):
    """A block in one phase: its worst load, and the steady one, with preload, that wears alike."""

    phase: Phase
    load: BlockLoad
    equivalent_n: float
    effective_n: float


class BlockDuty(NamedTuple):
    """The mean load sets the life and counts preload. The largest sets the static safety."""

    mean_load_n: float
    max_load_n: float
    phases: tuple[PhaseDuty, ...] = ()

    @property
    def worst_phase(self) -> PhaseDuty:
        return max(self.phases, key=lambda phase: phase.equivalent_n)


def moments_taken(loads: Sequence[PhaseLoads]) -> tuple[str, ...]:
    """Which of `roll_nm`, `pitch_nm` and `yaw_nm` the blocks take as moments, in any phase."""
    first_block = [load for phase in loads for load in phase.blocks[0]]
    return tuple(
        name
        for name in ("roll_nm", "pitch_nm", "yaw_nm")
        if any(abs(getattr(load, name)) > NO_MOMENT_NM for load in first_block)
    )


def equivalent_load_n(load: BlockLoad, rule: LoadRule, working: Working | None = None) -> float:
    """P = max(|R|, |T|) + k·min(|R|, |T|) + Σ C0·|M| / M0, which for k = 1 is |R| + |T| + ….

    >>> equivalent_load_n(BlockLoad(-400, 100), LoadRule(lesser_load_factor=0.5))
    450.0
    """
    equation, inputs = "P = abs(R) + abs(T)", {"R": load.radial_n, "T": load.lateral_n}
    if rule.lesser_load_factor != 1:
        equation = "P = max(abs(R), abs(T)) + k * min(abs(R), abs(T))"
        inputs["k"] = rule.lesser_load_factor
    for name, symbol, moment_nm in (
        ("roll_nm", "Mr", load.roll_nm),
        ("pitch_nm", "Mp", load.pitch_nm),
        ("yaw_nm", "Mw", load.yaw_nm),
    ):
        if abs(moment_nm) > NO_MOMENT_NM:
            rating_nm = getattr(rule.moments, name, None)
            if rule.moments is None or rating_nm is None:
                raise CalcError(name, "rated when the block takes that moment", None)
            equation += f" + C0 * abs({symbol}) / {symbol}0"
            inputs |= {"C0": rule.moments.static_load_n, symbol: moment_nm, f"{symbol}0": rating_nm}
    return (working or Working(record=False)).step("equivalent_load", equation, "N", **inputs)


def preloaded_n(load_n: float, preload_n: float, working: Working | None = None) -> float:
    """Fp·(1 + P / (2.83·Fp))^1.5 until the preload lifts off at P = 2.83·Fp, and P from there.

    This is Hertz contact of two opposed rows of balls, not a catalog's formula.

    >>> preloaded_n(0, 500), preloaded_n(2000, 500)
    (500.0, 2000)
    """
    if load_n >= 2.83 * preload_n:
        return load_n
    step = (working or Working(record=False)).step
    equation = "Pe = Fp * (1 + P / (2.83 * Fp))**1.5"
    return step("preloaded_load", equation, "N", P=load_n, Fp=preload_n)


def constant_duty(load_n: float, rule: LoadRule, working: Working | None = None) -> BlockDuty:
    """The duty of a block whose equivalent load is given, and never changes."""
    require_non_negative(load_n=load_n)
    return BlockDuty(preloaded_n(load_n, rule.preload_n, working), load_n)


def block_duties(
    loads: Sequence[PhaseLoads], rule: LoadRule, working: Working | None = None
) -> tuple[BlockDuty, ...]:
    """Each block's duty. Its mean load is (Σ wᵢ·Pᵢ^e)^(1/e), with wᵢ the share of the distance."""
    working = working or Working(record=False)
    shares = {f"w{number}": phase.phase.share for number, phase in enumerate(loads, 1)}
    duties = []
    for block in range(len(loads[0].blocks)):
        scoped = working.about(block=block + 1)
        phases = tuple(_phase_duty(p.phase, p.blocks[block], rule, scoped) for p in loads)
        inputs = _numbered([phase.effective_n for phase in phases])
        equation = _weighted_mean(len(phases))
        mean_n = scoped.step("mean_load", equation, "N", e=rule.exponent, **shares, **inputs)
        duties.append(BlockDuty(mean_n, max(phase.equivalent_n for phase in phases), phases))
    return tuple(duties)


def _phase_duty(
    phase: Phase, stations: Sequence[BlockLoad], rule: LoadRule, working: Working
) -> PhaseDuty:
    if working.record:
        working = working.about(phase=phase.name)
    if len(stations) == 1:
        load_n = equivalent_load_n(stations[0], rule, working)
        return PhaseDuty(phase, stations[0], load_n, preloaded_n(load_n, rule.preload_n, working))
    points = [
        _phase_duty(phase, (load,), rule, working.about(station=number))
        for number, load in enumerate(stations, 1)
    ]
    inputs = _numbered([point.effective_n for point in points])
    mean_n = working.step("phase_load", _simpson(len(points)), "N", e=rule.exponent, **inputs)
    return max(points, key=lambda point: point.equivalent_n)._replace(effective_n=mean_n)


def _numbered(loads_n: Sequence[float]) -> dict[str, float]:
    return {f"P{number}": load_n for number, load_n in enumerate(loads_n, 1)}


@lru_cache
def _weighted_mean(count: int) -> str:
    terms = " + ".join(f"w{number} * P{number}**e" for number in range(1, count + 1))
    return f"Pm = ({terms})**(1 / e)"


@lru_cache
def _simpson(count: int) -> str:
    """Simpson's rule over an odd number of points: exact for the cube of a linear load."""
    inner = (f"{4 if number % 2 == 0 else 2} * P{number}**e" for number in range(2, count))
    terms = " + ".join(("P1**e", *inner, f"P{count}**e"))
    return f"Pe = (({terms}) / {3 * (count - 1)})**(1 / e)"
