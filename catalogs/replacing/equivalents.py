"""The parts that can take another's place, best first."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, overload

from catalogs.catalog import Catalog
from catalogs.index import Index, union
from catalogs.parts import Part
from catalogs.replacing.fit import Fit, assess
from catalogs.replacing.nearest import Tie, Wanted, nearest_first
from catalogs.replacing.ranking import rank
from catalogs.tables.blocks import Block, Successor

CALLIPER_TOLERANCE_MM = 0.5
NEAREST_PER_VENDOR = 3
_NEARBY_HEIGHT = 0.2


@dataclass(frozen=True, slots=True)
class Equivalent:
    fit: Fit
    successor: bool = False

    @property
    def part(self) -> Part:
        return self.fit.candidate


class Shortlist(Sequence[Equivalent]):
    """Equivalents, best first. Those that tie are assessed together, when first read."""

    def __init__(
        self, catalog: Catalog, wanted: Wanted, official: Sequence[Part], ties: Sequence[Tie]
    ) -> None:
        self._catalog, self._wanted, self._ties = catalog, wanted, ties
        self._official = [Equivalent(fit, successor=True) for fit in self._ranked(official)]
        self._listed: dict[int, list[Equivalent]] = {}
        self._length = len(official) + sum(tie.places.total() for tie in ties)

    def __len__(self) -> int:
        return self._length

    def __iter__(self) -> Iterator[Equivalent]:
        yield from self._official
        for number, tie in enumerate(self._ties):
            if number not in self._listed:
                self._listed.setdefault(number, list(self._settled(tie)))
            yield from self._listed[number]

    @overload
    def __getitem__(self, index: int) -> Equivalent: ...
    @overload
    def __getitem__(self, index: slice) -> list[Equivalent]: ...
    def __getitem__(self, index: Any) -> Any:
        enough = index + 1 if isinstance(index, int) and index >= 0 else None
        return list(islice(self, enough))[index]

    def _settled(self, tie: Tie) -> Iterator[Equivalent]:
        taken: Counter[str] = Counter()
        for fit in self._ranked(tie.parts):
            vendor = fit.candidate.vendor
            taken[vendor] += 1
            if taken[vendor] <= tie.places[vendor]:
                yield Equivalent(fit)

    def _ranked(self, parts: Sequence[Part]) -> list[Fit]:
        fits = [assess(self._catalog, self._wanted.beside(part), part) for part in parts]
        return sorted(fits, key=rank) if len(fits) > 1 else fits


def successors(catalog: Catalog, part: Part) -> list[Part]:
    rows = (r for r in catalog.rows(Successor, vendor=part.vendor) if r.model == part.model)
    return [found for row in rows if (found := catalog.part(row.vendor, row.successor))]


def shortlist(catalog: Catalog, original: Part, vendor: str | None = None) -> Shortlist:
    """The maker's successors, every part whose mounting dimensions are equal, and the nearest."""
    return catalog.remembered(_search)(original, _sellers(catalog, vendor))


def equivalents(catalog: Catalog, original: Part, vendor: str | None = None) -> list[Equivalent]:
    """The whole `shortlist`."""
    return list(shortlist(catalog, original, vendor))


def best_of_each_vendor(
    catalog: Catalog, original: Part, vendors: Collection[str]
) -> list[Equivalent]:
    """The first of each vendor in `equivalents`, found with less work."""
    best: dict[str, Equivalent] = {}
    for each in _search(catalog, original, vendors, nearest=1):
        best.setdefault(each.part.vendor, each)
    return list(best.values())


def measured_shortlist(
    catalog: Catalog, measured: Mapping[str, float | str], tolerance_mm: float, vendor: str | None
) -> Shortlist:
    """As `shortlist`, for a block known by measured columns. Figures in tolerance are equal."""
    unlabelled = Block(vendor="", model="", series="", family="ball-rail", source="")
    unlabelled = unlabelled.model_copy(update={**measured, "element": None})
    figures = tuple(column for column, value in measured.items() if isinstance(value, float))
    wanted, index = Wanted(unlabelled, tolerance_mm, figures), _index(catalog, unlabelled)
    among = ~0
    if height := unlabelled.height_mm:
        among = index.near("height_mm", height, max(height * _NEARBY_HEIGHT, tolerance_mm))
    ties = nearest_first(index, wanted, among, _sellers(catalog, vendor), NEAREST_PER_VENDOR)
    return Shortlist(catalog, wanted, (), list(ties))


def matching_measurements(
    catalog: Catalog, measured: Mapping[str, float | str], tolerance_mm: float, vendor: str | None
) -> list[Equivalent]:
    """The whole `measured_shortlist`."""
    return list(measured_shortlist(catalog, measured, tolerance_mm, vendor))


def _search(
    catalog: Catalog, /, original: Part, vendors: Collection[str], nearest: int = NEAREST_PER_VENDOR
) -> Shortlist:
    newer = successors(catalog, original)
    official = [part for part in newer if part.status == "current" and part.vendor in vendors]
    wanted, index = Wanted(original), _index(catalog, original)
    neighbours = union(
        index.equal(column, value)
        for column in original.NEIGHBOURS
        if (value := getattr(original, column)) is not None
    )
    ties = nearest_first(index, wanted, neighbours, vendors, nearest, but=[original, *official])
    return Shortlist(catalog, wanted, official, list(ties))


def _index(catalog: Catalog, original: Part) -> Index[Part]:
    return catalog.remembered(Index[Part])(original.offered_table())


def _sellers(catalog: Catalog, vendor: str | None) -> tuple[str, ...]:
    return (vendor,) if vendor else catalog.vendors
