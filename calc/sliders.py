"""Roller sliders in a C-section rail: an equivalent radial load, its life, and a static check."""

from calc.guards import require_finite, require_non_negative, require_positive
from calc.guide_duty import NO_LOAD_N
from calc.load_factor import Capacity, CarriageLoad, shares
from calc.terms import Term
from calc.working import UNRECORDED, Working


def equivalent_load_n(
    load: CarriageLoad, capacity: Capacity, working: Working | None = None
) -> float:
    """P = Fy + (Fz/Fz_max + Mx/Mx_max + My/My_max + Mz/Mz_max)·Fy_max, where y is radial.

    >>> equivalent_load_n(CarriageLoad(fy_n=300, fz_n=50), Capacity(2000, 500))
    500.0
    """
    require_finite(fy_n=load.fy_n)
    require_positive(max_fy_n=capacity.fy_n)
    others = shares(load._replace(fy_n=0), capacity) * Term.named("Fy_max", capacity.fy_n)
    whole = Term.named("Fy", abs(load.fy_n)) + others
    return whole.evaluate(working or UNRECORDED, "equivalent_load", "P", "N")


def slider_life_km(
    dynamic_load_n: float,
    load_n: float,
    service_factor: float,
    basis_km: float,
    working: Working | None = None,
) -> float | None:
    """L = basis·(C / (P·f))³, or `None` with no load. Valid for P up to Fy_max.

    >>> slider_life_km(4000, 500, 2, 100)
    6400.0
    """
    require_positive(
        dynamic_load_n=dynamic_load_n, service_factor=service_factor, basis_km=basis_km
    )
    require_non_negative(load_n=load_n)
    if load_n < NO_LOAD_N:
        return None
    inputs = {"L0": basis_km, "C": dynamic_load_n, "P": load_n, "f": service_factor}
    step = (working or UNRECORDED).step
    return step("carriage_life", "L = L0 * (C / (P * f))**3", "km", **inputs)


def plain_safety(
    static_load_n: float, load_n: float, working: Working | None = None
) -> float | None:
    """fs = C0 / P, with no derating factors, or `None` with no load."""
    require_positive(static_load_n=static_load_n)
    require_non_negative(load_n=load_n)
    if load_n < NO_LOAD_N:
        return None
    step = (working or UNRECORDED).step
    return step("static_safety", "fs = C0 / P", "", C0=static_load_n, P=load_n)
