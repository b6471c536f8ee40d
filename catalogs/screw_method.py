"""A vendor's method for ball screws. Where it has no table of its own, the general one serves."""

from dataclasses import dataclass
from typing import TypeVar

from catalogs.catalog import Catalog
from catalogs.rows import Row
from catalogs.tables.screw_method import (
    EndFixing,
    LeadAccuracy,
    ScrewGrade,
    ScrewLoadFactor,
    ScrewRules,
    ScrewSafetyFactor,
    TorqueBand,
)

R = TypeVar("R", bound=Row)


@dataclass(frozen=True)
class ScrewMethod:
    """`vendor` is None for a screw that is in no catalog."""

    catalog: Catalog
    vendor: str | None

    @property
    def rules(self) -> ScrewRules:
        return self._rows(ScrewRules)[0]

    @property
    def end_fixings(self) -> tuple[EndFixing, ...]:
        return self._rows(EndFixing)

    @property
    def grades(self) -> dict[str, ScrewGrade]:
        return {row.grade: row for row in self._rows(ScrewGrade)}

    @property
    def lender(self) -> str | None:
        """The vendor whose factors stand in for some that this one doesn't give."""
        used = (self._rows(table)[0] for table in (EndFixing, ScrewLoadFactor, ScrewSafetyFactor))
        return next((row.vendor for row in used if row.vendor != self.vendor), None)

    def end_fixing(self, ends: str) -> EndFixing:
        return self._rows(EndFixing, ends=ends)[0]

    def load_factor(self, speed_m_s: float) -> ScrewLoadFactor:
        """The band of the speed, or the fastest band for a speed beyond them all."""
        bands = sorted(self._rows(ScrewLoadFactor), key=lambda band: band.speed_over_m_s)
        return next((b for b in bands if _within(speed_m_s, 0, b.speed_up_to_m_s)), bands[-1])

    def safety_range(self, machine: str, shock: bool) -> ScrewSafetyFactor:
        return self._rows(ScrewSafetyFactor, machine=machine, shock=shock)[0]

    def lead_accuracy(self, grade: str, travel_mm: float) -> LeadAccuracy | None:
        for row in self._rows(LeadAccuracy):
            if row.grade == grade and _within(travel_mm, row.travel_over_mm, row.travel_up_to_mm):
                return row
        return None

    def torque_band(
        self, grade: str, torque_nm: float, thread_mm: float, diameter_mm: float
    ) -> TorqueBand | None:
        for row in self._rows(TorqueBand):
            if (
                row.grade == grade
                and _within(torque_nm, row.torque_over_nm, row.torque_up_to_nm)
                and _within(thread_mm, row.thread_over_mm, row.thread_up_to_mm)
                and _within(thread_mm / diameter_mm, row.slenderness_over, row.slenderness_up_to)
            ):
                return row
        return None

    def _rows(self, table: type[R], **where: object) -> tuple[R, ...]:
        own = self.catalog.rows(table, vendor=self.vendor, **where) if self.vendor else ()
        general = self.catalog.rows(ScrewRules, general=True)[0].vendor
        return own or self.catalog.rows(table, vendor=general, **where)


def _within(value: float, over: float, up_to: float | None) -> bool:
    # Rounding keeps 15 m/min in the band that ends at 0.25 m/s.
    value = round(value, 9)
    return over < value and (up_to is None or value <= up_to)
