"""Which parts of a table are near enough to an original to be weighed against it."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from catalogs.index import Index
from catalogs.parts import Part
from catalogs.replacing.fit import same_principle

_MOST_CHANGED_DIMENSIONS = 3
# A dimension that is unknown ranks like one that is a tenth out.
_UNKNOWN_DISTANCE = 0.1
_ROUNDING_MM = 1e-9


class Departure(NamedTuple):
    """In how many of the original's known dimensions a part differs, and how far."""

    changes: int
    distance: float


@dataclass(frozen=True)
class Wanted:
    original: Part
    tolerance_mm: float = 0.0
    measured: tuple[str, ...] = ()
    """The columns in which a figure within the tolerance counts as equal."""

    def agreeing(self, index: Index[Part], column: str) -> int:
        value = getattr(self.original, column)
        if column in self.measured:
            return index.near(column, value, self.tolerance_mm + _ROUNDING_MM)
        return index.equal(column, value)

    def is_within_tolerance(self, column: str, figure: float) -> bool:
        margin_mm = self.tolerance_mm + _ROUNDING_MM
        return column in self.measured and abs(figure - getattr(self.original, column)) <= margin_mm

    def beside(self, candidate: Part) -> Part:
        """The original, with the candidate's figures where they agree with those measured."""
        agreed = {
            column: nominal
            for column in self.measured
            if (nominal := getattr(candidate, column)) is not None
            and self.is_within_tolerance(column, nominal)
        }
        return self.original.model_copy(update=agreed) if agreed else self.original


class Tie(NamedTuple):
    """Parts that depart equally from the original, and how many each vendor may have listed."""

    parts: list[Part]
    places: Counter[str]


def nearest_first(
    index: Index[Part],
    wanted: Wanted,
    among: int,
    vendors: Collection[str],
    most: int,
    but: Collection[Part] = (),
) -> Iterator[Tie]:
    """All of `among` whose known dimensions agree, then each vendor's `most` nearest others."""
    original, room = wanted.original, dict.fromkeys(vendors, most)
    left_out = {id(part) for part in but}
    for level in _by_changes(index, wanted, among & index.equal("status", "current")):
        rows = index.rows(level & index.equal("vendor", *filter(room.get, room)))
        for (changes, _), tied in _by_departure(wanted, rows):
            parts = [
                part
                for part in tied
                if room[part.vendor] and id(part) not in left_out and same_principle(original, part)
            ]
            if not parts:
                continue
            places = Counter(part.vendor for part in parts)
            for vendor in places if changes or most == 1 else ():
                places[vendor] = min(places[vendor], room[vendor])
                room[vendor] -= places[vendor]
            yield Tie(parts, places)


def departure(original: Part, candidate: Part) -> Departure | None:
    """None where too little is known, or too much differs, for it to be near in a useful sense."""
    found = _departure(Wanted(original), candidate)
    return found if found.changes < _levels(original) else None


def _by_changes(index: Index[Part], wanted: Wanted, among: int) -> list[int]:
    """The rows that differ in none of the known dimensions, in one, in two, and so on."""
    levels = [among if changes == 0 else 0 for changes in range(_levels(wanted.original))]
    for column in _known(wanted.original):
        same = wanted.agreeing(index, column)
        levels = [
            now & same | less & ~same for less, now in zip([0, *levels], levels, strict=False)
        ]
    return levels


def _by_departure(wanted: Wanted, parts: Iterable[Part]) -> list[tuple[Departure, list[Part]]]:
    """Nearest first. Many parts share their dimensions, which are then weighed once."""
    columns = _known(wanted.original)
    alike: dict[tuple[object, ...], list[Part]] = defaultdict(list)
    for part in parts:
        alike[tuple(map(vars(part).get, columns))].append(part)
    ties: dict[Departure, list[Part]] = defaultdict(list)
    for group in alike.values():
        ties[_departure(wanted, group[0])] += group
    return sorted(ties.items())


def _known(original: Part) -> list[str]:
    return [column for column in original.MOUNTING if getattr(original, column) is not None]


def _levels(original: Part) -> int:
    """One more than the number of dimensions that may differ, or 0 if too few are known."""
    known = len(_known(original))
    enough = known > 1 or known == len(original.MOUNTING) == 1
    return min(_MOST_CHANGED_DIMENSIONS, known // 2) + 1 if enough else 0


def _departure(wanted: Wanted, candidate: Part) -> Departure:
    olds, news = vars(wanted.original), vars(candidate)
    changes, distance = 0, 0.0
    for column in wanted.original.MOUNTING:
        old, new = olds[column], news.get(column)
        if old is None or old == new:
            continue
        if not (isinstance(old, float) and isinstance(new, float)):
            distance += _UNKNOWN_DISTANCE
        elif wanted.is_within_tolerance(column, new):
            continue
        else:
            distance += abs(new - old) / max(abs(old), abs(new))
        changes += 1
    return Departure(changes, round(distance, 6))
