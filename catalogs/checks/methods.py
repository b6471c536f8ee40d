"""Rules for the tables of a vendor's sizing method."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.rows import Row
from catalogs.tables.methods import FactorPoint, GuideMethod, LoadFactorBand, Preload, SafetyRange

_RANGES: tuple[tuple[type[Row], str, str], ...] = (
    (GuideMethod, "friction_min", "friction_max"),
    (LoadFactorBand, "fw_min", "fw_max"),
    (SafetyRange, "fs_min", "fs_max"),
    (Preload, "fraction_min", "fraction_max"),
    (Preload, "clearance_min_um", "clearance_max_um"),
)


def ranges_run_upwards(catalog: Catalog) -> Iterator[Finding]:
    for table, low_column, high_column in _RANGES:
        for row in catalog.rows(table):
            low, high = getattr(row, low_column), getattr(row, high_column)
            if low is not None and high is not None and low > high:
                yield Finding("method-range", row, high_column, low=low, high=high)


def rules_name_real_series(catalog: Catalog) -> Iterator[Finding]:
    """A misspelled series would fall back to the general method without a word."""
    parts = (part for table in catalog.part_tables() for part in catalog.rows(table))
    known = {(part.vendor, part.series) for part in parts}
    rows: list[GuideMethod | LoadFactorBand | SafetyRange | FactorPoint | Preload] = [
        *catalog.rows(GuideMethod),
        *catalog.rows(LoadFactorBand),
        *catalog.rows(SafetyRange),
        *catalog.rows(FactorPoint),
        *catalog.rows(Preload),
    ]
    for row in rows:
        for series in row.series:
            if (row.vendor, series) not in known:
                yield Finding("method-series", row, "series", vendor=row.vendor, series=series)


RULES = (ranges_run_upwards, rules_name_real_series)
