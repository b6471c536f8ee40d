"""The load-factor method for track rollers: each load as a share of its capacity, summed."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from calc.guards import CalcError, require_finite, require_non_negative, require_positive
from calc.guide_duty import NO_LOAD_N
from calc.rigid_table import BlockLoad
from calc.terms import Term, total
from calc.working import UNRECORDED, Working

_SYMBOLS = ("Fy", "Fz", "Mx", "My", "Mz")


class CarriageLoad(NamedTuple):
    """Two forces and three moments on one carriage, along its maker's axes. x is the travel."""

    fy_n: float = 0
    fz_n: float = 0
    mx_nm: float = 0
    my_nm: float = 0
    mz_nm: float = 0


class Capacity(NamedTuple):
    """The most that a carriage takes of each load alone. `None` is unrated."""

    fy_n: float
    fz_n: float
    mx_nm: float | None = None
    my_nm: float | None = None
    mz_nm: float | None = None


def on_makers_axes(load: BlockLoad, normal_axis: Literal["y", "z"]) -> CarriageLoad:
    """A block's load as magnitudes, for a maker whose `normal_axis` is normal to the table.

    >>> on_makers_axes(BlockLoad(radial_n=49, lateral_n=-10, pitch_nm=2), "y")
    CarriageLoad(fy_n=49, fz_n=10, mx_nm=0.0, my_nm=0.0, mz_nm=2)
    """
    normal, lateral, roll, pitch, yaw = map(abs, load)
    if normal_axis == "y":
        return CarriageLoad(normal, lateral, roll, yaw, pitch)
    return CarriageLoad(lateral, normal, roll, pitch, yaw)


def shares(load: CarriageLoad, capacity: Capacity) -> Term:
    """Σ |load| / capacity, over the loads that are present."""
    terms = []
    for name, symbol, value, limit in zip(load._fields, _SYMBOLS, load, capacity, strict=True):
        require_finite(**{name: value})
        if abs(value) < NO_LOAD_N:
            continue
        if limit is None:
            raise CalcError(name, "zero", value)
        require_positive(**{f"max_{name}": limit})
        inputs = {symbol: abs(value), f"{symbol}_max": limit}
        terms.append(Term(f"{symbol} / {symbol}_max", inputs))
    return total(terms)


def load_factor(load: CarriageLoad, capacity: Capacity, working: Working | None = None) -> float:
    """LF = Fy/Fy_max + Fz/Fz_max + Mx/Mx_max + My/My_max + Mz/Mz_max. It must stay below 1.

    >>> load_factor(CarriageLoad(fy_n=100, mx_nm=-2), Capacity(400, 1000, 8))
    0.5
    """
    working = working or UNRECORDED
    return shares(load, capacity).evaluate(working, "carriage_load_factor", "LF", "")


def roller_load_factor(load_n: float, rating_n: float, working: Working | None = None) -> float:
    """LF = F / F_max, for one roller."""
    require_non_negative(load_n=load_n)
    require_positive(rating_n=rating_n)
    step = (working or UNRECORDED).step
    return step("carriage_load_factor", "LF = F / F_max", "", F=load_n, F_max=rating_n)


def load_factor_life_km(
    factor: float, service_factor: float, basis_km: float, working: Working | None = None
) -> float:
    """L = basis / (0.03 + 0.97·LF·f)³. Valid for LF below 1, and finite even with no load.

    >>> round(load_factor_life_km(0.5, 2, 100), 6)
    100.0
    """
    require_non_negative(factor=factor)
    require_positive(service_factor=service_factor, basis_km=basis_km)
    step = (working or UNRECORDED).step
    equation = "L = L0 / (0.03 + 0.97 * LF * f)**3"
    return step("carriage_life", equation, "km", L0=basis_km, LF=factor, f=service_factor)


def combined_life_km(
    phases: Sequence[tuple[float, float | None]], working: Working | None = None
) -> float | None:
    """L = 1 / Σ(wᵢ / Lᵢ), from each phase's share of the distance and its life (Miner's rule).

    A life of `None` is a phase that does no damage.

    >>> combined_life_km([(0.5, 1000), (0.5, None)])
    2000.0
    """
    terms = []
    for number, (share, life_km) in enumerate(phases, 1):
        require_non_negative(share=share)
        if share and life_km is not None:
            require_positive(life_km=life_km)
            w, life = f"w{number}", f"L{number}"
            terms.append(Term(f"{w} / {life}", {w: share, life: life_km}))
    if not terms:
        return None
    damage = total(terms)
    step = (working or UNRECORDED).step
    return step("combined_life", f"L = 1 / ({damage.text})", "km", **damage.inputs)
