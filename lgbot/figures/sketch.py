"""A drawing to scale, in real millimetres: the first coordinate runs right, the second up.

The renderer picks the scale. Text, arrows and markers keep their size on paper, dimensions stack
outside the view, and labels move aside from each other, so a sketch needs no offsets.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Side = Literal["above", "below", "left", "right"]
Style = Literal[
    "part",  # the subject: outlined and tinted
    "base",  # what it stands on, such as a rail: grey
    "accent",  # what to look at, such as the block that governs or a force
    "outline",  # a plain edge, not filled
    "hidden",  # an edge behind something: dashed
    "centre",  # a centre line
    "overlay",  # another part laid over the subject: coloured, dashed and not filled
    "overlay-2",
    "overlay-3",
    "overlay-4",
    "overlay-5",
]
OVERLAYS: tuple[Style, ...] = ("overlay", "overlay-2", "overlay-3", "overlay-4", "overlay-5")


@dataclass(frozen=True, slots=True)
class Line:
    start: Point
    end: Point
    style: Style = "outline"


@dataclass(frozen=True, slots=True)
class Rectangle:
    centre: Point
    width_mm: float
    height_mm: float
    style: Style = "part"


@dataclass(frozen=True, slots=True)
class Polygon:
    points: Sequence[Point]
    style: Style = "part"


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    diameter_mm: float
    style: Style = "outline"


@dataclass(frozen=True, slots=True)
class Arrow:
    """An arrow from `at`. `direction` gives only its way; (0, 0) is square to the paper."""

    at: Point
    direction: Point
    text: str = ""
    style: Style = "accent"


@dataclass(frozen=True, slots=True)
class Label:
    """Text centred on `at`, or beside it. It moves if other text is already there."""

    at: Point
    text: str
    side: Side | None = None
    style: Style = "outline"


@dataclass(frozen=True, slots=True)
class Dimension:
    """The distance between two points: horizontal if drawn above or below, else vertical."""

    start: Point
    end: Point
    text: str
    side: Side = "below"
    style: Style = "outline"


@dataclass(frozen=True, slots=True)
class Mass:
    """A centre-of-gravity symbol."""

    at: Point
    text: str = ""


@dataclass(frozen=True, slots=True)
class Axes:
    """The origin, with the names of the axes that run right and up."""

    at: Point
    right: str
    up: str


Shape = Line | Rectangle | Polygon | Circle | Arrow | Label | Dimension | Mass | Axes


@dataclass(frozen=True, slots=True)
class Projection:
    """One view of a sketch. Later shapes cover earlier ones; text and markers go on top."""

    title: str
    shapes: Sequence[Shape]


@dataclass(frozen=True, slots=True)
class Key:
    """An entry of a legend."""

    text: str
    style: Style


@dataclass(frozen=True, slots=True)
class Sketch:
    """Views at one scale: side by side, or one under another where that draws them larger."""

    title: str
    views: Sequence[Projection]
    legend: Sequence[Key] = ()
    notes: Sequence[str] = ()
