"""The parts that can take another's place, best first."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from operator import attrgetter

from catalogs.catalog import Between, Catalog
from catalogs.parts import Part
from catalogs.replacing.fit import Fit, assess, same_principle
from catalogs.tables.blocks import Block, Successor

CALLIPER_TOLERANCE_MM = 0.5
NEAREST_PER_VENDOR = 3
_MOST_CHANGED_DIMENSIONS = 3
# A dimension that is unknown ranks like one that is a tenth out.
_UNKNOWN_DISTANCE = 0.1
_REMEMBERED_PATTERNS = 16_384
_NEARBY_HEIGHT = 0.2


@dataclass(frozen=True, slots=True)
class Equivalent:
    fit: Fit
    successor: bool = False

    @property
    def part(self) -> Part:
        return self.fit.candidate


def successors(catalog: Catalog, part: Part) -> list[Part]:
    rows = (r for r in catalog.rows(Successor, vendor=part.vendor) if r.model == part.model)
    return [found for row in rows if (found := catalog.part(row.vendor, row.successor))]


def equivalents(catalog: Catalog, original: Part, vendor: str | None = None) -> list[Equivalent]:
    """The maker's successors, every part whose mounting dimensions are equal, and the nearest."""
    return list(catalog.remembered(_search)(original, _sellers(catalog, vendor)))


def best_of_each_vendor(
    catalog: Catalog, original: Part, vendors: Collection[str]
) -> list[Equivalent]:
    """The first of each vendor in `equivalents`, found with less work."""
    best: dict[str, Equivalent] = {}
    for each in _search(catalog, original, vendors, nearest=1):
        best.setdefault(each.part.vendor, each)
    return list(best.values())


def _search(
    catalog: Catalog, original: Part, vendors: Collection[str], nearest: int = NEAREST_PER_VENDOR
) -> list[Equivalent]:
    official = [part for part in successors(catalog, original) if _on_offer(part, vendors)]
    neighbours = {
        id(part): part
        for column in original.NEIGHBOURS
        if (value := getattr(original, column)) is not None
        for part in catalog.rows(original.offered_table(), **{column: value})
    }
    for part in (original, *official):
        neighbours.pop(id(part), None)
    first = [Equivalent(assess(catalog, original, part), successor=True) for part in official]
    pairs = [(original, part) for part in neighbours.values() if _on_offer(part, vendors)]
    return sorted(first, key=_rank) + _closest(catalog, pairs, nearest)


def matching_measurements(
    catalog: Catalog, measured: Mapping[str, float | str], tolerance_mm: float, vendor: str | None
) -> list[Equivalent]:
    """As `equivalents`, for a block known by measured columns. Figures in tolerance are equal."""
    unlabelled = Block(vendor="", model="", series="", family="ball-rail", source="")
    unlabelled = unlabelled.model_copy(update={**measured, "element": None})
    where = {}
    if height := unlabelled.height_mm:
        margin = max(height * _NEARBY_HEIGHT, tolerance_mm)
        where["height_mm"] = Between(height - margin, height + margin)
    pairs = []
    for block in catalog.rows(Block, **where):
        if _on_offer(block, _sellers(catalog, vendor)):
            agreed = {
                column: nominal
                for column, value in measured.items()
                if isinstance(value, float)
                and (nominal := getattr(block, column)) is not None
                and abs(nominal - value) <= tolerance_mm + 1e-9
            }
            pairs.append((unlabelled.model_copy(update=agreed), block))
    return _closest(catalog, pairs, NEAREST_PER_VENDOR)


def _sellers(catalog: Catalog, vendor: str | None) -> tuple[str, ...]:
    return (vendor,) if vendor else catalog.vendors


def _on_offer(part: Part, vendors: Collection[str]) -> bool:
    return part.status == "current" and part.vendor in vendors


def _closest(catalog: Catalog, pairs: Iterable[tuple[Part, Part]], most: int) -> list[Equivalent]:
    """All whose known dimensions agree, and each vendor's `most` nearest of the others."""
    agreeing: list[Equivalent] = []
    others: dict[str, list[tuple[tuple[int, float], Part, Part]]] = defaultdict(list)
    for original, candidate in pairs:
        departure = _departure(original, candidate)
        if departure is None or not same_principle(original, candidate):
            continue
        if departure == (0, 0):
            agreeing.append(Equivalent(assess(catalog, original, candidate)))
        else:
            others[candidate.vendor].append((departure, original, candidate))
    if most == 1:
        for each in agreeing:
            others.pop(each.part.vendor, None)
    nearest = []
    for ranked in others.values():
        # Only those that can make the list are assessed in full.
        farthest = sorted(departure for departure, *_ in ranked)[:most][-1]
        close = (Equivalent(assess(catalog, old, new)) for d, old, new in ranked if d <= farthest)
        nearest += sorted(close, key=_rank)[:most]
    return sorted(agreeing + nearest, key=_rank)


def _departure(original: Part, candidate: Part) -> tuple[int, float] | None:
    """In how many of the original's known dimensions the candidate differs, and how far.

    None where too little is known, or too much differs, for it to be near in any useful sense.
    """
    read = _reader(original.MOUNTING)
    return _apart(read(original), read(candidate))


@cache
def _reader(columns: tuple[str, ...]) -> Callable[[Part], tuple[object, ...]]:
    if len(columns) > 1:
        return attrgetter(*columns)
    return lambda part: tuple(getattr(part, column) for column in columns)


@lru_cache(_REMEMBERED_PATTERNS)
def _apart(olds: tuple[object, ...], news: tuple[object, ...]) -> tuple[int, float] | None:
    """Many parts share a mounting pattern, so few pairs of patterns ever meet."""
    known = [(old, new) for old, new in zip(olds, news, strict=True) if old is not None]
    changes = [(old, new) for old, new in known if new != old]
    enough_known = len(known) > 1 or len(known) == len(olds) == 1
    if not enough_known or len(changes) > min(_MOST_CHANGED_DIMENSIONS, len(known) // 2):
        return None
    return len(changes), round(sum(_distance(old, new) for old, new in changes), 6)


def _rank(equivalent: Equivalent) -> tuple[object, ...]:
    """Drop-ins, then the least machining; then the closest in length that is no weaker.

    Of those that are weaker, the strongest is first.
    """
    fit = equivalent.fit
    lengths = [_length_mm(part) for part in (fit.original, fit.candidate)]
    return (
        not fit.drops_in,
        _departure(fit.original, fit.candidate) or (len(fit.original.MOUNTING), 0),
        0 if fit.drops_in else _unlikeness(fit.original, fit.candidate),
        len(fit.fastening.obstacles),
        fit.unrated,
        fit.weaker,
        -_strength(fit) if fit.weaker else 0,
        abs(lengths[0] - lengths[1]) if lengths[0] and lengths[1] else float("inf"),
        len(fit.fastening.unchecked),
        _bolting_risk(fit),
        len(fit.others),
        fit.candidate.vendor,
        lengths[1] or 0,
        fit.candidate.model,
    )


def _strength(fit: Fit) -> float:
    """The lower ratio, as it is shown, so that length still decides between equals."""
    return round(min(fit.dynamic_ratio or 1, fit.static_ratio or 1), 2)


def _bolting_risk(fit: Fit) -> tuple[int, bool]:
    """Where the old bolts are unknown, a block whose own are known and go both ways is safest."""
    unchecked = fit.fastening.unchecked
    unknown = sum(getattr(fit.candidate, column) is None for column in unchecked)
    return unknown, "bolting" in unchecked and getattr(fit.candidate, "bolting", None) != "both"


def _unlikeness(original: Part, candidate: Part) -> int:
    """Where dimensions are unknown, a part of the same build is the likelier to share them."""
    styles = [getattr(part, "style", None) for part in (original, candidate)]
    other_element = (candidate.element or "ball") != (original.element or "ball")
    return other_element + (styles[0] is not None and styles[0] != styles[1])


def _length_mm(part: Part) -> float | None:
    return getattr(part, "length_mm", None) or getattr(part, "nut_length_mm", None)


def _distance(old: object, new: object) -> float:
    if isinstance(old, float) and isinstance(new, float):
        return abs(new - old) / max(abs(old), abs(new))
    return _UNKNOWN_DISTANCE
