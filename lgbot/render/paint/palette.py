"""Colours and line styles. The series colours are Okabe and Ito's, told apart by most eyes."""

from typing import NamedTuple

from reportlab.lib.colors import Color, HexColor

from lgbot.figures import Style

INK = HexColor("#1c2530")
MUTED = HexColor("#5b6673")
RULE = HexColor("#d5dae0")
TINT = HexColor("#f2f5f8")
WHITE = HexColor("#ffffff")
BLUE = HexColor("#0072b2")
ORANGE = HexColor("#d55e00")
GREEN = HexColor("#00875f")
PURPLE = HexColor("#b0559a")
AMBER = HexColor("#b87d00")
RED = HexColor("#b3261e")
SERIES = (BLUE, HexColor("#e69f00"), GREEN, PURPLE, HexColor("#56b4e9"), ORANGE, MUTED, INK)


class Stroke(NamedTuple):
    """How a shape is drawn. Lengths are in points."""

    colour: Color
    width: float = 0.8
    dashes: tuple[float, ...] = ()
    fill: Color | None = None


STYLES: dict[Style, Stroke] = {
    "part": Stroke(INK, 0.9, fill=HexColor("#dcebf7")),
    "base": Stroke(MUTED, 0.7, fill=HexColor("#e6e8eb")),
    "accent": Stroke(ORANGE, 1.1, fill=HexColor("#fde3cf")),
    "outline": Stroke(INK, 0.6),
    "hidden": Stroke(MUTED, 0.5, (2.5, 1.5)),
    "centre": Stroke(MUTED, 0.35, (7, 1.5, 1, 1.5)),
    "overlay": Stroke(ORANGE, 1.0, (4, 2.5)),
    "overlay-2": Stroke(GREEN, 1.0, (1.5, 2)),
    "overlay-3": Stroke(PURPLE, 1.0, (7, 5)),
    "overlay-4": Stroke(BLUE, 1.0, (3, 6)),
    "overlay-5": Stroke(AMBER, 1.0, (5, 2, 1, 2)),
}
