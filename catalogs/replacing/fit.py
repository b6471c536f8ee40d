"""Whether one part bolts on in place of another, and what differs."""

from dataclasses import dataclass
from typing import Literal

from catalogs.catalog import Catalog
from catalogs.parts import Part
from catalogs.ratings import RATINGS, dynamic_ratio, ratio, static_ratio

# Ratings that differ by less than this are the same figure, converted from other units.
_ROUNDING = 0.999
# One maker drills 3.4 mm for an M3 bolt, and another 3.5 mm.
_SAME_HOLE_MM = 0.1


@dataclass(frozen=True, slots=True)
class Difference:
    """None is unknown. `doubtful` marks a figure on which a catalog contradicts itself."""

    key: str
    original: object
    value: object
    doubtful: bool = False


@dataclass(frozen=True, slots=True)
class Fastening:
    """`obstacles` rule out a drop-in. `unchecked` names the bolts that are unknown."""

    obstacles: tuple[Difference, ...] = ()
    unchecked: tuple[str, ...] = ()
    rail_variant: str | None = None


@dataclass(frozen=True, slots=True)
class Fit:
    original: Part
    candidate: Part
    same_principle: bool
    mounting: tuple[Difference, ...]
    fastening: Fastening
    others: tuple[Difference, ...]
    dynamic_ratio: float | None
    static_ratio: float | None

    @property
    def obstacles(self) -> tuple[Difference, ...]:
        return self.mounting + self.fastening.obstacles

    @property
    def differences(self) -> tuple[Difference, ...]:
        return self.obstacles + self.others

    @property
    def drops_in(self) -> bool:
        return self.same_principle and bool(self.original.MOUNTING) and not self.obstacles

    @property
    def grade(self) -> Literal["drop-in", "near"]:
        return "drop-in" if self.drops_in else "near"

    @property
    def weaker(self) -> bool:
        ratios = [self.dynamic_ratio, self.static_ratio]
        for column in self.original.CAPACITIES if self.same_principle else ():
            ratios.append(ratio(getattr(self.candidate, column), getattr(self.original, column)))
        return any(map(is_lower, ratios))

    @property
    def unrated(self) -> bool:
        """The candidate lacks a rating that its kind of part has, or that the original has."""
        return any(
            getattr(self.candidate, column) is None
            and (column in self.candidate.SUMMARY or getattr(self.original, column) is not None)
            for column in RATINGS
        )


def is_lower(ratio: float | None) -> bool:
    return ratio is not None and ratio < _ROUNDING


def same_principle(original: Part, candidate: Part) -> bool:
    same_table = original.offered_table() is candidate.offered_table()
    return same_table and original.principle == candidate.principle


def assess(catalog: Catalog, original: Part, candidate: Part) -> Fit:
    """How `candidate` fits where `original` was. The direction matters."""
    if not same_principle(original, candidate):
        return Fit(original, candidate, False, (), Fastening(), (), None, None)
    changed = (
        column
        for column in (*original.ALSO_MATTERS, *RATINGS)
        if getattr(original, column) != getattr(candidate, column)
    )
    return Fit(
        original,
        candidate,
        True,
        mounting_differences(original, candidate),
        candidate.fastening(original, catalog) or Fastening(),
        tuple(difference(original, candidate, column) for column in changed),
        dynamic_ratio(candidate, original),
        static_ratio(candidate, original),
    )


def mounting_differences(original: Part, candidate: Part) -> tuple[Difference, ...]:
    """The deciding dimensions that differ, are unknown or are in doubt."""
    doubtful = original.doubtful + candidate.doubtful
    return tuple(
        difference(original, candidate, column)
        for column in original.MOUNTING
        if (value := getattr(candidate, column)) is None
        or value != getattr(original, column)
        or column in doubtful
    )


def difference(original: Part, candidate: Part, column: str) -> Difference:
    doubtful = column in original.doubtful or column in candidate.doubtful
    return Difference(column, getattr(original, column), getattr(candidate, column), doubtful)


def equal_in(columns: tuple[str, ...], original: Part, candidate: Part) -> Fastening:
    """A column that differs or is in doubt is an obstacle. An unknown one is to be checked, and
    so is a clearance hole that is all but the same."""
    found = [difference(original, candidate, column) for column in columns]
    known = [
        each for each in found if None not in (each.original, each.value) and not _redrilled(each)
    ]
    return Fastening(
        obstacles=tuple(each for each in known if each.original != each.value or each.doubtful),
        unchecked=tuple(each.key for each in found if each not in known),
    )


def _redrilled(hole: Difference) -> bool:
    old, new = hole.original, hole.value
    if not (isinstance(old, float) and isinstance(new, float)) or hole.doubtful:
        return False
    return hole.key.endswith("_hole_mm") and 0 < round(abs(old - new), 3) <= _SAME_HOLE_MM
