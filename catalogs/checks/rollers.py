"""Rules for rollers: a row's ratings must agree with the inputs of its life formula."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.tables.rollers import (
    FormulaRated,
    LimitedRoller,
    Roller,
    RollerBlock,
    RollerMethod,
    RollerServiceFactor,
)

# Some rows are rated a tenth below their formula, which is over a third more life.
_LIFE_SHARES = (0.8, 1.6)
_SHOCKS = 3


def ratings_follow_the_formula(catalog: Catalog) -> Iterator[Finding]:
    rated: tuple[FormulaRated, ...] = (*catalog.rows(Roller), *catalog.rows(RollerBlock))
    for roller in rated:
        where = {"vendor": roller.vendor, "roller_method": roller.roller_method}
        method = catalog.first(RollerMethod, **where)
        if method is None or len(catalog.rows(RollerServiceFactor, **where)) < _SHOCKS:
            named = {"vendor": roller.vendor, "method": roller.roller_method}
            yield Finding("roller-method", roller, "roller_method", **named)
            continue
        for column, expected_km in (
            ("dynamic_load_n", roller.rating_basis_km),
            ("load_for_100000_km_n", 100_000),
        ):
            if expected_km and (load_n := getattr(roller, column)):
                turns = (roller.formula_dynamic_load_n / load_n) ** method.exponent
                life_km = turns * roller.size_factor * method.formula_basis_km
                if not _LIFE_SHARES[0] <= life_km / expected_km <= _LIFE_SHARES[1]:
                    yield Finding("roller-life", roller, column, life=life_km, expected=expected_km)


def limits_are_in_order(catalog: Catalog) -> Iterator[Finding]:
    for roller in catalog.rows(LimitedRoller):
        highest_n = roller.dynamic_load_n or roller.radial_limit_n
        if not roller.axial_limit_n <= roller.radial_limit_n <= highest_n:
            yield Finding("roller-limits", roller, "radial_limit_n")


RULES = (ratings_follow_the_formula, limits_are_in_order)
