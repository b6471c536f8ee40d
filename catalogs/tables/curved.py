"""Blocks on curved rails, and the arcs that the rails come in."""

from typing import ClassVar

from catalogs.rows import Code, Numbers, Positive, Row
from catalogs.tables.blocks import Block


class ArcShape(Row):
    """One piece of curved rail. Its holes are spaced by angle, along its centre line."""

    radius_mm: Positive | None = None
    arc_deg: Positive | None = None
    chord_mm: Positive | None = None
    rise_mm: Positive | None = None
    hole_end_deg: Positive | None = None
    hole_pitch_deg: Positive | None = None


class CurvedBlock(Block, ArcShape):
    """A block with the one arc that it is made for."""

    TABLE: ClassVar[str] = "curved_blocks"
    SUMMARY: ClassVar[tuple[str, ...]] = (
        "radius_mm",
        "arc_deg",
        *(c for c in Block.SUMMARY if c not in ("bolting", "rail_pitch_mm", "rail_bolt")),
        "hole_pitch_deg",
    )
    MOUNTING: ClassVar[tuple[str, ...]] = (
        "radius_mm",
        "arc_deg",
        *(column for column in Block.MOUNTING if column != "rail_pitch_mm"),
        "hole_pitch_deg",
        "hole_end_deg",
    )

    outer_radius_mm: Positive | None = None
    inner_radius_mm: Positive | None = None


class StraightCurvedBlock(Block):
    """A block that runs on straight rail and on any of its arcs."""

    TABLE: ClassVar[str] = "straight_curved_blocks"
    SUMMARY: ClassVar[tuple[str, ...]] = (
        "radii_mm",
        "height_mm",
        "width_mm",
        "dynamic_load_n",
        "static_load_n",
        "upper_static_load_n",
    )

    radii_mm: Numbers = ()
    upper_static_load_n: Positive | None = None
    """Where two static ratings are printed, `static_load_n` is the lower and this is the other."""


class Arc(ArcShape):
    """One of the arcs that a straight-and-curved block runs on."""

    TABLE: ClassVar[str] = "arcs"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "model", "radius_mm")

    model: Code
    radius_mm: Positive
