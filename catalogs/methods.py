"""Finds the rules that size a part: its series', else its vendor's, else the general method's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from catalogs.catalog import Catalog
from catalogs.parts import Part
from catalogs.tables.methods import (
    FactorName,
    FactorPoint,
    GuideMethod,
    LoadFactorBand,
    Machine,
    MethodRow,
    Preload,
    SafetyRange,
    Shock,
)

M = TypeVar("M", bound=MethodRow)


class Figure(NamedTuple):
    """One cell of a `GuideMethod`, with the row that it came from."""

    value: float
    row: GuideMethod


@dataclass(frozen=True)
class Method:
    """The rules for one series. With no vendor, it is the general method alone."""

    catalog: Catalog
    vendor: str | None = None
    series: str | None = None

    def figure(self, column: str) -> Figure | None:
        """A column of `GuideMethod`, such as `friction_max`."""
        return self.catalog.remembered(_figure)(self.vendor, self.series, column)

    def limit(self, column: str) -> Figure | None:
        """As `figure`, but only the vendor's own: another's limit says nothing of this part."""
        figure = self.figure(column)
        return figure if figure and self.owns(figure.row) else None

    def load_factor(self, speed_m_s: float) -> LoadFactorBand | None:
        """The band for this speed, or None if the table stops short of it."""
        bands = next(self._levels(LoadFactorBand), ())
        ordered = sorted(bands, key=lambda band: band.speed_max_m_s or float("inf"))
        # A speed typed in m/min can land a last digit above the band's end.
        fitting = (b for b in ordered if speed_m_s <= (b.speed_max_m_s or speed_m_s) * (1 + 1e-9))
        return next(fitting, None)

    def safety_range(self, machine: Machine, shock: Shock) -> SafetyRange | None:
        """A vendor with no row for light shock gets its row for shock."""
        for rows in self._levels(SafetyRange):
            fitting = {row.shock: row for row in rows if row.machine in (None, machine)}
            if found := fitting.get(shock) or fitting.get("yes"):
                return found
        return None

    def chart(self, factor: FactorName) -> Sequence[FactorPoint]:
        return next(self._levels(FactorPoint, factor=factor), ())

    def owns(self, row: MethodRow) -> bool:
        """False for a row that is borrowed from the general method."""
        return row.vendor == self.vendor

    def _levels(self, table: type[M], **where: object) -> Iterator[list[M]]:
        return iter(self.catalog.remembered(_levels)(table, self.vendor, self.series, **where))


def _figure(catalog: Catalog, vendor: str | None, series: str | None, column: str) -> Figure | None:
    rows = (row for level in _levels(catalog, GuideMethod, vendor, series) for row in level)
    row = next((row for row in rows if getattr(row, column) is not None), None)
    return Figure(getattr(row, column), row) if row else None


def _levels(
    catalog: Catalog, /, table: type[M], vendor: str | None, series: str | None, **where: object
) -> list[list[M]]:
    """The rows of the series, of the vendor, and of the general method, where there are any."""
    rows = catalog.rows(table, **where)
    own = [row for row in rows if row.vendor == vendor]
    levels = (
        [row for row in own if series in row.series],
        [row for row in own if not row.series],
        [row for row in rows if row.general],
    )
    return [level for level in levels if level]


def method_for(catalog: Catalog, part: Part | None) -> Method:
    return Method(catalog, part.vendor, part.series) if part else Method(catalog)


def preloads_for(catalog: Catalog, part: Part) -> list[Preload]:
    """The preload classes that the part is offered in."""
    return [row for row in catalog.rows(Preload, vendor=part.vendor) if row.is_offered_for(part)]
