"""Load ratings on one basis, so that two parts can be compared."""

from catalogs.parts import Part

RATINGS = ("dynamic_load_n", "static_load_n")
MOMENT_RATINGS = ("roll_moment_nm", "pitch_moment_nm", "yaw_moment_nm")
COMMON_BASIS_KM = 50.0
# The catalogs' own rounded factors, for C50 from C100.
_FROM_100_KM = {"ball": 1.26, "roller": 1.23}


def comparable_rating(part: Part) -> float | None:
    """The dynamic rating for 50 km, or as printed where it isn't for a distance."""
    rating, basis_km = part.dynamic_load_n, part.rating_basis_km
    if rating is None or basis_km is None:
        return rating
    if basis_km == 100:
        return rating * _FROM_100_KM[part.element or "ball"]
    exponent = 10 / 3 if part.element == "roller" else 3
    return float(rating * (basis_km / COMMON_BASIS_KM) ** (1 / exponent))


def dynamic_ratio(candidate: Part, original: Part) -> float | None:
    if (candidate.rating_basis_km is None) != (original.rating_basis_km is None):
        return None
    return ratio(comparable_rating(candidate), comparable_rating(original))


def static_ratio(candidate: Part, original: Part) -> float | None:
    return ratio(candidate.static_load_n, original.static_load_n)


def ratio(value: float | None, base: float | None) -> float | None:
    return value / base if value and base else None
