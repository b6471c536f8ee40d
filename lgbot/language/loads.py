"""Masses and forces as they are typed: `700kg@135,60,400` and `0,0,-2kN@100,0,50:forward`."""

import re
from dataclasses import dataclass
from typing import cast

from calc.layout import ORIGIN, Force, Mass
from calc.motion import DIRECTIONS, Direction, Vector
from lgbot.language.kinds import FORCE, LENGTH, MASS, Choice, Figures, Kind, unreadable
from lgbot.wording import Words

STROKE = Choice("motion.strokes", tuple(DIRECTIONS))
POINT = Figures(LENGTH.within(-1e5, 1e5), 3, "@135,60,400")
_POSITION = re.compile(r"@|(?<=.)\(")
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}(?:\.\d+)?[^\d,]*")
_BARE_ZERO = re.compile(r"[-+]?0+(?:\.0*)?")


@dataclass(frozen=True, slots=True)
class Resistance:
    """A force given as one figure. It acts along the travel, against the motion."""

    force_n: float
    at_mm: Vector = ORIGIN
    only: Direction | None = None

    def as_forces(self) -> list[Force]:
        return [
            Force((-sign * self.force_n, 0, 0), self.at_mm, direction)
            for direction, sign in DIRECTIONS.items()
            if self.only in (None, direction)
        ]


class PlacedMass(Kind[Mass]):
    def read(self, text: str, key: str) -> Mass:
        amount, at_mm, only = _split(text, key)
        return Mass(MASS.positive().read(amount, key), at_mm, only)

    def show(self, value: Mass, words: Words) -> str:
        return _placed(MASS.show(value.mass_kg, words), value, words)


class PlacedForce(Kind[Force | Resistance]):
    def read(self, text: str, key: str) -> Force | Resistance:
        amount, at_mm, only = _split(text, key)
        if "," not in amount or _THOUSANDS.fullmatch(amount):
            if amount.startswith("-"):
                raise unreadable("motion.negative-resistance", key, text)
            return Resistance(FORCE.within(0).read(amount, key), at_mm, only)
        pieces = [piece.strip() for piece in amount.split(",")]
        if len(pieces) != len(ORIGIN) or not all(pieces):
            raise unreadable("errors.figure-count", key, text, count=3, form="0,0,-2kN")
        if _BARE_ZERO.fullmatch(pieces[-1]):
            # Zero needs no unit, but then there is no last unit to serve the others.
            parts = [0.0 if _BARE_ZERO.fullmatch(p) else FORCE.read(p, key) for p in pieces]
        else:
            parts = FORCE.read_several(pieces, key)
        return Force(cast("Vector", tuple(parts)), at_mm, only)

    def show(self, value: Force | Resistance, words: Words) -> str:
        if isinstance(value, Resistance):
            return _placed(words("motion.resistance", force=value.force_n), value, words)
        parts = ", ".join(FORCE.show(part, words) if part else "0" for part in value.force_n)
        return _placed(f"({parts})", value, words)


def has_position(text: str) -> bool:
    return bool(_POSITION.search(text))


def _split(text: str, key: str) -> tuple[str, Vector, Direction | None]:
    """The amount, its position, and the one stroke in which it is present."""
    placed, colon, stroke = text.partition(":")
    only = cast("Direction | None", STROKE.find(stroke))
    if colon and not only:
        raise unreadable("motion.unknown-stroke", key, text)
    amount, *point = _POSITION.split(placed, maxsplit=1)
    if point and len(re.split(r"[,x×*]", point[0])) != len(ORIGIN):
        raise unreadable("motion.bad-point", key, text)
    at_mm = cast("Vector", POINT.read(point[0], key)) if point else ORIGIN
    return amount.strip("() "), at_mm, only


def _placed(text: str, item: Mass | Force | Resistance, words: Words) -> str:
    if item.at_mm != ORIGIN:
        text = words("motion.at", what=text, point=", ".join(map(words.show, item.at_mm)))
    if item.only:
        text = words("motion.only", what=text, stroke=STROKE.show(item.only, words))
    return text
