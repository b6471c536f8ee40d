"""One roller under its loads, by its maker's life formula."""

from dataclasses import dataclass, replace

from calc.checks import Check
from calc.rollers import RollerLife, RollerRating, roller_life, roller_speed_rpm
from calc.working import Working
from catalogs.catalog import Catalog
from catalogs.tables.rollers import FormulaRated, RollerMethod, RollerServiceFactor
from lgbot.errors import UserError
from lgbot.rollers.report import Judgement
from lgbot.rollers.request import RollerRequest

# A row's ratings are rounded. Within this share of the formula's result, they say the same.
_AGREES = 0.95


@dataclass(frozen=True)
class Assessment:
    method: RollerMethod
    service_factor: float
    factor_range: RollerServiceFactor | None
    """Where the factor came from, unless it was given."""
    result: RollerLife
    by_own_row: RollerLife | None
    """The result from the ratings in the roller's own row, where those give less."""
    speed_rpm: float | None
    judgement: Judgement


def assess(
    request: RollerRequest, roller: FormulaRated, catalog: Catalog, working: Working | None = None
) -> Assessment:
    where = {"vendor": roller.vendor, "roller_method": roller.roller_method}
    method = catalog.first(RollerMethod, **where)
    factors = catalog.first(RollerServiceFactor, **where, shock=request.shock)
    f = request.f or (factors.f_max if factors else None)
    if method is None or f is None:
        raise UserError("missing-data", "rollers.no-method", model=roller.model)
    _refuse_what_does_not_apply(request, roller, method)
    rating = RollerRating(
        roller.formula_dynamic_load_n,
        roller.formula_static_load_n,
        roller.size_factor,
        method.formula_basis_km,
        method.exponent,
        method.static_factor,
        method.axial_factor,
    )
    result = roller_life(rating, request.radial_n, request.axial_n, f, working)
    by_own_row = _by_own_row(request, roller, rating, f, result)
    rpm = roller_speed_rpm(rating, request.speed_m_s, working) if request.speed_m_s else None
    hanging_n = request.radial_n if request.hanging == "yes" else None
    checks = [
        *_targets(request, method, result),
        Check("speed", rpm, "at-most", roller.max_speed_rpm, "rpm"),
        Check("hanging-load", hanging_n, "at-most", roller.hanging_limit_n, "n"),
    ]
    doubts = []
    if by_own_row and any(check.ok is False for check in _targets(request, method, by_own_row)):
        doubts.append("own-row")
    if request.axial_n and roller.kind == "flat-roller":
        doubts.append("axial-on-flat")
    used = None if request.f else factors
    return Assessment(method, f, used, result, by_own_row, rpm, Judgement(checks, doubts))


def _refuse_what_does_not_apply(
    request: RollerRequest, roller: FormulaRated, method: RollerMethod
) -> None:
    if request.axial_n and method.axial_factor is None:
        raise UserError("bad-input", "rollers.radial-only", argument="axial", model=roller.model)
    if request.hanging and roller.hanging_limit_n is None:
        model = roller.model
        raise UserError("bad-input", "rollers.no-hanging-limit", argument="hanging", model=model)


def _targets(request: RollerRequest, method: RollerMethod, result: RollerLife) -> list[Check]:
    """A lower `fs` than the maker's minimum is no licence to go below it."""
    least = max(request.fs or 0, method.min_static_safety)
    checks = [Check("static-safety", result.static_safety, "at-least", least, "")]
    if request.life and (target_km := request.life_target_km()):
        target, unit = request.life
        checks.insert(
            0, Check("life", target * result.life_km / target_km, "at-least", target, unit)
        )
    return checks


def _by_own_row(
    request: RollerRequest, roller: FormulaRated, rating: RollerRating, f: float, result: RollerLife
) -> RollerLife | None:
    if not (roller.dynamic_load_n and roller.static_load_n and roller.rating_basis_km):
        return None
    printed = replace(
        rating,
        dynamic_load_n=roller.dynamic_load_n,
        static_load_n=roller.static_load_n,
        size_factor=1,
        basis_km=roller.rating_basis_km,
    )
    own = roller_life(printed, request.radial_n, request.axial_n, f)
    share = min(own.life_km / result.life_km, own.static_safety / result.static_safety)
    return own if share < _AGREES else None
