"""Life and static safety of one roller on a V rail or a flat rail."""

from dataclasses import dataclass

from calc.guards import CalcError, require_non_negative, require_positive
from calc.working import UNRECORDED, Working


@dataclass(frozen=True, slots=True)
class RollerRating:
    """A roller's inputs to its life formula, and the formula's constants.

    Under `dynamic_load_n` the roller lasts a million turns, which is `size_factor` × `basis_km`.
    Without an `axial_factor` it takes no axial load.
    """

    dynamic_load_n: float
    static_load_n: float
    size_factor: float
    basis_km: float
    exponent: float
    static_factor: float
    axial_factor: float | None = None

    def __post_init__(self) -> None:
        require_positive(
            dynamic_load_n=self.dynamic_load_n,
            static_load_n=self.static_load_n,
            size_factor=self.size_factor,
            basis_km=self.basis_km,
            exponent=self.exponent,
            static_factor=self.static_factor,
        )
        if self.axial_factor is not None:
            require_positive(axial_factor=self.axial_factor)


@dataclass(frozen=True, slots=True)
class RollerLife:
    equivalent_load_n: float
    life_km: float
    static_safety: float


def roller_life(
    rating: RollerRating,
    radial_n: float,
    axial_n: float = 0,
    service_factor: float = 1,
    working: Working | None = None,
) -> RollerLife:
    """L = Kr·(Cw / Pw)^p·basis and fs = k·C0w / Pw, where Pw = f·(Fr + Y·Fa).

    The loads are magnitudes, not both zero. The life is the one that 90 % of rollers reach, and
    holds while fs ≥ 1. Unlike a profile rail's, this static safety includes the service factor.

    >>> rating = RollerRating(10e3, 5e3, 2, 100, 3, 0.7, axial_factor=3)
    >>> roller_life(rating, radial_n=700, axial_n=100)
    RollerLife(equivalent_load_n=1000.0, life_km=200000.0, static_safety=3.5)
    """
    require_positive(service_factor=service_factor)
    working = working or UNRECORDED
    load_n = _equivalent_load_n(rating, radial_n, axial_n, working)
    pw = working.step("roller_load", "Pw = f * P", "N", f=service_factor, P=load_n)
    life_km = working.step(
        "roller_life",
        "L = Kr * (Cw / Pw)**p * L0",
        "km",
        Kr=rating.size_factor,
        Cw=rating.dynamic_load_n,
        Pw=pw,
        p=rating.exponent,
        L0=rating.basis_km,
    )
    safety = working.step(
        "roller_safety",
        "fs = k * C0w / Pw",
        "",
        k=rating.static_factor,
        C0w=rating.static_load_n,
        Pw=pw,
    )
    return RollerLife(load_n, life_km, safety)


def _equivalent_load_n(
    rating: RollerRating, radial_n: float, axial_n: float, working: Working
) -> float:
    require_non_negative(radial_n=radial_n, axial_n=axial_n)
    if not axial_n:
        require_positive(radial_n=radial_n)
        return working.step("equivalent_load", "P = Fr", "N", Fr=radial_n)
    if rating.axial_factor is None:
        raise CalcError("axial_n", "zero", axial_n)
    equation = "P = Fr + Y * Fa"
    return working.step(
        "equivalent_load", equation, "N", Fr=radial_n, Y=rating.axial_factor, Fa=axial_n
    )


def top_speed_m_s(
    rating: RollerRating, max_speed_rpm: float, working: Working | None = None
) -> float:
    """v = n·Kr·basis / 60000: a million turns cover Kr·basis km, so one turn covers that in mm.

    >>> top_speed_m_s(RollerRating(10e3, 5e3, 2, 100, 3, 0.7), max_speed_rpm=300)
    1.0
    """
    require_positive(max_speed_rpm=max_speed_rpm)
    step = (working or UNRECORDED).step
    inputs = {"n": max_speed_rpm, "Kr": rating.size_factor, "L0": rating.basis_km}
    return step("roller_speed", "v_max = n * Kr * L0 / 60000", "m/s", **inputs)


def share_of_limits(
    radial_n: float,
    axial_n: float,
    radial_limit_n: float,
    axial_limit_n: float,
    working: Working | None = None,
) -> float:
    """u = Fr / Fr_max + Fa / Fa_max: above 1, the loads together may be too much for a roller
    whose limits are given for each direction alone.

    >>> share_of_limits(5000, 1000, 10000, 4000)
    0.75
    """
    require_non_negative(radial_n=radial_n, axial_n=axial_n)
    require_positive(radial_limit_n=radial_limit_n, axial_limit_n=axial_limit_n)
    step = (working or UNRECORDED).step
    return step(
        "share_of_limits",
        "u = Fr / Fr_max + Fa / Fa_max",
        "",
        Fr=radial_n,
        Fr_max=radial_limit_n,
        Fa=axial_n,
        Fa_max=axial_limit_n,
    )
