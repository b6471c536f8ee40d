"""What a vendor's tables say of the rail that a block runs on, and of the block's seals."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from catalogs.catalog import Catalog
from catalogs.naming.spelling import key_of
from catalogs.parts import Part
from catalogs.scope import rows_for
from catalogs.tables.blocks import Block, RailVariant
from catalogs.tables.mounting import BoltTorque
from catalogs.tables.rail_lengths import RailLength
from catalogs.tables.seals import SealOption

_BOLT_DIAMETERS_MM = (2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 22, 24, 30)
_LEAST_BOLT_CLEARANCE_MM = 0.3
_SEALS_A_BLOCK = 2


@dataclass(frozen=True)
class Rail:
    """A rail's figures, gathered from the length table and the dimension tables."""

    pitch_mm: float | None
    standard_end_mm: float | None
    min_end_mm: float | None
    max_end_mm: float | None
    max_length_mm: float | None
    standard_lengths_mm: tuple[float, ...]
    hole_mm: float | None
    counterbore_mm: float | None
    hole_span_mm: float | None
    mass_kg_m: float | None
    table: RailLength | None

    def lists(self, length_mm: float) -> bool:
        """Whether the vendor's list of standard lengths reaches to both sides of this one."""
        lengths = self.standard_lengths_mm
        return bool(lengths) and min(lengths) <= length_mm <= max(lengths)


class RailBolt(NamedTuple):
    """`inferred` means that the catalog gives only the hole, which this bolt clears."""

    size: str
    inferred: bool = False


def rail_of(catalog: Catalog, part: Part, variant: RailVariant | None = None) -> Rail:
    table = next(iter(rows_for(catalog, RailLength, part)), None)
    rows = _rows_on_rail(catalog, part, variant)
    return Rail(
        pitch_mm=_first(rows, "rail_pitch_mm") or _first([table], "pitch_mm"),
        standard_end_mm=_first([table], "standard_end_mm") or _first(rows, "rail_end_mm"),
        min_end_mm=_first([table], "min_end_mm"),
        max_end_mm=_first([table], "max_end_mm"),
        max_length_mm=_first([table, part], "max_length_mm") or _first(rows, "rail_max_length_mm"),
        standard_lengths_mm=table.standard_lengths_mm if table else (),
        hole_mm=_first(rows, "rail_hole_mm"),
        counterbore_mm=_first(rows, "rail_counterbore_mm"),
        hole_span_mm=_first(rows, "rail_hole_span_mm"),
        mass_kg_m=_first(rows, "rail_mass_kg_m"),
        table=table,
    )


def rail_bolt(catalog: Catalog, part: Part, variant: RailVariant | None = None) -> RailBolt | None:
    rows = [variant] if variant else _rows_on_rail(catalog, part, None)
    by_size = (row.bolt for row in rows_for(catalog, BoltTorque, part) if row.sizes and not variant)
    if printed := _first(rows, "rail_bolt") or next(by_size, None):
        return RailBolt(printed)
    room = (_first(rows, "rail_hole_mm") or 0) - _LEAST_BOLT_CLEARANCE_MM
    clear = [diameter for diameter in _BOLT_DIAMETERS_MM if diameter <= room]
    return RailBolt(f"M{clear[-1]}", inferred=True) if clear else None


def seal_called(options: Iterable[SealOption], code: str) -> SealOption | None:
    wanted = key_of(code)
    return next((row for row in options if wanted in map(key_of, (row.code, *row.aliases))), None)


def drag_of_block_n(option: SealOption) -> float | None:
    """The option's drag for a whole block, where the catalog gives it for one seal."""
    if option.drag_n and option.drag_per == "seal":
        return option.drag_n * _SEALS_A_BLOCK
    return option.drag_n


def plain_seals(catalog: Catalog, *parts: Part) -> SealOption | None:
    """The ordinary end seals: the simplest option whose drag the catalog gives."""
    rated = [row for row in rows_for(catalog, SealOption, *parts) if row.drag_n]
    return min(rated, key=lambda row: len(row.consists_of), default=None)


def seal_drag_n(catalog: Catalog, part: Part) -> float | None:
    """The drag of one block's ordinary end seals, or None if its vendor gives none."""
    option = plain_seals(catalog, part)
    return drag_of_block_n(option) if option else None


def _rows_on_rail(catalog: Catalog, part: Part, variant: RailVariant | None) -> list[object]:
    """A cell that one block's row lacks may be in the row of another block on the same rail."""
    others: Sequence[Part] = ()
    if isinstance(part, Block) and part.rail:
        others = catalog.rows(Block, vendor=part.vendor, rail=part.rail)
    return [variant, part, *others]


def _first(rows: Iterable[object], column: str) -> Any:
    cells = (getattr(row, column, None) for row in rows)
    return next((cell for cell in cells if cell is not None), None)
