"""Whether the figures of bushings and shaft supports can be true."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.checks.relations import out_of_order, unless_implied
from catalogs.tables.bushings import Bushing, ShaftSupport

_BUSHING_ORDER = (
    ("bore_mm", "outer_diameter_mm", "bolt_circle_mm", "flange_diameter_mm"),
    ("outer_diameter_mm", "flange_width_mm", "flange_diameter_mm"),
    ("counterbore_depth_mm", "flange_thickness_mm", "length_mm"),
    ("mounting_hole_mm", "counterbore_mm"),
    ("centre_height_mm", "height_mm"),
    ("hole_span_across_mm", "width_mm"),
)
_SUPPORT_ORDER = (
    ("bore_mm", "hole_span_mm", "width_mm"),
    ("centre_height_mm", "height_mm"),
)
# Ball bushings lie between 1.2 and 2.7. A dropped digit, or C and C0 swapped, lies outside.
_STATIC_OVER_DYNAMIC = (1, 4)
_CLEARANCE_HOLE_OVER_BOLT = (1, 1.25)


def figures_are_in_order(catalog: Catalog) -> Iterator[Finding]:
    yield from out_of_order(catalog.rows(Bushing), _BUSHING_ORDER)
    yield from out_of_order(catalog.rows(ShaftSupport), _SUPPORT_ORDER)


def bores_are_the_named_size(catalog: Catalog) -> Iterator[Finding]:
    for part in (*catalog.rows(Bushing), *catalog.rows(ShaftSupport)):
        if part.size:
            yield from unless_implied("bushing-bore", part, "bore_mm", part.size)


def ratings_suit_each_other(catalog: Catalog) -> Iterator[Finding]:
    least, most = _STATIC_OVER_DYNAMIC
    for part in catalog.rows(Bushing):
        if part.dynamic_load_n and part.static_load_n:
            ratio = part.static_load_n / part.dynamic_load_n
            if not least <= ratio <= most:
                yield Finding("bushing-ratings", part, "dynamic_load_n", ratio=ratio)


def bolts_suit_their_holes(catalog: Catalog) -> Iterator[Finding]:
    least, most = _CLEARANCE_HOLE_OVER_BOLT
    for part in catalog.rows(ShaftSupport):
        bolt, hole_mm = part.mounting_bolt or "", part.mounting_hole_mm
        if hole_mm and bolt[1:].isdecimal() and not least < hole_mm / (int(bolt[1:]) or 1) <= most:
            yield Finding("support-bolt", part, "mounting_bolt", bolt=bolt, hole=hole_mm)


RULES = (
    figures_are_in_order,
    bores_are_the_named_size,
    ratings_suit_each_other,
    bolts_suit_their_holes,
)
