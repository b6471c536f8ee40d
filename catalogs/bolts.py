"""Whether the bolts that held one block and its rail will hold another."""

from collections.abc import Iterator

from catalogs.catalog import Catalog
from catalogs.fit import Fastening, difference
from catalogs.tables.blocks import Block, RailVariant

# Clearance holes for one bolt size vary by up to a tenth; the next size is a sixth larger or more.
_SAME_BOLT_HOLES = 1.12

Drilling = Block | RailVariant


def block_fastening(original: Block, candidate: Block, catalog: Catalog) -> Fastening:
    findings = list(_block_bolts(original, candidate))
    rail_findings = list(_rail_bolts(original, candidate))
    variant = None
    if any(differs for _, differs in rail_findings):
        variant = _variant_like(original, "above", candidate, catalog)
        if variant:
            rail_findings = list(_rail_bolts(original, variant))
    findings += rail_findings
    return Fastening(
        tuple(difference(original, candidate, column) for column, differs in findings if differs),
        tuple(column for column, differs in findings if not differs),
        variant.variant if variant else None,
    )


def _block_bolts(original: Block, candidate: Block) -> Iterator[tuple[str, bool]]:
    """The columns that are known to differ (True), or are unknown (False)."""
    if original.bolting and candidate.bolting:
        if candidate.bolting not in ("both", original.bolting):
            yield "bolting", True
    else:
        yield "bolting", candidate.bolting == "below"
    directions = (original.bolting, candidate.bolting)
    if "below" not in directions:
        yield from _compare(original, candidate, "block_thread")
    if original.bolting in ("below", "both") and candidate.bolting != "above":
        yield from _compare_bolts(original, candidate, "through_bolt", "through_hole_mm")
    if original.hole_count or candidate.hole_count:
        yield from _compare(original, candidate, "hole_count")


def _rail_bolts(original: Drilling, candidate: Drilling) -> Iterator[tuple[str, bool]]:
    yield from _compare_bolts(original, candidate, "rail_bolt", "rail_hole_mm")
    if original.rail_hole_span_mm or candidate.rail_hole_span_mm:
        yield from _compare(original, candidate, "rail_hole_span_mm")


def _compare(original: Drilling, candidate: Drilling, column: str) -> Iterator[tuple[str, bool]]:
    old, new = getattr(original, column), getattr(candidate, column)
    if old is None or new is None:
        yield column, False
    elif old != new or column in original.doubtful + candidate.doubtful:
        yield column, True


def _compare_bolts(
    original: Drilling, candidate: Drilling, bolt: str, hole: str
) -> Iterator[tuple[str, bool]]:
    """By the bolt's size, or by its clearance hole where a catalog gives only that."""
    bolts = getattr(original, bolt), getattr(candidate, bolt)
    holes = getattr(original, hole), getattr(candidate, hole)
    if all(bolts) or not all(holes):
        yield from _compare(original, candidate, bolt)
    elif max(holes) > min(holes) * _SAME_BOLT_HOLES:
        yield hole, True
    elif holes[0] != holes[1]:
        yield bolt, False


def rail_variants(block: Block, catalog: Catalog) -> tuple[RailVariant, ...]:
    return catalog.rows(RailVariant, vendor=block.vendor, rail=block.rail)


def variant_pairs(
    original: Block, candidate: Block, catalog: Catalog
) -> list[tuple[RailVariant, str | None]]:
    """For each other drilling of the original's rail, the candidate's rail that matches, if any."""
    pairs: list[tuple[RailVariant, str | None]] = []
    for drilling in rail_variants(original, catalog):
        variant = _variant_like(drilling, drilling.bolting, candidate, catalog, original)
        if variant:
            pairs.append((drilling, variant.variant))
        elif drilling.bolting == "above" and _same_drilling(drilling, candidate, original):
            pairs.append((drilling, candidate.rail))
        else:
            pairs.append((drilling, None))
    return pairs


def _variant_like(
    drilling: Drilling, bolting: str, block: Block, catalog: Catalog, owner: Block | None = None
) -> RailVariant | None:
    for variant in rail_variants(block, catalog):
        complete = variant.model_copy(
            update={"rail_pitch_mm": variant.rail_pitch_mm or block.rail_pitch_mm}
        )
        if variant.bolting == bolting and _same_drilling(drilling, complete, owner):
            return variant
    return None


def _same_drilling(wanted: Drilling, offered: Drilling, owner: Block | None) -> bool:
    pitch_mm = wanted.rail_pitch_mm or (owner.rail_pitch_mm if owner else None)
    return pitch_mm == offered.rail_pitch_mm and not any(_rail_bolts(wanted, offered))
