"""Whether the figures of ball screws and their support units can be true."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.checks.relations import out_of_order
from catalogs.parts import Part
from catalogs.tables.screws import BlockSupport, FlangeSupport, Screw, support_units

# Some tables print the nominal diameter as the ball circle, which is up to 3 % under the true one.
_BALL_CIRCLE_TOLERANCE = 0.04
_GROWING: dict[type[Part], tuple[tuple[str, ...], ...]] = {
    Screw: (
        (
            "root_diameter_mm",
            "outer_diameter_mm",
            "nut_diameter_mm",
            "bolt_circle_mm",
            "flange_diameter_mm",
        ),
        ("nut_diameter_mm", "flange_flats_mm", "flange_diameter_mm"),
        ("flange_thickness_mm", "nut_length_mm", "max_length_mm"),
    ),
    BlockSupport: (
        ("bore_mm", "screw_min_mm", "screw_max_mm", "hole_span_across_mm", "width_mm"),
        ("centre_height_mm", "height_mm"),
        ("hole_span_along_mm", "length_mm"),
        ("bolt_hole_mm", "counterbore_mm"),
    ),
    FlangeSupport: (
        (
            "bore_mm",
            "screw_min_mm",
            "screw_max_mm",
            "pilot_diameter_mm",
            "bolt_circle_mm",
            "flange_diameter_mm",
        ),
        ("pilot_diameter_mm", "flange_flats_mm", "flange_diameter_mm"),
        ("bolt_hole_mm", "counterbore_mm"),
    ),
}


def sizes_nest(catalog: Catalog) -> Iterator[Finding]:
    """Each size fits within the next."""
    for table, chains in _GROWING.items():
        yield from out_of_order(catalog.rows(table), chains, "screw-sizes")


def balls_sit_on_the_root(catalog: Catalog) -> Iterator[Finding]:
    for screw in catalog.rows(Screw):
        if screw.root_diameter_mm and screw.ball_diameter_mm and screw.ball_circle_mm:
            implied = screw.root_diameter_mm + screw.ball_diameter_mm
            if abs(implied / screw.ball_circle_mm - 1) > _BALL_CIRCLE_TOLERANCE:
                yield Finding(
                    "ball-circle",
                    screw,
                    "root_diameter_mm",
                    implied=implied,
                    printed=screw.ball_circle_mm,
                )


def mates_line_up(catalog: Catalog) -> Iterator[Finding]:
    """A unit's mate exists, is for the other end, and holds the screw at the same height."""
    for unit in support_units(catalog):
        mate = unit.other_end(catalog)
        heights = {getattr(each, "centre_height_mm", None) for each in (unit, mate)}
        if unit.mate and (mate is None or mate.side == unit.side or len(heights) > 1):
            yield Finding("support-mate", unit, "mate", mate=unit.mate)


RULES = (sizes_nest, balls_sit_on_the_root, mates_line_up)
