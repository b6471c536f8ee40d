"""Whether the figures of carriages and heavy rollers can be true."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.checks.relations import out_of_order
from catalogs.tables.carriages import Carriage, HeavyRoller

_CARRIAGE_ORDER = (
    ("hole_span_across_mm", "width_mm"),
    ("hole_span_along_mm", "length_mm"),
    ("thread_depth_mm", "height_mm"),
    ("rail_hole_mm", "rail_counterbore_mm", "rail_width_mm"),
    ("rail_end_mm", "rail_pitch_mm", "rail_max_length_mm"),
    ("max_mz_nm", "max_mzs_nm"),
    ("max_mz_nm", "max_mzn_nm"),
)
_HEAVY_ORDER = (("eccentric_load_n", "dynamic_load_n", "roller_dynamic_load_n"),)
# No carriage's rollers are closer than this, so a shorter lever is a moment typed in kN·m.
_SHORTEST_LEVER_MM = 1


def figures_are_in_order(catalog: Catalog) -> Iterator[Finding]:
    yield from out_of_order(catalog.rows(Carriage), _CARRIAGE_ORDER)
    yield from out_of_order(catalog.rows(HeavyRoller), _HEAVY_ORDER)


def moments_suit_the_forces(catalog: Catalog) -> Iterator[Finding]:
    """A moment capacity is a force capacity on a lever that fits within the carriage."""
    for part in catalog.rows(Carriage):
        for column in ("max_mx_nm", "max_my_nm", "max_mz_nm"):
            if (moment_nm := getattr(part, column)) and part.length_mm:
                lever_mm = 1000 * moment_nm / max(part.max_fy_n, part.max_fz_n)
                if not _SHORTEST_LEVER_MM <= lever_mm <= part.length_mm:
                    yield Finding("carriage-lever", part, column, lever=lever_mm)


def sliders_run_on_their_rails(catalog: Catalog) -> Iterator[Finding]:
    for part in catalog.rows(Carriage):
        if part.rail and part.rail not in (rail.model for rail in part.goes_with(catalog)):
            yield Finding("carriage-rail", part, "rail", rail=part.rail)


RULES = (figures_are_in_order, moments_suit_the_forces, sliders_run_on_their_rails)
