"""From a block's loads to its duty: equivalent load, preload, and the mean over a round trip."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import repeat
from typing import NamedTuple

from calc.formula import Formula
from calc.guards import CalcError, require_non_negative, require_positive
from calc.motion import Phase
from calc.on_demand import on_demand
from calc.rigid_table import BlockLoad, PhaseLoads, station_scopes
from calc.working import UNRECORDED, Working

LIFE_EXPONENTS = {"ball": 3.0, "roller": 10 / 3}
NO_LOAD_N = 1e-6
"""Loads that cancel leave rounding noise. Anything below this is no load."""
NO_MOMENT_NM = 1e-9
_MOMENTS = {"roll_nm": "Mr", "pitch_nm": "Mp", "yaw_nm": "Mw"}
_LIFT_OFF = 2.83
_PRELOADED = Formula("preloaded_load", "Pe = Fp * (1 + P / (2.83 * Fp))**1.5", "N", ("P", "Fp"))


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


@dataclass(frozen=True)
class BlockDuty:
    """The mean load sets the life and counts preload. The largest sets the static safety.

    `phases` is put together from the other fields when asked for, since a search never asks.
    """

    mean_load_n: float
    max_load_n: float
    _loads: Sequence[PhaseLoads] = field(default=(), repr=False)
    _block: int = field(default=0, repr=False)
    _equivalents_n: Sequence[float] = field(default=(), repr=False)
    _effective_n: Sequence[float] = field(default=(), repr=False)

    @cached_property
    def phases(self) -> tuple[PhaseDuty, ...]:
        equivalents_n, phases = iter(self._equivalents_n), []
        for (phase, _, blocks), effective_n in zip(self._loads, self._effective_n, strict=True):
            points = ((next(equivalents_n), load) for load in blocks[self._block])
            equivalent_n, load = max(points, key=lambda point: point[0])
            phases.append(PhaseDuty(phase, load, equivalent_n, effective_n))
        return tuple(phases)

    @property
    def worst_phase(self) -> PhaseDuty:
        return max(self.phases, key=lambda phase: phase.equivalent_n)


def moments_taken(loads: Sequence[PhaseLoads]) -> tuple[str, ...]:
    """Which of `roll_nm`, `pitch_nm` and `yaw_nm` the blocks take as moments, in any phase."""
    return _moments_in([load for phase in loads for load in phase.blocks[0]])


def _moments_in(loads: Sequence[BlockLoad]) -> tuple[str, ...]:
    columns = list(zip(*loads, strict=True))[2:]
    largest = (max(map(abs, column)) for column in columns)
    return tuple(name for name, most in zip(_MOMENTS, largest, strict=True) if most > NO_MOMENT_NM)


def equivalent_load_n(load: BlockLoad, rule: LoadRule, working: Working | None = None) -> float:
    """P = max(|R|, |T|) + k·min(|R|, |T|) + Σ C0·|M| / M0, which for k = 1 is |R| + |T| + ….

    >>> equivalent_load_n(BlockLoad(-400, 100), LoadRule(lesser_load_factor=0.5))
    450.0
    """
    formula = _equivalent(rule.lesser_load_factor, rule.moments, _moments_in([load]))
    return formula(working or UNRECORDED, *load)


@lru_cache(maxsize=1024)
def _equivalent(lesser: float, ratings: MomentRatings | None, moments: tuple[str, ...]) -> Formula:
    equation, constants = "P = abs(R) + abs(T)", {}
    if lesser != 1:
        equation = "P = max(abs(R), abs(T)) + k * min(abs(R), abs(T))"
        constants["k"] = lesser
    for name in moments:
        symbol, rating_nm = _MOMENTS[name], getattr(ratings, name, None)
        if ratings is None or rating_nm is None:
            raise CalcError(name, "rated when the block takes that moment", None)
        equation += f" + C0 * abs({symbol}) / {symbol}0"
        constants |= {"C0": ratings.static_load_n, f"{symbol}0": rating_nm}
    return Formula("equivalent_load", equation, "N", ("R", "T", *_MOMENTS.values()), **constants)


def preloaded_n(load_n: float, preload_n: float, working: Working | None = None) -> float:
    """Fp·(1 + P / (2.83·Fp))^1.5 until the preload lifts off at P = 2.83·Fp, and P from there.

    This is Hertz contact of two opposed rows of balls, not a catalog's formula.

    >>> preloaded_n(0, 500), preloaded_n(2000, 500)
    (500.0, 2000)
    """
    if load_n >= _LIFT_OFF * preload_n:
        return load_n
    return _PRELOADED(working or UNRECORDED, load_n, preload_n)


def _each_preloaded_n(loads_n: list[float], preload_n: float, scopes: list[Working]) -> list[float]:
    """`preloaded_n` of each load, in one pass where the preload never lifts off."""
    if max(loads_n) < _LIFT_OFF * preload_n:
        return _PRELOADED.each(scopes, loads_n, repeat(preload_n))
    return list(map(preloaded_n, loads_n, repeat(preload_n), scopes))


def constant_duty(load_n: float, rule: LoadRule, working: Working | None = None) -> BlockDuty:
    """The duty of a block whose equivalent load is given, and never changes."""
    require_non_negative(load_n=load_n)
    return BlockDuty(preloaded_n(load_n, rule.preload_n, working), load_n)


def block_duties(
    loads: Sequence[PhaseLoads], rule: LoadRule, working: Working | None = None
) -> Sequence[BlockDuty]:
    """Each block's duty. Its mean load is (Σ wᵢ·Pᵢ^e)^(1/e), with wᵢ the share of the distance."""
    return RoundTrip(loads, working).duties(rule)


class RoundTrip:
    """The loads of one layout, prepared once for any number of rules."""

    def __init__(self, loads: Sequence[PhaseLoads], working: Working | None = None) -> None:
        self.loads, self.working = loads, working or UNRECORDED
        self.moments = moments_taken(loads)
        self._shares = tuple(phase.phase.share for phase in loads)
        self._stations = len(loads[0].resultants)
        self._equivalents: dict[tuple[Formula, int], list[float]] = {}
        self._columns: dict[int, list[tuple[float, ...]]] = {}

    def duties(self, rule: LoadRule) -> Sequence[BlockDuty]:
        equivalent = _equivalent(rule.lesser_load_factor, rule.moments, self.moments)
        duty = partial(self._duty, rule, equivalent, _weighted_mean(self._shares, rule.exponent))
        return on_demand(len(self.loads[0].blocks), duty, self.working)

    def _duty(self, rule: LoadRule, equivalent: Formula, mean: Formula, block: int) -> BlockDuty:
        loads, scoped = self.loads, self.working
        scopes = [scoped] * (len(loads) * self._stations)
        if scoped.record:
            scoped = scoped.about(block=block + 1)
            scopes = [
                each for p in loads for each in station_scopes(scoped, p.phase, self._stations)
            ]
        key = equivalent, block
        if key not in self._equivalents:
            self._equivalents[key] = equivalent.each(scopes, *self._columns_of(block))
        effective_n = equivalents_n = self._equivalents[key]
        if min(equivalents_n) < _LIFT_OFF * rule.preload_n:
            effective_n = _each_preloaded_n(equivalents_n, rule.preload_n, scopes)
        if self._stations > 1:
            effective_n = _phase_means(loads, effective_n, rule.exponent, scoped)
        mean_n, max_n = mean(scoped, *effective_n), max(equivalents_n)
        return BlockDuty(mean_n, max_n, loads, block, equivalents_n, effective_n)

    def _columns_of(self, block: int) -> list[tuple[float, ...]]:
        """Each field of `BlockLoad`, at every point of the round trip."""
        if block not in self._columns:
            points = (load for phase in self.loads for load in phase.blocks[block])
            self._columns[block] = list(zip(*points, strict=True))
        return self._columns[block]


def _phase_means(
    loads: Sequence[PhaseLoads], points_n: Sequence[float], exponent: float, working: Working
) -> list[float]:
    """Each phase's mean, from the loads at its points."""
    count = len(loads[0].resultants)
    simpson = _simpson(count, exponent)
    return [
        simpson(working.about(phase=each.phase.name), *points_n[i * count : (i + 1) * count])
        for i, each in enumerate(loads)
    ]


def _numbered(count: int) -> tuple[str, ...]:
    return tuple(f"P{number}" for number in range(1, count + 1))


@lru_cache
def _weighted_mean(shares: tuple[float, ...], exponent: float) -> Formula:
    weights = {f"w{number}": share for number, share in enumerate(shares, 1)}
    loads = _numbered(len(shares))
    terms = " + ".join(f"{w} * {load}**e" for w, load in zip(weights, loads, strict=True))
    return Formula("mean_load", f"Pm = ({terms})**(1 / e)", "N", loads, e=exponent, **weights)


@lru_cache
def _simpson(count: int, exponent: float) -> Formula:
    """Simpson's rule over an odd number of points: exact for the cube of a linear load."""
    inner = (f"{4 if number % 2 == 0 else 2} * P{number}**e" for number in range(2, count))
    terms = " + ".join(("P1**e", *inner, f"P{count}**e"))
    equation = f"Pe = (({terms}) / {3 * (count - 1)})**(1 / e)"
    return Formula("phase_load", equation, "N", _numbered(count), e=exponent)
