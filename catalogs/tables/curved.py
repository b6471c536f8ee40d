"""Blocks on curved rails, and the arcs that the rails come in."""

from typing import ClassVar

from catalogs.rows import Positive, Row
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
    """A block with its one arc, or without a radius if it runs on several: see `Arc`."""

    TABLE: ClassVar[str] = "curved_blocks"

    outer_radius_mm: Positive | None = None
    inner_radius_mm: Positive | None = None
    upper_static_load_n: Positive | None = None
    """Where two static ratings are printed, `static_load_n` is the lower and this is the other."""


class Arc(ArcShape):
    """One of the arcs that a straight-and-curved block runs on."""

    TABLE: ClassVar[str] = "arcs"
    KEY: ClassVar[tuple[str, ...]] = ("vendor", "model", "radius_mm")

    model: str
    radius_mm: Positive
