"""The ratings of a cage of crossed rollers, from one roller's."""

from typing import NamedTuple

from calc.guards import CalcError, require_positive
from calc.working import UNRECORDED, Working


class CageRating(NamedTuple):
    dynamic_load_n: float
    static_load_n: float


def cage_rating(
    rollers: int, roller_dynamic_n: float, roller_static_n: float, working: Working | None = None
) -> CageRating:
    """C = (Z/2)^(3/4)·Cz and C0 = (Z/2)·C0z, for one cage of Z rollers between two rails.

    Every other roller faces the load, hence Z/2. An odd one helps one way only, and is left out.

    >>> cage_rating(32, 100, 50)
    CageRating(dynamic_load_n=800.0, static_load_n=800.0)
    """
    if not rollers >= 2:
        raise CalcError("rollers", "2 or more", rollers)
    require_positive(roller_dynamic_n=roller_dynamic_n, roller_static_n=roller_static_n)
    step = (working or UNRECORDED).step
    paired = rollers - rollers % 2
    return CageRating(
        step("cage_dynamic", "C = (Z / 2)**(3 / 4) * Cz", "N", Z=paired, Cz=roller_dynamic_n),
        step("cage_static", "C0 = Z / 2 * C0z", "N", Z=paired, C0z=roller_static_n),
    )
