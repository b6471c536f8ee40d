"""Rules for rails, racks, pinions, arcs and pairings: their geometry must close."""

import math
from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.tables.curved import Arc, ArcShape, CurvedBlock, StraightCurvedBlock
from catalogs.tables.tracks import Pairing, Track

_TOOTH_ROUNDING_MM = 0.01


def _fills(length: float, end: float, pitch: float) -> bool:
    """Whether a whole number of pitches lies between the two end holes."""
    pitches = (length - 2 * end) / pitch
    return pitches > 0 and math.isclose(pitches, round(pitches), abs_tol=1e-6)


def arcs_close(catalog: Catalog) -> Iterator[Finding]:
    arcs: tuple[ArcShape, ...] = (*catalog.rows(CurvedBlock), *catalog.rows(Arc))
    for arc in arcs:
        for column, expected in _implied_lengths(arc):
            value = getattr(arc, column)
            if value and not _rounds_to(expected, value) and column not in arc.doubtful:
                yield Finding("arc-geometry", arc, column, value=value, expected=expected)
        angle, end, pitch = arc.arc_deg, arc.hole_end_deg, arc.hole_pitch_deg
        if angle and end and pitch and not _fills(angle, end, pitch):
            yield Finding("arc-holes", arc, "hole_pitch_deg", arc=angle, end=end, pitch=pitch)


def _rounds_to(exact_mm: float, printed_mm: float) -> bool:
    return abs(exact_mm - printed_mm) <= (0.5 if printed_mm.is_integer() else 0.05)


def _implied_lengths(arc: ArcShape) -> Iterator[tuple[str, float]]:
    if radius := arc.radius_mm:
        if arc.arc_deg:
            half = math.radians(arc.arc_deg / 2)
            yield "chord_mm", 2 * radius * math.sin(half)
            yield "rise_mm", radius * (1 - math.cos(half))
        if isinstance(arc, CurvedBlock) and arc.rail_width_mm:
            yield "outer_radius_mm", radius + arc.rail_width_mm / 2
            yield "inner_radius_mm", radius - arc.rail_width_mm / 2


def radii_have_arcs(catalog: Catalog) -> Iterator[Finding]:
    for block in catalog.rows(StraightCurvedBlock):
        found = [arc.radius_mm for arc in catalog.rows(Arc, vendor=block.vendor, model=block.model)]
        if sorted(found) != sorted(block.radii_mm):
            yield Finding("arc-radii", block, "radii_mm", listed=block.radii_mm, found=found)


def teeth_follow_the_module(catalog: Catalog) -> Iterator[Finding]:
    for track in catalog.rows(Track):
        for code, column, modules in (
            ("tooth-pitch", "tooth_pitch_mm", math.pi),
            ("pitch-diameter", "pitch_diameter_mm", track.teeth),
        ):
            if track.module_mm and modules and (value := getattr(track, column)):
                expected = track.module_mm * modules
                if abs(value - expected) > _TOOTH_ROUNDING_MM:
                    yield Finding(code, track, column, value=value, expected=expected)


def holes_fill_the_length(catalog: Catalog) -> Iterator[Finding]:
    for track in catalog.rows(Track):
        length, end, pitch = track.length_mm, track.rail_end_mm, track.rail_pitch_mm
        if length and end and pitch and not _fills(length, end, pitch):
            yield Finding("track-holes", track, "length_mm", length=length, end=end, pitch=pitch)


def pairs_exist_and_mesh(catalog: Catalog) -> Iterator[Finding]:
    for pair in catalog.rows(Pairing):
        pitches = set()
        for column in ("model", "goes_with"):
            name = getattr(pair, column)
            part = catalog.part(pair.vendor, name)
            if part is None:
                yield Finding("unknown-companion", pair, column, vendor=pair.vendor, name=name)
            elif isinstance(part, Track) and part.tooth_pitch_mm:
                pitches.add(part.tooth_pitch_mm)
        if len(pitches) > 1:
            yield Finding("teeth-differ", pair, "goes_with", other=pair.goes_with)


RULES = (
    arcs_close,
    radii_have_arcs,
    teeth_follow_the_module,
    holes_fill_the_length,
    pairs_exist_and_mesh,
)
