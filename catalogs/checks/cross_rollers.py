"""Whether the figures of cross roller guides and tables can be true."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.checks.relations import out_of_order, unless_implied
from catalogs.tables.cross_rollers import CrossRoller, CrossRollerTable

_GUIDE_ORDER = (
    ("roller_diameter_mm", "roller_pitch_mm"),
    ("roller_diameter_mm", "height_mm", "width_mm"),
    ("rail_hole_mm", "rail_counterbore_mm"),
)
_TABLE_ORDER = (
    ("stroke_mm", "length_mm"),
    ("hole_pitch_mm", "hole_span_along_mm", "length_mm"),
    ("base_pitch_mm", "base_span_along_mm", "length_mm"),
    ("hole_span_across_mm", "width_mm"),
    ("base_span_across_mm", "width_mm"),
    ("base_hole_mm", "counterbore_mm"),
)
_ROUNDED_RATING = 0.005


def figures_are_in_order(catalog: Catalog) -> Iterator[Finding]:
    yield from out_of_order(catalog.rows(CrossRoller), _GUIDE_ORDER)
    yield from out_of_order(catalog.rows(CrossRollerTable), _TABLE_ORDER)


def lengths_add_up(catalog: Catalog) -> Iterator[Finding]:
    """The holes span the rail, and the cage, at half the speed, runs out at the full stroke."""
    for part in catalog.rows(CrossRoller):
        if part.hole_count and part.rail_pitch_mm and part.rail_end_mm:
            length_mm = (part.hole_count - 1) * part.rail_pitch_mm + 2 * part.rail_end_mm
            yield from unless_implied("cross-roller-length", part, "length_mm", length_mm)
        if part.length_mm and part.cage_length_mm:
            stroke_mm = 2 * (part.length_mm - part.cage_length_mm)
            yield from unless_implied("cross-roller-stroke", part, "stroke_mm", stroke_mm)


def ratings_are_the_cages(catalog: Catalog) -> Iterator[Finding]:
    for part in catalog.rows(CrossRoller):
        loaded = part.roller_count // 2
        for column, implied in (
            ("dynamic_load_n", loaded**0.75 * part.roller_dynamic_load_n),
            ("static_load_n", loaded * part.roller_static_load_n),
        ):
            yield from unless_implied("cage-rating", part, column, implied, _ROUNDED_RATING)


RULES = (figures_are_in_order, lengths_add_up, ratings_are_the_cages)
