"""Line and bar charts. An axis label carries its unit, as in "Speed (m/s)"."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from lgbot.figures.sketch import Point


@dataclass(frozen=True, slots=True)
class Series:
    """A line through `points`. With `steps`, each value holds until the next point's x."""

    name: str
    points: Sequence[Point]
    steps: bool = False
    dashed: bool = False


@dataclass(frozen=True, slots=True)
class Mark:
    """A marked point, such as the operating point."""

    at: Point
    text: str = ""


@dataclass(frozen=True, slots=True)
class Limit:
    """A line across the chart at `value` on `axis`. Limits that share a text share a colour."""

    value: float
    text: str = ""
    axis: Literal["x", "y"] = "y"


@dataclass(frozen=True, slots=True)
class Chart:
    """Points that an axis cannot show (not finite, or not positive on a log axis) are left out."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    limits: Sequence[Limit] = ()
    log_x: bool = False
    log_y: bool = False
    notes: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Bars:
    """One bar in each group, all of one colour. `None` leaves a gap."""

    name: str
    values: Sequence[float | None]


@dataclass(frozen=True, slots=True)
class BarChart:
    title: str
    y_label: str
    groups: Sequence[str]
    bars: Sequence[Bars]
    limits: Sequence[Limit] = ()
    notes: Sequence[str] = ()
