"""Rules for the tables on accuracy, seals, lubrication, mounting and rail lengths."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise

from catalogs.catalog import Catalog
from catalogs.checks import Finding
from catalogs.parts import Part
from catalogs.scope import SCOPE, Scoped, ScopedT
from catalogs.tables.accuracy import AccuracyClass, RunningParallelism
from catalogs.tables.advice import Guidance, MachineAdvice
from catalogs.tables.coatings import Coating
from catalogs.tables.lubrication import Lubricant, LubricantAmount, Nipple
from catalogs.tables.methods import Preload
from catalogs.tables.mounting import BoltTorque, MountingError, Shoulder, Stiffness
from catalogs.tables.rail_lengths import RailLength
from catalogs.tables.seals import GuideExtra, SealOption

_ONE_ROW_A_PART: tuple[type[Scoped], ...] = (
    AccuracyClass,
    RunningParallelism,
    SealOption,
    GuideExtra,
    Coating,
    RailLength,
    Lubricant,
    LubricantAmount,
    Nipple,
    BoltTorque,
    Shoulder,
    MountingError,
    Stiffness,
    MachineAdvice,
)
_TORQUES = (
    ("steel_base_nm", "cast_iron_base_nm", "aluminium_base_nm"),
    ("carbon_steel_bolt_nm", "stainless_bolt_nm"),
)
# Torque goes with the cube of a bolt's diameter. The band is wide, but catches N·cm and kgf·cm.
_TORQUE_NM_PER_MM3 = (0.015, 0.12)


def _parts_by_series(catalog: Catalog) -> Mapping[tuple[str, str | None], list[Part]]:
    """Under a series of None are all the vendor's parts."""
    found: dict[tuple[str, str | None], list[Part]] = defaultdict(list)
    for table in catalog.part_tables():
        for part in catalog.rows(table):
            found[part.vendor, part.series].append(part)
            found[part.vendor, None].append(part)
    return found


def _covered(catalog: Catalog, table: type[ScopedT]) -> Iterator[tuple[ScopedT, list[Part]]]:
    parts = catalog.derived(_parts_by_series)
    for row in catalog.rows(table):
        near = (
            part for series in row.series or [None] for part in parts.get((row.vendor, series), ())
        )
        yield row, list(filter(row.covers, near))


def scopes(catalog: Catalog) -> Iterator[Finding]:
    """A row holds for some part, and no part gets one figure from two rows."""
    tables: list[type[Scoped]] = [*_ONE_ROW_A_PART, Guidance]
    for table in tables:
        columns = [column for column in table.KEY if column not in SCOPE]
        taken: dict[tuple[object, ...], set[str]] = defaultdict(set)
        for row, parts in _covered(catalog, table):
            models = {part.model for part in parts}
            earlier = taken[row.vendor, *(getattr(row, column) for column in columns)]
            if not models:
                yield Finding("covers-nothing", row, "series")
            elif table in _ONE_ROW_A_PART and (both := models & earlier):
                yield Finding("overlapping-rows", row, "sizes", part=min(both))
            earlier |= models


def accuracy(catalog: Catalog) -> Iterator[Finding]:
    classes = catalog.rows(AccuracyClass)
    for row in classes:
        for side in ("height", "width"):
            upper, lower = getattr(row, f"{side}_upper_mm"), getattr(row, f"{side}_lower_mm")
            if None not in (upper, lower) and upper < lower:
                yield Finding(
                    "tolerance-backwards", row, f"{side}_upper_mm", upper=upper, lower=lower
                )
    for coarse, fine in pairwise(classes):
        if all(getattr(coarse, column) == getattr(fine, column) for column in (*SCOPE, "supply")):
            for column in ("height_variation_mm", "width_variation_mm"):
                before, value = getattr(coarse, column), getattr(fine, column)
                if before and value and value > before:
                    yield Finding("finer-class-looser", fine, column, value=value, before=before)
    for table in catalog.rows(RunningParallelism):
        if any(later < earlier for earlier, later in pairwise(table.parallelism_um)):
            yield Finding("parallelism-falls", table, "parallelism_um")


def rail_lengths(catalog: Catalog) -> Iterator[Finding]:
    for row, parts in _covered(catalog, RailLength):
        yield from _standard_lengths(row)
        for part in parts:
            pitch, hole = (getattr(part, c, None) for c in ("rail_pitch_mm", "rail_counterbore_mm"))
            if pitch and row.pitch_mm not in (None, pitch):
                yield Finding(
                    "pitch-differs",
                    row,
                    "pitch_mm",
                    pitch=row.pitch_mm,
                    other=pitch,
                    part=part.model,
                )
                break
            end = row.min_end_mm or row.standard_end_mm
            if hole and end and end <= hole / 2:
                column = "min_end_mm" if row.min_end_mm else "standard_end_mm"
                yield Finding("end-in-hole", row, column, end=end, hole=hole, part=part.model)
                break


def _standard_lengths(row: RailLength) -> Iterator[Finding]:
    """The longest length is stocked whatever its ends come to."""
    if not (row.pitch_mm and row.standard_end_mm):
        return
    for length in row.standard_lengths_mm:
        pitches = (length - 2 * row.standard_end_mm) / row.pitch_mm
        stock = len(row.standard_lengths_mm) == 1 or length == row.max_length_mm
        regular = stock or abs(pitches - round(pitches)) < 1e-6
        if not regular or length > (row.max_length_mm or length):
            yield Finding("length-off-pitch", row, "standard_lengths_mm", length=length)


def shoulders(catalog: Catalog) -> Iterator[Finding]:
    for row, parts in _covered(catalog, Shoulder):
        for part in parts:
            gap = getattr(part, "clearance_mm", None) or row.clearance_mm
            if gap and row.rail_shoulder_mm and row.rail_shoulder_mm > gap:
                yield Finding(
                    "shoulder-rubs",
                    row,
                    "rail_shoulder_mm",
                    shoulder=row.rail_shoulder_mm,
                    clearance=gap,
                    part=part.model,
                )
                break


def torques(catalog: Catalog) -> Iterator[Finding]:
    least, most = _TORQUE_NM_PER_MM3
    for row in catalog.rows(BoltTorque):
        for columns in _TORQUES:
            known = [(column, getattr(row, column)) for column in columns if getattr(row, column)]
            for (_, harder), (column, softer) in pairwise(known):
                if softer > harder:
                    yield Finding("torque-order", row, column)
            for column, torque in known:
                if not least <= torque / float(row.bolt[1:]) ** 3 <= most:
                    yield Finding("torque-unlikely", row, column, torque=torque, bolt=row.bolt)


def amounts(catalog: Catalog) -> Iterator[Finding]:
    for row in catalog.rows(LubricantAmount):
        if row.refill_cm3 and row.first_fill_cm3 and row.refill_cm3 > row.first_fill_cm3:
            yield Finding("refill-over-fill", row, "refill_cm3")


def preload_classes(catalog: Catalog) -> Iterator[Finding]:
    known = {(row.vendor, row.preload) for row in catalog.rows(Preload)}
    rows: list[MountingError | Stiffness] = [*catalog.rows(MountingError), *catalog.rows(Stiffness)]
    for row in rows:
        if (row.vendor, row.preload) not in known:
            yield Finding("unknown-class", row, "preload", preload=row.preload)
    for advice in catalog.rows(MachineAdvice, topic="preload"):
        for name in advice.classes:
            if (advice.vendor, name) not in known:
                yield Finding("unknown-class", advice, "classes", preload=name)


RULES = (scopes, accuracy, rail_lengths, shoulders, torques, amounts, preload_classes)
